package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** The nodes and links of a plan under way. Keeps what each node knows of its neighbours. */
final class PlanState {
  /** A new node adds to the weight of so many containers. */
  private static final int WEIGHED_LEVELS = 16;

  final ModelPlan plan = new ModelPlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** The nodes that are made and not yet open. */
  int waiting;

  private final IndexedVocabulary vocabulary;
  private final HashedTokens tokens;
  private final Map<NodeType, List<PlannedNode>> byType = new HashMap<>();
  private final Map<Long, Integer> ranks = new HashMap<>();

  PlanState(IndexedVocabulary vocabulary) {
    this.vocabulary = vocabulary;
    tokens = vocabulary.tokens;
  }

  int size() {
    return plan.size();
  }

  List<PlannedNode> ofType(NodeType type) {
    return byType.computeIfAbsent(type, unseen -> new ArrayList<>());
  }

  PlannedNode add(NodeType type, @Nullable PlannedNode container, @Nullable Reference holder) {
    PlannedNode node = new PlannedNode(size(), type, container, holder);
    plan.nodes().add(node);
    node.serial = ofType(type).size();
    ofType(type).add(node);
    waiting++;
    if (container != null && holder != null) {
      node.rank = ranks.merge(SeedStreams.derive(container.index, type.id()), 1, Integer::sum) - 1;
      node.origin = tokens.then(vocabulary.word(holder), vocabulary.word(container.type));
      join(container, holder, node);
    }
    PlannedNode above = container;
    for (int i = 0; i < WEIGHED_LEVELS && above != null; i++, above = above.container) {
      above.weight++;
    }
    return node;
  }

  void link(PlannedNode source, Reference reference, PlannedNode target) {
    plan.links().add(new ModelPlan.Link(source, reference, target));
    join(source, reference, target);
    tie(source, reference, vocabulary.word(target.type));
    if (source.container != null) {
      long from =
          tokens.then(vocabulary.word(reference.inverse()), vocabulary.word(source.container.type));
      target.ties = tokens.plus(target.ties, from);
    }
    if (target.container != null) {
      target.container.visitors++;
    }
  }

  void link(PlannedNode source, Reference reference, ExternalTarget target) {
    plan.builtInLinks().add(new ModelPlan.BuiltInLink(source, reference, target));
    source.builtIns = Stream.concat(source.builtIns.stream(), Stream.of(reference)).toList();
    source.shape = tokens.plus(source.shape, vocabulary.word(reference));
    tie(source, reference, vocabulary.word(target.type()));
  }

  private void tie(PlannedNode source, Reference reference, long target) {
    if (source.container != null) {
      source.container.ties =
          tokens.plus(
              source.container.ties,
              tokens.then(/* start= */ vocabulary.word(reference), /* word= */ target));
    }
  }

  private void join(PlannedNode source, Reference reference, PlannedNode target) {
    attach(source, reference, target);
    if (source.index != target.index || !reference.equals(reference.inverse())) {
      attach(target, reference.inverse(), source);
    }
  }

  private void attach(PlannedNode node, Reference direction, PlannedNode end) {
    node.attach(direction, end);
    node.shape =
        tokens.plus(node.shape, tokens.then(vocabulary.word(direction), vocabulary.word(end.type)));
  }
}
