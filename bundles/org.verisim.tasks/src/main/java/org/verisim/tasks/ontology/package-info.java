/** Turns an ontology task into the settings of the knowledge-graph generator. */
package org.verisim.tasks.ontology;
