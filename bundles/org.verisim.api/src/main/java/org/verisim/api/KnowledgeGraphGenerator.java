package org.verisim.api;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.ontology.config.ConfigFile;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.run.pipeline.TaskProduct;
import org.verisim.run.spec.Destination;
import org.verisim.run.spec.KnowledgeGraphSpec;

/**
 * Collects options, then generates an OWL schema and facts that are consistent with it.
 *
 * <pre>{@code
 * KnowledgeGraphResult result =
 *     KnowledgeGraphGenerator.create().set("num_triples", 50_000).seed(7).writeTo(Path.of("kg"));
 * }</pre>
 *
 * <p>The keys are those of {@link #yamlTemplate}, which include all of PyGraft's. The same settings
 * give the same files.
 */
public final class KnowledgeGraphGenerator extends SeededCall<KnowledgeGraphGenerator> {
  private final @Nullable Path configuration;
  private OntologySettings settings;
  private @Nullable Path schema;
  private @Nullable Path report;

  private KnowledgeGraphGenerator(OntologySettings settings, @Nullable Path configuration) {
    this.configuration = configuration;
    this.settings = settings;
  }

  /** Starts from the default of every key. */
  public static KnowledgeGraphGenerator create() {
    return new KnowledgeGraphGenerator(OntologySettings.DEFAULTS, null);
  }

  /**
   * Starts from a YAML or JSON file. Keys that it leaves out have their defaults.
   *
   * @throws InvalidInputException if it is unreadable, or has an unknown key or a wrong value
   */
  public static KnowledgeGraphGenerator load(Path configuration) {
    return new KnowledgeGraphGenerator(
        Calls.run(new Monitor(), unused -> ConfigFile.read(configuration)), configuration);
  }

  /** Returns a configuration in YAML that has every key, with its default and its meaning. */
  public static String yamlTemplate() {
    return ConfigFile.yamlTemplate();
  }

  /** Returns a configuration in JSON that has every key with its default. */
  public static String jsonTemplate() {
    return ConfigFile.jsonTemplate();
  }

  /**
   * Sets a key to a number, a boolean or a text.
   *
   * @throws InvalidInputException if the key is unknown or does not take the value
   */
  public KnowledgeGraphGenerator set(String key, Object value) {
    settings = Calls.run(monitor, unused -> settings.with(key, value.toString(), Location.NOWHERE));
    return this;
  }

  /** Sets the key {@code format}. */
  public KnowledgeGraphGenerator format(KnowledgeGraphFormat format) {
    return set(OntologyKey.FORMAT.id(), format.name().toLowerCase(Locale.ROOT));
  }

  /** Sets the key {@code kg_check_reasoner}. Verisim's own rule check always runs. */
  public KnowledgeGraphGenerator reasoner(boolean isAsked) {
    return set(OntologyKey.KG_CHECK_REASONER.id(), isAsked);
  }

  /** Makes no facts: sets the keys {@code num_entities} and {@code num_triples} to 0. */
  public KnowledgeGraphGenerator schemaOnly() {
    return set(OntologyKey.NUM_ENTITIES.id(), 0).set(OntologyKey.NUM_TRIPLES.id(), 0);
  }

  /**
   * Makes facts for this ontology, in place of a generated schema. It may be in RDF/XML, Turtle,
   * N-Triples, OWL/XML, or functional or Manchester syntax. Its imports are not read.
   */
  public KnowledgeGraphGenerator schema(Path ontology) {
    schema = Objects.requireNonNull(ontology);
    return this;
  }

  /** Also writes an HTML page with the figures and the degree and class charts. */
  public KnowledgeGraphGenerator report(Path file) {
    report = Objects.requireNonNull(file);
    return this;
  }

  /**
   * Generates the graph into a folder. It replaces files that an earlier run wrote, and no others.
   *
   * @throws InvalidInputException if the settings cannot be met, or a file is in the way
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public KnowledgeGraphResult writeTo(Path folder) {
    if (chosenSeed != null) {
      set(OntologyKey.SEED.id(), chosenSeed);
    }
    KnowledgeGraphSpec spec =
        new KnowledgeGraphSpec(
            Location.NOWHERE,
            settings,
            configuration,
            schema,
            new Destination(folder, report, overwrite));
    return new KnowledgeGraphResult(runAlone(spec, timeout, TaskProduct.KnowledgeGraph.class));
  }
}
