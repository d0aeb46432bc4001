/** The tables, charts and report of a comparison of plain digraphs. */
package org.verisim.charts.digraph;
