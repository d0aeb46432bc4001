/** Runs a knowledge-graph task: generates, writes the folder and asks the reasoner. */
package org.verisim.run.ontology;
