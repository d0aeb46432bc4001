/** The tables and charts of a knowledge graph. */
@NullMarked
package org.verisim.charts.ontology;

import org.jspecify.annotations.NullMarked;
