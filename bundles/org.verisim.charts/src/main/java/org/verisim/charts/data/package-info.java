/**
 * What a chart or table shows, as plain records that know nothing of models or of drawing. A series
 * takes its colour from its position, so lists that keep one order of sets keep their colours.
 */
package org.verisim.charts.data;
