/**
 * What all the views share: a canvas that shows any drawing, work that stays off the UI thread, and
 * export. The UI thread only ever copies a finished picture to the screen.
 */
package org.verisim.ui.charts.canvas;
