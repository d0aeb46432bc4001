/**
 * The command that compares folders of models, and the three views of its result. The views hold no
 * logic of their own: they all show the one state of {@link
 * org.verisim.ui.charts.compare.CurrentComparison}, with the charts and words of the HTML report.
 */
package org.verisim.ui.charts.compare;
