package org.verisim.digraph.models;

import java.util.Arrays;
import java.util.BitSet;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.LinkDirections;

/**
 * What one step of an evolution does.
 *
 * @param removedEdges those besides the edges of the removed nodes
 */
public record EvolutionStep(int addedNodes, int addedEdges, int removedNodes, int removedEdges) {
  /**
   * The change from one version to another.
   *
   * @param earlierNode for each node of the later version its number in the earlier, or -1
   */
  public static EvolutionStep between(
      Digraph earlier, Digraph later, int[] earlierNode, Progress progress) {
    BitSet kept = new BitSet();
    Arrays.stream(earlierNode).filter(node -> node >= 0).forEach(kept::set);
    LinkDirections surviving = new LinkDirections(earlier.edges());
    int survivors = 0;
    for (int edge = 0; edge < earlier.edges(); edge++) {
      progress.poll(edge);
      if (kept.get(earlier.source(edge)) && kept.get(earlier.target(edge))) {
        surviving.add(earlier.source(edge), earlier.target(edge));
        survivors++;
      }
    }
    int shared = 0;
    for (int edge = 0; edge < later.edges(); edge++) {
      progress.poll(edge);
      int source = earlierNode[later.source(edge)];
      int target = earlierNode[later.target(edge)];
      shared += source >= 0 && target >= 0 && surviving.has(source, target) ? 1 : 0;
    }
    int nodes = kept.cardinality();
    return new EvolutionStep(
        later.nodes() - nodes, later.edges() - shared, earlier.nodes() - nodes, survivors - shared);
  }
}
