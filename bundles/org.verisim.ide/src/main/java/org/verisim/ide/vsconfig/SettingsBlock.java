package org.verisim.ide.vsconfig;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.syntax.LexerToken;
import org.verisim.tasks.dataset.DatasetKeys;
import org.verisim.tasks.digraph.DigraphKeys;
import org.verisim.tasks.ontology.OntologyKeys;
import org.verisim.tasks.settings.SettingKey;

/** A pair of braces in a digraph, ontology or dataset task, and the names that it declares. */
final class SettingsBlock {
  /** What a block is, with the keys and keywords that its lines may start with. */
  enum Sort {
    DIGRAPH(DigraphKeys.ALL),
    ONTOLOGY(OntologyKeys.ALL),
    DATASET(DatasetKeys.OF_TASK, "node", "edge", "type"),
    NODE(DatasetKeys.OF_NODES, "optional", "unique", "require"),
    EDGE(DatasetKeys.OF_EDGES, "optional", "unique", "match", "require"),
    RECORD(List.of(), "optional", "unique");

    @SuppressWarnings("ImmutableEnumChecker") // Lists that cannot be changed.
    final List<SettingKey> keys;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> keywords;

    Sort(List<SettingKey> keys, String... keywords) {
      this.keys = keys;
      this.keywords = List.of(keywords);
    }
  }

  final Sort sort;
  final SettingsBlock task;

  /** Where each name is declared. Only a task has types and nodes. */
  final Map<String, LexerToken> properties = new LinkedHashMap<>();

  final Map<String, LexerToken> types = new LinkedHashMap<>();
  final Map<String, LexerToken> nodeNames = new LinkedHashMap<>();
  final Map<String, SettingsBlock> nodes = new LinkedHashMap<>();

  /** The built-in type behind each named one. */
  final Map<String, CallSignature> bases = new LinkedHashMap<>();

  /** Of an edge, the node types at its "source" and "target". */
  final Map<String, String> ends = new LinkedHashMap<>();

  SettingsBlock(Sort sort, @Nullable SettingsBlock task) {
    this.sort = sort;
    this.task = task == null ? this : task;
  }

  Optional<SettingKey> key(String name) {
    return sort.keys.stream().filter(key -> key.name().equals(name)).findFirst();
  }

  /** The properties that can be named here, as they are written. */
  Map<String, LexerToken> references() {
    Map<String, LexerToken> visible = new LinkedHashMap<>(properties);
    ends.forEach(
        (end, type) ->
            Optional.ofNullable(task.nodes.get(type))
                .ifPresent(
                    node ->
                        node.properties.forEach((name, at) -> visible.put(end + "." + name, at))));
    return visible;
  }
}
