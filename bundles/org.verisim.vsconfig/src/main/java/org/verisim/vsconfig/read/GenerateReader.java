package org.verisim.vsconfig.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.vsconfig.ConfigKey;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ConfigBlock;
import org.verisim.vsconfig.ast.ConfigEntry;
import org.verisim.vsconfig.ast.ConstraintsBlock;
import org.verisim.vsconfig.ast.ElementNode;
import org.verisim.vsconfig.ast.Entry;
import org.verisim.vsconfig.ast.GenerateNode;
import org.verisim.vsconfig.ast.MetamodelBlock;
import org.verisim.vsconfig.ast.ModelsBlock;
import org.verisim.vsconfig.ast.ObjectivesBlock;
import org.verisim.vsconfig.ast.PatternNode;
import org.verisim.vsconfig.ast.ScopeBlock;
import org.verisim.vsconfig.ast.ScopeEntry;
import org.verisim.vsconfig.ast.Value;
import org.verisim.vsconfig.task.GenerateTask;
import org.verisim.vsconfig.task.GenerateTask.Domain;
import org.verisim.vsconfig.task.GenerateTask.Outputs;
import org.verisim.vsconfig.task.GenerateTask.Search;
import org.verisim.vsconfig.task.GuideName;
import org.verisim.vsconfig.task.Keyworded;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.SolverName;

/** Reads one {@code generate} block, whose entries may come in any order. */
final class GenerateReader {
  private final GenerateNode node;
  private final TokenValues words;
  private final NamedBlocks declarations;
  private final BlockReader blocks;
  private final Map<ConfigKey, Value> entries = new EnumMap<>(ConfigKey.class);

  GenerateReader(GenerateNode node, TokenValues words, NamedBlocks declarations) {
    this.node = node;
    this.words = words;
    this.declarations = declarations;
    this.blocks = new BlockReader(words, declarations);
    for (Entry entry : node.getEntries()) {
      Value earlier =
          entries.putIfAbsent(ConfigKey.ofTask(entry.getKey()).orElseThrow(), entry.getValue());
      if (earlier != null) {
        words.error(
            words.atStart(entry),
            "'%s' is already given on line %s; remove one of them"
                .formatted(entry.getKey(), words.at(earlier).line()));
      }
    }
  }

  /** The task; its obsolete options are added to the list. */
  GenerateTask read(List<Located<String>> obsolete) {
    List<ScopeEntry> scopeEntries =
        block(ConfigKey.SCOPE, ScopeBlock.class)
            .<List<ScopeEntry>>map(ScopeBlock::getEntries)
            .orElse(List.of());
    List<ConfigEntry> configEntries =
        block(ConfigKey.CONFIG, ConfigBlock.class)
            .<List<ConfigEntry>>map(ConfigBlock::getEntries)
            .orElse(List.of());
    ScopeReader scopes = new ScopeReader(scopeEntries, words);
    ConfigReader config = new ConfigReader(configEntries, words, obsolete);
    return new GenerateTask(
        words.atStart(node),
        domain(),
        scopes.objectScopes(),
        scopes.valueScopes(),
        block(ConfigKey.OBJECTIVES, ObjectivesBlock.class)
            .map(blocks::objectives)
            .orElse(List.of()),
        search(),
        config.realism(path(ConfigKey.LIKE), constant(ConfigKey.GUIDE, GuideName.values())),
        config.options(),
        new Outputs(
            path(ConfigKey.OUTPUT),
            path(ConfigKey.DEBUG),
            path(ConfigKey.LOG),
            path(ConfigKey.STATISTICS)));
  }

  private Domain domain() {
    return new Domain(
        block(ConfigKey.METAMODEL, MetamodelBlock.class).map(blocks::metamodel).orElse(List.of()),
        block(ConfigKey.CONSTRAINTS, ConstraintsBlock.class)
            .map(blocks::constraints)
            .orElse(List.of()),
        block(ConfigKey.PARTIAL_MODEL, ModelsBlock.class).map(blocks::models).orElse(List.of()),
        block(ConfigKey.ROOT, ElementNode.class).map(words::element).orElse(null),
        block(ConfigKey.VIOLATE, PatternNode.class).map(words::pattern).orElse(null));
  }

  private Search search() {
    Located<SolverName> solver = constant(ConfigKey.SOLVER, SolverName.values());
    if (solver != null && (solver.value() == SolverName.SMT || solver.value() == SolverName.TPTP)) {
      words.report(
          Diagnostic.note(
              solver.location(),
              "Verisim's own solver, which also solves for numbers, stands in for "
                  + solver.value().spelling()));
    }
    return new Search(
        word(ConfigKey.NUMBER).map(word -> words.atLeast(1, word, "number")).orElse(1),
        word(ConfigKey.RUNS).map(word -> words.atLeast(1, word, "runs")).orElse(1),
        word(ConfigKey.SEED)
            .map(word -> words.whole(word, "seed", Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(null),
        solver);
  }

  private Optional<Value> value(ConfigKey key) {
    return Optional.ofNullable(entries.get(key));
  }

  private <T extends Value> Optional<T> block(ConfigKey key, Class<T> kind) {
    String keyword = key == ConfigKey.PARTIAL_MODEL ? "models" : key.spelling();
    return value(key).flatMap(value -> declarations.resolve(value, kind, keyword));
  }

  private Optional<Located<String>> word(ConfigKey key) {
    return value(key).map(value -> words.text(value, Literals.WORD__TEXT));
  }

  private <T extends Keyworded> @Nullable Located<T> constant(ConfigKey key, T[] constants) {
    return word(key).map(word -> words.constant(word, key.spelling(), constants)).orElse(null);
  }

  private @Nullable Located<String> path(ConfigKey key) {
    return value(key).flatMap(declarations::path).orElse(null);
  }
}
