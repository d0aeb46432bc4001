package org.verisim.realism.story;

import org.verisim.graph.schema.NodeType;

/**
 * What is settled before a story begins.
 *
 * @param size the number of parts to aim at; the story ends when it seems done
 * @param limit the number of parts that it never exceeds
 */
public record Premise(NodeType root, int family, int style, int size, int limit) {}
