package org.verisim.realism.story;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Seeds;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** The parts and links of a story under way. Keeps what each part knows of its neighbours. */
final class Cast {
  /** A new part adds to the weight of so many containers. */
  private static final int WEIGHED_LEVELS = 16;

  final Story story = new Story(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** The parts that are made and not yet open. */
  int waiting;

  private final Script script;
  private final Words words;
  private final Map<NodeType, List<Part>> byType = new HashMap<>();
  private final Map<Long, Integer> ranks = new HashMap<>();

  Cast(Script script) {
    this.script = script;
    words = script.words;
  }

  int size() {
    return story.size();
  }

  List<Part> ofType(NodeType type) {
    return byType.computeIfAbsent(type, unseen -> new ArrayList<>());
  }

  Part add(NodeType type, @Nullable Part container, @Nullable Reference holder) {
    Part part = new Part(size(), type, container, holder);
    story.parts().add(part);
    part.serial = ofType(type).size();
    ofType(type).add(part);
    waiting++;
    if (container != null && holder != null) {
      part.rank = ranks.merge(Seeds.derive(container.index, type.id()), 1, Integer::sum) - 1;
      part.origin = words.then(script.word(holder), script.word(container.type));
      join(container, holder, part);
    }
    Part above = container;
    for (int i = 0; i < WEIGHED_LEVELS && above != null; i++, above = above.container) {
      above.weight++;
    }
    return part;
  }

  void link(Part source, Reference reference, Part target) {
    story.links().add(new Story.Link(source, reference, target));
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

  void link(Part source, Reference reference, ExternalTarget target) {
    story.builtInLinks().add(new Story.BuiltInLink(source, reference, target));
    source.builtIns = Stream.concat(source.builtIns.stream(), Stream.of(reference)).toList();
    source.shape = words.plus(source.shape, script.word(reference));
    tie(source, reference, script.word(target.type()));
  }

  private void tie(Part source, Reference reference, long target) {
    if (source.container != null) {
      source.container.ties =
          words.plus(
              source.container.ties,
              words.then(/* start= */ script.word(reference), /* word= */ target));
    }
  }

  private void join(Part source, Reference reference, Part target) {
    attach(source, reference, target);
    if (source.index != target.index || !reference.equals(reference.inverse())) {
      attach(target, reference.inverse(), source);
    }
  }

  private void attach(Part part, Reference direction, Part end) {
    part.attach(direction, end);
    part.shape = words.plus(part.shape, words.then(script.word(direction), script.word(end.type)));
  }
}
