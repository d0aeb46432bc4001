/** Runs a knowledge-graph task: generates, writes the folder and asks the reasoner. */
@NullMarked
package org.verisim.api.internal.ontology;

import org.jspecify.annotations.NullMarked;
