/**
 * The {@code key = value} lines of digraph, ontology and dataset tasks: which keys a block has, and
 * what their values mean. A run and the editors go by the same tables.
 */
package org.verisim.tasks.settings;
