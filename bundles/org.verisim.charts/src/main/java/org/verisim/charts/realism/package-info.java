/**
 * Tells a comparison of models to people: as a verdict in plain words, as tables, as charts and as
 * the report that holds them all. The terminal, the report and the workbench share these, so they
 * never disagree. Nothing here draws.
 */
package org.verisim.charts.realism;
