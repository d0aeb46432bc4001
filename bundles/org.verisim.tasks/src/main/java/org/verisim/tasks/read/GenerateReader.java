package org.verisim.tasks.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Located;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.Keyworded;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.PatternName;
import org.verisim.tasks.script.GenerateTask;
import org.verisim.tasks.script.GenerateTask.Domain;
import org.verisim.tasks.script.GenerateTask.Outputs;
import org.verisim.tasks.script.GenerateTask.Search;
import org.verisim.tasks.script.SolverName;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ConfigBlock;
import org.verisim.vsconfig.ast.ConfigEntry;
import org.verisim.vsconfig.ast.ConstraintsBlock;
import org.verisim.vsconfig.ast.ElementNode;
import org.verisim.vsconfig.ast.Entry;
import org.verisim.vsconfig.ast.ExclusionsBlock;
import org.verisim.vsconfig.ast.GenerateNode;
import org.verisim.vsconfig.ast.MetamodelBlock;
import org.verisim.vsconfig.ast.ModelsBlock;
import org.verisim.vsconfig.ast.ObjectivesBlock;
import org.verisim.vsconfig.ast.PatternNode;
import org.verisim.vsconfig.ast.ScopeBlock;
import org.verisim.vsconfig.ast.ScopeEntry;
import org.verisim.vsconfig.ast.Use;
import org.verisim.vsconfig.ast.Value;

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
        config.realism(
            path(ConfigKey.LIKE),
            constant(ConfigKey.GUIDE, GuideName.values()),
            word(ConfigKey.REPRESENTATIVES)
                .map(
                    word ->
                        new Located<>(words.atLeast(1, word, "representatives"), word.location()))
                .orElse(Located.nowhere(1))),
        config.options(),
        new Outputs(
            path(ConfigKey.OUTPUT),
            path(ConfigKey.DEBUG),
            path(ConfigKey.LOG),
            path(ConfigKey.STATISTICS),
            path(ConfigKey.REPORT),
            Optional.ofNullable(constant(ConfigKey.FORMAT, OutputFormat.values()))
                .map(Located::value)
                .orElse(OutputFormat.XMI),
            word(ConfigKey.EXTENSION).orElse(null),
            is(ConfigKey.XMI_IDS, "true"),
            is(ConfigKey.OVERWRITE, "true")));
  }

  private Domain domain() {
    return new Domain(
        block(ConfigKey.METAMODEL, MetamodelBlock.class).map(blocks::metamodel).orElse(List.of()),
        block(ConfigKey.EXCLUDE, ExclusionsBlock.class)
            .map(block -> block.getEntries().stream().map(words::element).toList())
            .orElse(List.of()),
        constraints(),
        block(ConfigKey.PARTIAL_MODEL, ModelsBlock.class).map(blocks::models).orElse(List.of()),
        block(ConfigKey.ROOT, ElementNode.class).map(words::element).orElse(null),
        block(ConfigKey.VIOLATE, PatternNode.class).map(words::pattern).orElse(null));
  }

  /** Null for the word {@code all}, unless the file gives that name to a block of its own. */
  private @Nullable List<NameSelection<PatternName>> constraints() {
    if (entries.get(ConfigKey.CONSTRAINTS) instanceof Use use
        && "all".equals(use.getName())
        && !declarations.declares("all", ConstraintsBlock.class)) {
      return null;
    }
    return block(ConfigKey.CONSTRAINTS, ConstraintsBlock.class)
        .map(blocks::constraints)
        .orElse(List.of());
  }

  /** Whether the key is given, with this one of its choices. */
  private boolean is(ConfigKey key, String choice) {
    return word(key)
        .map(word -> key.choices().get(words.choice(word, key.spelling(), key.choices())))
        .filter(choice::equals)
        .isPresent();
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
        solver,
        is(ConfigKey.COVERAGE, "true"),
        is(ConfigKey.ENGINE, "spark"),
        word(ConfigKey.MASTER).orElse(null));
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
