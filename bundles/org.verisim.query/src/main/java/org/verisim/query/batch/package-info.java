/**
 * Judges finished graphs. A pattern is flattened into goals, the goals are ordered by the graph's
 * real fan-outs, and the resulting steps run as nested loops. It shares no code with the
 * incremental engine, so that each can check the other.
 */
package org.verisim.query.batch;
