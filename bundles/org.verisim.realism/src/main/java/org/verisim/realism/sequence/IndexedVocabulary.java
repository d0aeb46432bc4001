package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** An {@link ObservedVocabulary} arranged for the builder, with the tokens of its names. */
public final class IndexedVocabulary {

  /** A reference that is expanded for each node of a class, with the tokens of its two steps. */
  record ReferenceSteps(
      ObservedVocabulary.Use use, long growStep, long targetStep, List<Long> builtInWords) {}

  final HashedTokens tokens;
  final long stop;
  final long link;
  final long fresh;
  final long old;
  final long home;
  final long bulk;
  final Map<NodeType, Integer> bulky;
  private final long[] typeWords;
  private final long[] directionWords;
  private final List<List<ReferenceSteps>> referenceSteps = new ArrayList<>();
  private final List<List<ObservedVocabulary.Use>> homes = new ArrayList<>();

  public IndexedVocabulary(Schema schema, ObservedVocabulary observed, HashedTokens tokens) {
    this.tokens = tokens;
    stop = tokens.word("stop");
    link = tokens.word("link");
    fresh = tokens.word("new");
    old = tokens.word("old");
    bulk = tokens.word("bulk");
    bulky = observed.bulky();
    home = tokens.word("home");
    typeWords = schema.types().stream().mapToLong(type -> tokens.word(type.name())).toArray();
    directionWords =
        schema.directions().stream()
            .mapToLong(
                way -> tokens.word(way.isDeclared() ? way.name() : "~" + way.inverse().name()))
            .toArray();
    for (int i = 0; i < typeWords.length; i++) {
      referenceSteps.add(new ArrayList<>());
      homes.add(new ArrayList<>());
    }
    for (ObservedVocabulary.Use use : observed.uses()) {
      long name = word(use.reference());
      referenceSteps
          .get(use.type().id())
          .add(
              new ReferenceSteps(
                  use,
                  tokens.then(tokens.word("more"), name),
                  tokens.then(tokens.word("target"), name),
                  use.builtIns().stream().map(target -> tokens.word(target.uri())).toList()));
      if (use.reference().isContainment()) {
        use.targets().forEach(child -> homes.get(child.id()).add(use));
      }
    }
  }

  long word(NodeType type) {
    return typeWords[type.id()];
  }

  long word(Reference direction) {
    return directionWords[direction.id()];
  }

  List<ReferenceSteps> referenceSteps(NodeType type) {
    return referenceSteps.get(type.id());
  }

  /** The places that can hold a node of the class. */
  List<ObservedVocabulary.Use> homes(NodeType type) {
    return homes.get(type.id());
  }
}
