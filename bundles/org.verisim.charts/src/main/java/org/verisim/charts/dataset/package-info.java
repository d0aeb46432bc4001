/** The report on a dataset: the distributions that were asked for beside those achieved. */
package org.verisim.charts.dataset;
