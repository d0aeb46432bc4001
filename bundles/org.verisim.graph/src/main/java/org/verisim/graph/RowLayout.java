package org.verisim.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;

/**
 * Where each feature lies in the row of a node of each class. The id after the last class, which
 * deleted nodes have, has no features.
 */
final class RowLayout<F extends Feature> {
  static final int ABSENT = -1;

  private final Schema schema;
  private final Map<NodeType, List<F>> declared;

  /**
   * By class and feature. A class gets its own line with its first node, as all would be quadratic.
   */
  private final int[][] offsets;

  private final int[] nothing;
  private final int[] widths;
  private final AtomicReferenceArray<@Nullable List<F>> rows;

  /** The position of a feature in the list must be its id. */
  RowLayout(Schema schema, List<F> features) {
    this.schema = schema;
    declared =
        features.stream()
            .filter(feature -> !feature.isDerived())
            .collect(Collectors.groupingBy(Feature::owner));
    nothing = new int[features.size()];
    Arrays.fill(nothing, ABSENT);
    offsets = new int[schema.types().size() + 1][];
    Arrays.fill(offsets, nothing);
    widths = new int[offsets.length];
    rows = new AtomicReferenceArray<>(schema.types().size());
  }

  void copyFrom(RowLayout<F> other) {
    for (int type = 0; type < offsets.length; type++) {
      if (other.offsets[type] != other.nothing) {
        offsets[type] = other.offsets[type];
        widths[type] = other.widths[type];
      }
    }
  }

  /** The features in the row of a class. */
  List<F> features(int type) {
    List<F> row = rows.get(type);
    if (row == null) {
      NodeType own = schema.types().get(type);
      row =
          own.isAbstract()
              ? List.of()
              : own.ancestors().stream()
                  .flatMap(owner -> declared.getOrDefault(owner, List.of()).stream())
                  .sorted(Comparator.comparingInt(Feature::id))
                  .toList();
      rows.set(type, row);
    }
    return row;
  }

  int offset(int feature, int type) {
    return offsets[type][feature];
  }

  /** The width of a new node's row. Asking for it gives the class its line. */
  int width(int type) {
    if (offsets[type] == nothing) {
      offsets[type] = nothing.clone();
      for (F feature : features(type)) {
        offsets[type][feature.id()] = widths[type]++;
      }
    }
    return widths[type];
  }
}
