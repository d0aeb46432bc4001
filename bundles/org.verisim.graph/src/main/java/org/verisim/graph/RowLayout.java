package org.verisim.graph;

import java.util.Arrays;
import java.util.List;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/** Where each feature lies in the row of a node of each class. */
final class RowLayout {
  static final int ABSENT = -1;

  private final int[][] offsets;
  private final int[] widths;

  /** The position of a feature in the list must be its id. */
  RowLayout(Schema schema, List<? extends Feature> features) {
    offsets = new int[features.size()][schema.types().size()];
    widths = new int[schema.types().size()];
    for (int id = 0; id < features.size(); id++) {
      Feature feature = features.get(id);
      Arrays.fill(offsets[id], ABSENT);
      if (!feature.isDerived()) {
        for (NodeType type : feature.owner().concreteSubtypes()) {
          offsets[id][type.id()] = widths[type.id()]++;
        }
      }
    }
  }

  int offset(int feature, int type) {
    return offsets[feature][type];
  }

  int width(int type) {
    return widths[type];
  }
}
