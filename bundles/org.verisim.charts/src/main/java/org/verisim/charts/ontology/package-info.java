/** The tables and charts of a knowledge graph. */
package org.verisim.charts.ontology;
