/**
 * What can be measured on one graph, and how far two measurements lie apart: the metrics of
 * Semeráth et al., "Automated generation of consistent, diverse and structurally realistic graph
 * models" (2021), with triangles and clustering. Each node's part is a function of its own links,
 * so a {@link org.verisim.realism.metrics.MetricTracker} can follow a graph while it is edited.
 */
package org.verisim.realism.metrics;
