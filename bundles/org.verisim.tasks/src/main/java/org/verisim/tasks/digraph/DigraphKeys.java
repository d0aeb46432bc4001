package org.verisim.tasks.digraph;

import java.util.List;
import java.util.stream.Stream;
import org.verisim.digraph.models.ModelParameter;
import org.verisim.run.spec.DigraphKind;
import org.verisim.tasks.settings.SettingKey;

/** The keys of a digraph task, which are the options of the digraph commands. */
public final class DigraphKeys {
  static final SettingKey NODES =
      SettingKey.of("nodes", "The nodes of each graph. With like, by default as in the real one.");
  static final SettingKey EDGES =
      SettingKey.of("edges", "The edges of each graph. With like, by default as in the real one.");
  static final SettingKey LIKE =
      SettingKey.input(
          "like",
          "The edge list of a real graph to imitate; with evolve, of a real later version.");
  static final SettingKey MODEL =
      SettingKey.choice(
          "model",
          "How graphs are made; match also keeps the clustering and correlations of the real one. By default, sdg.",
          Stream.of(DigraphKind.values()).map(DigraphKind::word).toList());
  static final SettingKey COUNT =
      SettingKey.of("count", "How many graphs, or series of versions, to make. By default, 1.");
  static final SettingKey EVOLVE =
      SettingKey.input("evolve", "The edge list of a graph whose next versions to make.");
  static final SettingKey ADD_NODES =
      SettingKey.of("add-nodes", "With evolve, the nodes that each step adds.");
  static final SettingKey ADD_EDGES =
      SettingKey.of("add-edges", "With evolve, the edges that each step adds.");
  static final SettingKey REMOVE_NODES =
      SettingKey.of(
          "remove-nodes", "With evolve, the nodes that each step removes, with their edges.");
  static final SettingKey REMOVE_EDGES =
      SettingKey.of("remove-edges", "With evolve, the further edges that each step removes.");
  static final SettingKey STEPS =
      SettingKey.of("steps", "With evolve, the versions in a series. By default, 1.");
  static final List<SettingKey> PARAMETERS =
      Stream.of(ModelParameter.values())
          .map(each -> SettingKey.of(each.word(), help(each)))
          .toList();

  public static final List<SettingKey> ALL =
      Stream.of(
              List.of(
                  NODES,
                  EDGES,
                  LIKE,
                  MODEL,
                  COUNT,
                  SettingKey.SEED,
                  SettingKey.OUTPUT,
                  SettingKey.REPORT,
                  SettingKey.OVERWRITE),
              List.of(EVOLVE, ADD_NODES, ADD_EDGES, REMOVE_NODES, REMOVE_EDGES, STEPS),
              PARAMETERS)
          .flatMap(List::stream)
          .toList();

  private DigraphKeys() {}

  private static String help(ModelParameter parameter) {
    return switch (parameter) {
      case E1 ->
          "In sdg and with evolve, the probability that a source is uniform, not preferred by degree.";
      case E2 -> "In sdg and with evolve, the probability that a target is one of in-degree 0.";
      case ALPHA ->
          "With evolve, the probability that an edge ends at a new node; in bollobas, that a new node is a source.";
      case BETA -> "With evolve, the probability that an edge starts at a new node.";
      case DELTA_IN -> "In bollobas, what is added to the in-degrees by which targets are drawn.";
      case DELTA_OUT -> "In bollobas, what is added to the out-degrees by which sources are drawn.";
      case P -> "In gdgnc, the probability that a new node links to a node and copies its links.";
      case Q -> "In gdgnc, the probability that it also copies those of a second node.";
    };
  }
}
