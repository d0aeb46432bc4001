package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** A repertoire arranged for the narrator, with the tokens of its names. */
public final class IndexedVocabulary {

  /** A question that is asked of each node of a class, with the tokens of its two steps. */
  record Topic(
      ObservedVocabulary.Use use, long growStep, long targetStep, List<Long> builtInWords) {}

  final HashedTokens words;
  final long stop;
  final long link;
  final long fresh;
  final long old;
  final long home;
  final long bulk;
  final Map<NodeType, Integer> bulky;
  private final long[] typeWords;
  private final long[] directionWords;
  private final List<List<Topic>> topics = new ArrayList<>();
  private final List<List<ObservedVocabulary.Use>> homes = new ArrayList<>();

  public IndexedVocabulary(Schema schema, ObservedVocabulary repertoire, HashedTokens words) {
    this.words = words;
    stop = words.word("stop");
    link = words.word("link");
    fresh = words.word("new");
    old = words.word("old");
    bulk = words.word("bulk");
    bulky = repertoire.bulky();
    home = words.word("home");
    typeWords = schema.types().stream().mapToLong(type -> words.word(type.name())).toArray();
    directionWords =
        schema.directions().stream()
            .mapToLong(
                way -> words.word(way.isDeclared() ? way.name() : "~" + way.inverse().name()))
            .toArray();
    for (int i = 0; i < typeWords.length; i++) {
      topics.add(new ArrayList<>());
      homes.add(new ArrayList<>());
    }
    for (ObservedVocabulary.Use use : repertoire.uses()) {
      long name = word(use.reference());
      topics
          .get(use.type().id())
          .add(
              new Topic(
                  use,
                  words.then(words.word("more"), name),
                  words.then(words.word("target"), name),
                  use.builtIns().stream().map(target -> words.word(target.uri())).toList()));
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

  List<Topic> topics(NodeType type) {
    return topics.get(type.id());
  }

  /** The places that can hold a node of the class. */
  List<ObservedVocabulary.Use> homes(NodeType type) {
    return homes.get(type.id());
  }
}
