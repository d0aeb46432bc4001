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

/** The parts and links of a story under way. Keeps what each part knows of its neighbours. */
final class PlanState {
  /** A new part adds to the weight of so many containers. */
  private static final int WEIGHED_LEVELS = 16;

  final ModelPlan story = new ModelPlan(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** The parts that are made and not yet open. */
  int waiting;

  private final IndexedVocabulary script;
  private final HashedTokens words;
  private final Map<NodeType, List<PlannedNode>> byType = new HashMap<>();
  private final Map<Long, Integer> ranks = new HashMap<>();

  PlanState(IndexedVocabulary script) {
    this.script = script;
    words = script.words;
  }

  int size() {
    return story.size();
  }

  List<PlannedNode> ofType(NodeType type) {
    return byType.computeIfAbsent(type, unseen -> new ArrayList<>());
  }

  PlannedNode add(NodeType type, @Nullable PlannedNode container, @Nullable Reference holder) {
    PlannedNode part = new PlannedNode(size(), type, container, holder);
    story.parts().add(part);
    part.serial = ofType(type).size();
    ofType(type).add(part);
    waiting++;
    if (container != null && holder != null) {
      part.rank = ranks.merge(SeedStreams.derive(container.index, type.id()), 1, Integer::sum) - 1;
      part.origin = words.then(script.word(holder), script.word(container.type));
      join(container, holder, part);
    }
    PlannedNode above = container;
    for (int i = 0; i < WEIGHED_LEVELS && above != null; i++, above = above.container) {
      above.weight++;
    }
    return part;
  }

  void link(PlannedNode source, Reference reference, PlannedNode target) {
    story.links().add(new ModelPlan.Link(source, reference, target));
    join(source, reference, target);
    tie(source, reference, script.word(target.type));
    if (source.container != null) {
      long from = words.then(script.word(reference.inverse()), script.word(source.container.type));
      target.ties = words.plus(target.ties, from);
    }
    if (target.container != null) {
      target.container.visitors++;
    }
  }

  void link(PlannedNode source, Reference reference, ExternalTarget target) {
    story.builtInLinks().add(new ModelPlan.BuiltInLink(source, reference, target));
    source.builtIns = Stream.concat(source.builtIns.stream(), Stream.of(reference)).toList();
    source.shape = words.plus(source.shape, script.word(reference));
    tie(source, reference, script.word(target.type()));
  }

  private void tie(PlannedNode source, Reference reference, long target) {
    if (source.container != null) {
      source.container.ties =
          words.plus(
              source.container.ties,
              words.then(/* start= */ script.word(reference), /* word= */ target));
    }
  }

  private void join(PlannedNode source, Reference reference, PlannedNode target) {
    attach(source, reference, target);
    if (source.index != target.index || !reference.equals(reference.inverse())) {
      attach(target, reference.inverse(), source);
    }
  }

  private void attach(PlannedNode part, Reference direction, PlannedNode end) {
    part.attach(direction, end);
    part.shape = words.plus(part.shape, words.then(script.word(direction), script.word(end.type)));
  }
}
