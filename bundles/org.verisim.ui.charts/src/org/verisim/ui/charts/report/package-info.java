/** Graph Report: one view for the page of any generator's result. */
package org.verisim.ui.charts.report;
