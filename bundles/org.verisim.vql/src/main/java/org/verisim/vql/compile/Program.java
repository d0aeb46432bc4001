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
import org.verisim.base.Spelling;
import org.verisim.graph.schema.Feature;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;
import org.verisim.syntax.Document;
import org.verisim.vql.Queries;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.JavaImport;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.PatternImport;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.Source.Place;

/** Some files compiled together. A pattern is compiled when first needed, after those it calls. */
public final class Program {
  private final Vocabulary vocabulary;
  private final List<Source> sources = new ArrayList<>();
  private final PatternScope patterns = new PatternScope();
  private final Helpers helpers;
  private final DerivedFeatures derivedFeatures;
  private final Map<Symbol, Optional<Relation>> compiled = new HashMap<>();
  private final List<Symbol> callers = new ArrayList<>();

  /**
   * Declares the patterns.
   *
   * @param library files whose patterns are compiled only if the others call them
   */
  public Program(
      Vocabulary vocabulary, List<Document<QueryFile>> files, List<Document<QueryFile>> library) {
    this.vocabulary = vocabulary;
    helpers = new Helpers(vocabulary.schema());
    derivedFeatures = new DerivedFeatures(vocabulary, patterns);
    files.forEach(file -> sources.add(declare(file)));
    library.forEach(this::declare);
  }

  private Source declare(Document<QueryFile> file) {
    Source source = new Source(file, vocabulary);
    patterns.add(source);
    derivedFeatures.declare(source);
    return source;
  }

  /** Those of the files, not of the library. */
  public List<Source> sources() {
    return Collections.unmodifiableList(sources);
  }

  public PatternScope patterns() {
    return patterns;
  }

  public List<Diagnostic> diagnostics() {
    return sources.stream().flatMap(source -> source.diagnostics().stream()).toList();
  }

  /** Compiles what it can; the result is whole only if {@link #diagnostics()} has no error. */
  public Queries compile() {
    List<Queries.Entry> entries = new ArrayList<>();
    for (Source source : sources) {
      source.document().root().getImports().stream()
          .filter(source::isIntact)
          .forEach(line -> source.succeeds(() -> checkImport(source, line)));
      for (Symbol symbol : patterns.in(source)) {
        if (source.isIntact(symbol.definition())) {
          Annotations.check(symbol);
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
                          multiplicities.addAll(Multiplicities.of(feature, pattern));
                        }));
    return new Queries(
        List.copyOf(entries), Collections.unmodifiableMap(features), List.copyOf(multiplicities));
  }

  private Queries.Entry entry(Symbol symbol) {
    patterns.refuseDuplicate(symbol);
    Pattern pattern = relation(symbol, symbol.source(), symbol.place()).pattern();
    return new Queries.Entry(
        symbol.source().packageName(),
        pattern,
        Annotations.find(symbol.definition(), Annotations.CONSTRAINT)
            .map(each -> new Constraint(pattern, Annotations.setting(each, "message").orElse(""))));
  }

  private void checkImport(Source source, Import line) {
    if (line instanceof PackageImport wanted
        && source.types().packageName(wanted.getUri()) == null) {
      throw source.error(
          Place.of(line, "uri"),
          "the metamodel has no package with the nsURI \""
              + wanted.getUri()
              + '"'
              + Spelling.hint(wanted.getUri(), vocabulary.packageNames().keySet()));
    } else if (line instanceof PatternImport wanted) {
      patterns.resolve(source, wanted.getName(), Place.of(line, "name"));
    } else if (line instanceof JavaImport wanted && !Functions.knowsClass(wanted.getName())) {
      throw source.error(
          Place.of(line, "name"), Functions.refusal("the Java import '" + wanted.getName() + "'"));
    }
  }

  Helpers helpers() {
    return helpers;
  }

  /** The pattern that computes a feature; empty if the feature is stored. */
  Optional<Pattern> derivation(Feature feature, Source user, Place use) {
    Optional<Symbol> symbol = derivedFeatures.definitionOf(feature);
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

  private Pattern computing(Feature feature, Symbol symbol, Source user, Place use) {
    Relation relation = relation(symbol, user, use);
    List<Type> types = relation.types();
    if (types.size() != 2
        || !(types.get(0) instanceof Type.Node)
        || !types.get(1).agreesWith(Type.of(feature))) {
      throw symbol
          .source()
          .error(
              symbol.place(),
              "'"
                  + symbol.name()
                  + "' computes "
                  + feature.qualifiedName()
                  + "; give it two parameters, "
                  + Type.of(feature.owner())
                  + " and "
                  + Type.of(feature));
    }
    return relation.pattern();
  }

  Relation relation(Symbol symbol, Source caller, Place call) {
    if (callers.contains(symbol)) {
      String cycle =
          callers.subList(callers.indexOf(symbol), callers.size()).stream()
              .map(Symbol::name)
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
    return compiled.getOrDefault(symbol, Optional.empty()).orElseThrow(Source::alreadyReported);
  }

  private Relation define(Symbol symbol) {
    try {
      return new PatternCompiler(this, symbol).compile();
    } catch (StackOverflowError e) {
      throw symbol
          .source()
          .error(symbol.place(), "'" + symbol.name() + "' is nested too deeply; simplify it");
    }
  }
}
