/**
 * The typed graph store: nodes are ints, and every change can be undone at the cost of making it.
 */
package org.verisim.graph;
