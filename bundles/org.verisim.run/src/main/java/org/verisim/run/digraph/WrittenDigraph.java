package org.verisim.run.digraph;

import java.nio.file.Path;

/** An edge list that we wrote, with the nodes and edges that it shows. */
public record WrittenDigraph(Path file, int nodes, int edges) {}
