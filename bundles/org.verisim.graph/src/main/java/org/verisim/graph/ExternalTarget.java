package org.verisim.graph;

import org.verisim.graph.schema.NodeType;

/**
 * An object outside the model that a link leads to, such as one of Ecore's built-in types. It
 * counts for multiplicities and is written back, but it is no node, and patterns do not see it.
 */
public record ExternalTarget(NodeType type, String uri) {}
