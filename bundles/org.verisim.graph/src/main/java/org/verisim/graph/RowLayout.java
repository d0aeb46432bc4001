package org.verisim.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/**
 * Where each feature lies in the row of a node of each class. The id after the last class, which
 * deleted nodes have, has no features.
 */
final class RowLayout<F extends Feature> {
  static final int ABSENT = -1;

  private final int[][] offsets;
  private final int[] widths;
  private final List<List<F>> rows = new ArrayList<>();

  /** The position of a feature in the list must be its id. */
  RowLayout(Schema schema, List<F> features) {
    schema.types().forEach(type -> rows.add(new ArrayList<>()));
    offsets = new int[features.size()][schema.types().size() + 1];
    widths = new int[schema.types().size() + 1];
    for (int id = 0; id < features.size(); id++) {
      F feature = features.get(id);
      Arrays.fill(offsets[id], ABSENT);
      if (!feature.isDerived()) {
        for (NodeType type : feature.owner().concreteSubtypes()) {
          offsets[id][type.id()] = widths[type.id()]++;
          rows.get(type.id()).add(feature);
        }
      }
    }
    rows.replaceAll(List::copyOf);
  }

  /** The features in the row of a class. */
  List<F> features(int type) {
    return rows.get(type);
  }

  int offset(int feature, int type) {
    return offsets[feature][type];
  }

  int width(int type) {
    return widths[type];
  }
}
