package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.Feature;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.syntax.ParsedDocument;
import org.verisim.vql.CompiledPatterns;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.JavaImport;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.PatternImport;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.VqlSource.Place;

/** Some files compiled together. A pattern is compiled when first needed, after those it calls. */
public final class VqlProgram {
  private final QueryVocabulary vocabulary;
  private final List<VqlSource> sources = new ArrayList<>();
  private final PatternScope patterns = new PatternScope();
  private final HelperPatterns helpers;
  private final DerivedFeatures derivedFeatures;
  private final Map<PatternSymbol, Optional<TypedPattern>> compiled = new HashMap<>();
  private final List<PatternSymbol> callers = new ArrayList<>();

  /**
   * Declares the patterns.
   *
   * @param library files whose patterns are compiled only if the others call them
   */
  public VqlProgram(
      QueryVocabulary vocabulary,
      List<ParsedDocument<QueryFile>> files,
      List<ParsedDocument<QueryFile>> library) {
    this.vocabulary = vocabulary;
    helpers = new HelperPatterns(vocabulary.schema());
    derivedFeatures = new DerivedFeatures(vocabulary, patterns);
    files.forEach(file -> sources.add(declare(file)));
    library.forEach(this::declare);
  }

  private VqlSource declare(ParsedDocument<QueryFile> file) {
    VqlSource source = new VqlSource(file, vocabulary);
    patterns.add(source);
    derivedFeatures.declare(source);
    return source;
  }

  /** Those of the files, not of the library. */
  public List<VqlSource> sources() {
    return Collections.unmodifiableList(sources);
  }

  public PatternScope patterns() {
    return patterns;
  }

  public List<Diagnostic> diagnostics() {
    return sources.stream().flatMap(source -> source.diagnostics().stream()).toList();
  }

  /** Compiles what it can; the result is whole only if {@link #diagnostics()} has no error. */
  public CompiledPatterns compile(Progress progress) {
    List<CompiledPatterns.Entry> entries = new ArrayList<>();
    for (VqlSource source : sources) {
      source.document().root().getImports().stream()
          .filter(source::isIntact)
          .forEach(line -> source.succeeds(() -> checkImport(source, line)));
      for (PatternSymbol symbol : patterns.in(source)) {
        progress.checkCancelled();
        if (source.isIntact(symbol.definition())) {
          PatternAnnotations.check(symbol);
          source.mention(symbol.place(), () -> symbol);
          source.succeeds(() -> entries.add(entry(symbol)));
        }
      }
    }
    Map<Feature, Pattern> features = new LinkedHashMap<>();
    List<Constraint> multiplicities = new ArrayList<>();
    derivedFeatures
        .declared()
        .forEach(
            (feature, symbol) ->
                symbol
                    .source()
                    .succeeds(
                        () -> {
                          Pattern pattern =
                              computing(feature, symbol, symbol.source(), symbol.place());
                          features.put(feature, pattern);
                          multiplicities.addAll(MultiplicityConstraints.of(feature, pattern));
                        }));
    return new CompiledPatterns(
        List.copyOf(entries), Collections.unmodifiableMap(features), List.copyOf(multiplicities));
  }

  private CompiledPatterns.Entry entry(PatternSymbol symbol) {
    patterns.refuseDuplicate(symbol);
    Pattern pattern = relation(symbol, symbol.source(), symbol.place()).pattern();
    return new CompiledPatterns.Entry(
        symbol.source().packageName(),
        pattern,
        PatternAnnotations.find(symbol.definition(), PatternAnnotations.CONSTRAINT)
            .map(
                each ->
                    new Constraint(
                        pattern, PatternAnnotations.setting(each, "message").orElse(""))));
  }

  private void checkImport(VqlSource source, Import line) {
    if (line instanceof PackageImport wanted
        && source.types().packageName(wanted.getUri()) == null) {
      throw source.error(
          Place.of(line, "uri"),
          "the metamodel has no package with the nsURI \""
              + wanted.getUri()
              + '"'
              + SpellingSuggestions.hint(wanted.getUri(), vocabulary.packageNames().keySet()));
    } else if (line instanceof PatternImport wanted) {
      patterns.resolve(source, wanted.getName(), Place.of(line, "name"));
    } else if (line instanceof JavaImport wanted && !VqlFunctions.knowsClass(wanted.getName())) {
      throw source.error(
          Place.of(line, "name"),
          VqlFunctions.refusal("the Java import '" + wanted.getName() + "'"));
    }
  }

  HelperPatterns helpers() {
    return helpers;
  }

  /** The pattern that computes a feature; empty if the feature is stored. */
  Optional<Pattern> derivation(Feature feature, VqlSource user, Place use) {
    Optional<PatternSymbol> symbol = derivedFeatures.definitionOf(feature);
    if (symbol.isEmpty() && feature.isDerived()) {
      throw user.error(
          use,
          feature.qualifiedName()
              + " is derived and no pattern computes it; add '@QueryBasedFeature pattern "
              + feature.name()
              + "(self: "
              + feature.owner().name()
              + ", value)', or use stored features");
    }
    return symbol.map(found -> computing(feature, found, user, use));
  }

  private Pattern computing(Feature feature, PatternSymbol symbol, VqlSource user, Place use) {
    TypedPattern relation = relation(symbol, user, use);
    List<VariableType> types = relation.types();
    if (types.size() != 2
        || !(types.get(0) instanceof VariableType.Node)
        || !types.get(1).agreesWith(VariableType.of(feature))) {
      throw symbol
          .source()
          .error(
              symbol.place(),
              "'"
                  + symbol.name()
                  + "' computes "
                  + feature.qualifiedName()
                  + "; give it two parameters, "
                  + VariableType.of(feature.owner())
                  + " and "
                  + VariableType.of(feature));
    }
    return relation.pattern();
  }

  TypedPattern relation(PatternSymbol symbol, VqlSource caller, Place call) {
    if (callers.contains(symbol)) {
      String cycle =
          callers.subList(callers.indexOf(symbol), callers.size()).stream()
              .map(PatternSymbol::name)
              .collect(Collectors.joining(" -> ", "", " -> " + symbol.name()));
      throw caller.error(
          call,
          "recursion is not supported ("
              + cycle
              + "); write one step as a pattern and call its closure, as in 'find step+(a, b)'");
    }
    if (!compiled.containsKey(symbol)) {
      compiled.put(symbol, Optional.empty());
      callers.add(symbol);
      if (symbol.source().isIntact(symbol.definition())) {
        symbol.source().succeeds(() -> compiled.put(symbol, Optional.of(define(symbol))));
      }
      callers.remove(symbol);
    }
    return compiled.getOrDefault(symbol, Optional.empty()).orElseThrow(VqlSource::alreadyReported);
  }

  private TypedPattern define(PatternSymbol symbol) {
    try {
      return new PatternCompiler(this, symbol).compile();
    } catch (StackOverflowError e) {
      throw symbol
          .source()
          .error(symbol.place(), "'" + symbol.name() + "' is nested too deeply; simplify it");
    }
  }
}
