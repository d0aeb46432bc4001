/** Neighbourhood shapes: what a node looks like up to some range, and a model up to isomorphism. */
package org.verisim.graph.shape;
