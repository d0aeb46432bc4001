/**
 * Draws charts with JFreeChart, in one theme for the report, exported files and the workbench. Only
 * this package touches the chart libraries and AWT, so a run that draws nothing loads neither.
 */
package org.verisim.charts.draw;
