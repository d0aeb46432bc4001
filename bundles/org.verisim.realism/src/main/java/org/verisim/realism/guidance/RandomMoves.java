package org.verisim.realism.guidance;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.solver.analysis.ContainmentAnalysis;
import org.verisim.solver.edit.ModelChange;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.guidance.ModelEditor;
import org.verisim.solver.problem.TypeScopeBound;

/** Draws moves that fit the metamodel, with no preference among classes and references. */
final class RandomMoves {
  private static final int TRIES = 8;

  private final ModelEditor editor;
  private final Graph graph;
  private final ContainmentAnalysis anatomy;
  private final SplittableRandom random;
  private final Guidance sensible;
  private final List<Reference> crossReferences;

  RandomMoves(ModelEditor editor, Guidance sensible) {
    this.editor = editor;
    this.sensible = sensible;
    graph = editor.graph();
    anatomy = editor.compiled().anatomy();
    random = editor.random();
    crossReferences =
        graph.schema().references().stream()
            .filter(
                each ->
                    each.isCross() && ObservedVocabulary.isPlanned(each) && anatomy.isUsable(each))
            .toList();
  }

  /** A new node. While a scope on a class lags behind the model's growth, it is of that class. */
  Optional<ModelChange> node() {
    TypeSet types = anatomy.placeable();
    for (TypeScopeBound scope : editor.compiled().classScopes()) {
      NodeType scoped = Objects.requireNonNull(scope.type());
      double due =
          Math.min(1, (double) graph.size() / editor.targetSize()) * scope.bounds().lower();
      if (graph.count(scoped) < due) {
        types = types.intersect(TypeSet.conformingTo(scoped));
        break;
      }
    }
    for (int i = 0; i < TRIES && !types.isEmpty(); i++) {
      NodeType type = any(types.types());
      if (!anatomy.holders(type).isEmpty()) {
        Reference holder = any(anatomy.holders(type));
        int container = anyNode(anatomy.targets(holder.inverse()));
        if (container != Graph.NONE && graph.degree(container, holder) < holder.bounds().upper()) {
          return Optional.of(new ModelChange.AddChild(container, holder, type));
        }
      }
    }
    return types.isEmpty()
        ? Optional.empty()
        : Optional.of(new ModelChange.AddNode(any(types.types())));
  }

  /** A link that is added, removed or led elsewhere. */
  Optional<ModelChange> link() {
    if (crossReferences.isEmpty()) {
      return Optional.empty();
    }
    Reference reference = any(crossReferences);
    int source = anyNode(anatomy.targets(reference.inverse()));
    int target =
        source == Graph.NONE
            ? Graph.NONE
            : sensible.proposeTarget(
                source, reference, anatomy.targets(reference), random.nextInt(4));
    if (target == Graph.NONE) {
      return Optional.empty();
    }
    ModelChange add = new ModelChange.AddLink(source, reference, target);
    int degree = graph.degree(source, reference);
    if (degree == 0 || (degree < reference.bounds().upper() && random.nextBoolean())) {
      return Optional.of(add);
    }
    ModelChange remove =
        new ModelChange.RemoveLink(
            source, reference, graph.target(source, reference, random.nextInt(degree)));
    boolean spare = degree > reference.bounds().lower() && random.nextBoolean();
    return Optional.of(spare ? remove : new ModelChange.Together(List.of(remove, add)));
  }

  private int anyNode(TypeSet types) {
    int count = graph.count(types);
    return count == 0 ? Graph.NONE : graph.instance(types, random.nextInt(count));
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
