package org.verisim.vql.compile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.Feature;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.Annotation;
import org.verisim.vql.ast.Parameter;

/** Finds the pattern of each derived feature: by annotation, by the metamodel, or among Ecore's. */
final class DerivedFeatures {
  private final QueryVocabulary vocabulary;
  private final PatternScope patterns;
  private final Map<Feature, PatternSymbol> annotated = new LinkedHashMap<>();
  private @Nullable DerivedFeatures ecore;

  DerivedFeatures(QueryVocabulary vocabulary, PatternScope patterns) {
    this.vocabulary = vocabulary;
    this.patterns = patterns;
  }

  void declare(VqlSource source) {
    for (PatternSymbol symbol : patterns.in(source)) {
      PatternAnnotations.find(symbol.definition(), PatternAnnotations.FEATURE)
          .filter(annotation -> source.isIntact(symbol.definition()))
          .ifPresent(annotation -> source.succeeds(() -> bind(symbol, annotation)));
    }
  }

  /** The user's, in the order of the schema. */
  Map<Feature, PatternSymbol> declared() {
    Map<Feature, PatternSymbol> declared = new LinkedHashMap<>();
    Stream.<Feature>concat(
            vocabulary.schema().references().stream(), vocabulary.schema().attributes().stream())
        .forEach(
            feature -> usersDefinition(feature).ifPresent(symbol -> declared.put(feature, symbol)));
    return declared;
  }

  Optional<PatternSymbol> definitionOf(Feature feature) {
    boolean builtIn =
        feature.isDerived()
            && feature
                .owner()
                .packageName()
                .equals(vocabulary.packageNames().get(QueryVocabulary.ECORE));
    return usersDefinition(feature)
        .or(() -> builtIn ? Optional.ofNullable(ecore().annotated.get(feature)) : Optional.empty());
  }

  private Optional<PatternSymbol> usersDefinition(Feature feature) {
    return Optional.ofNullable(annotated.get(feature))
        .or(
            () ->
                patterns.named(vocabulary.featurePatterns().getOrDefault(feature, "")).stream()
                    .findFirst());
  }

  private DerivedFeatures ecore() {
    if (ecore == null) {
      try (InputStream in = DerivedFeatures.class.getResourceAsStream("ecore.vql")) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        VqlSource source = new VqlSource(VqlSyntax.LANGUAGE.parse("ecore.vql", text), vocabulary);
        ecore = new DerivedFeatures(vocabulary, new PatternScope());
        ecore.patterns.add(source);
        ecore.declare(source);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return ecore;
  }

  private void bind(PatternSymbol symbol, Annotation annotation) {
    VqlSource source = symbol.source();
    List<Parameter> parameters = symbol.definition().getParameters();
    if (parameters.size() != 2
        || parameters.get(0).getType() == null
        || !names(annotation, "source", parameters.get(0))
        || !names(annotation, "target", parameters.get(1))) {
      throw source.error(
          symbol.place(),
          "a @QueryBasedFeature relates an object to its value; give it the parameters (self: Class, value)");
    }
    VariableType owner = source.resolve(parameters.get(0).getType());
    String name = PatternAnnotations.setting(annotation, "feature").orElse(symbol.name());
    Feature feature =
        owner.features().stream()
            .filter(
                each ->
                    each.name().equals(name)
                        || symbol.qualifiedName().equals(vocabulary.featurePatterns().get(each)))
            .findFirst()
            .orElseThrow(
                () ->
                    source.error(
                        symbol.place(),
                        owner.name()
                            + " has no feature '"
                            + name
                            + "' for this pattern to compute"
                            + SpellingSuggestions.hint(
                                name, owner.features().stream().map(Feature::name).toList())));
    PatternSymbol other = annotated.putIfAbsent(feature, symbol);
    if (other != null) {
      throw source.error(
          symbol.place(),
          feature.qualifiedName()
              + " is already computed at "
              + other.location()
              + "; remove one pattern");
    }
  }

  private static boolean names(Annotation annotation, String setting, Parameter parameter) {
    return PatternAnnotations.setting(annotation, setting)
        .orElse(parameter.getName())
        .equals(parameter.getName());
  }
}
