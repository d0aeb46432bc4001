/**
 * The Model Diagram view, in running order: a model file is read with the metamodel that the
 * workspace has for it, an excerpt small enough to read is cut out, ELK lays that out, and the
 * result is painted.
 */
package org.verisim.ui.charts.diagram;
