package org.verisim.ontology.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of configuration keys: PyGraft's, with the defaults of its template, and ours. */
public enum OntologyKey {
  SCHEMA_NAME(Type.TEXT, 0, 0, "template", "A name for the schema, shown in reports."),
  FORMAT(Type.CHOICE, 0, 0, "xml", "The RDF syntax: xml, turtle or ntriples."),
  NAMESPACE(Type.TEXT, 0, 0, "http://pygraf.t/", "What every generated IRI starts with."),
  SEED(Type.WHOLE, Long.MIN_VALUE, Long.MAX_VALUE, "0", "The same seed gives the same files."),
  VERBOSE(Type.BOOLEAN, 0, 0, "true", "Print every figure, and not only those that were missed."),

  NUM_CLASSES(Type.WHOLE, 1, 100_000, "50", "The number of classes."),
  MAX_HIERARCHY_DEPTH(
      Type.WHOLE, 1, 1000, "4", "The depth of the deepest class; a top class has 1."),
  AVG_CLASS_DEPTH(Type.NUMBER, 1, 1000, "2.5", "The mean depth of a class."),
  CLASS_INHERITANCE_RATIO(
      Type.NUMBER, 0, 100_000, "2.0", "The mean number of subclasses of a class that has some."),
  AVG_DISJOINTNESS("0.3", "Half the share of classes that are declared disjoint with another."),

  NUM_RELATIONS(Type.WHOLE, 1, 100_000, "50", "The number of relations (object properties)."),
  RELATION_SPECIFICITY(Type.NUMBER, 0, 1000, "2.5", "The mean depth of domains and ranges."),
  PROP_PROFILED_RELATIONS(
      "0.9", "The share of domains and ranges declared; reflexive relations have none."),
  PROFILE_SIDE(
      Type.CHOICE,
      0,
      0,
      "both",
      "Whether domain and range come together (both) or apart (partial)."),
  PROP_SYMMETRIC_RELATIONS("0.3", "The share of symmetric relations."),
  PROP_INVERSE_RELATIONS("0.3", "The share of relations that have an inverse."),
  PROP_TRANSITIVE_RELATIONS("0.1", "The share of transitive relations."),
  PROP_ASYMMETRIC_RELATIONS("0.0", "The share of asymmetric relations."),
  PROP_REFLEXIVE_RELATIONS("0.3", "The share of reflexive relations."),
  PROP_IRREFLEXIVE_RELATIONS("0.0", "The share of irreflexive relations."),
  PROP_FUNCTIONAL_RELATIONS("0.0", "The share of functional relations."),
  PROP_INVERSE_FUNCTIONAL_RELATIONS("0.0", "The share of inverse-functional relations."),
  PROP_SUBPROPERTIES("0.3", "The share of relations at either end of a subPropertyOf."),
  NUM_DATATYPE_PROPERTIES(
      Type.WHOLE, 0, 100_000, "0", "The number of properties whose values are literals."),

  NUM_ENTITIES(
      Type.WHOLE, 0, 500_000_000, "3000", "The number of entities; 0 asks for the schema only."),
  NUM_TRIPLES(
      Type.WHOLE, 0, 500_000_000, "30000", "The number of distinct triples between entities."),
  FAST_GEN(Type.BOOLEAN, 0, 0, "true", "Accepted for PyGraft's files; it changes nothing."),
  OVERSAMPLE(
      Type.BOOLEAN,
      0,
      0,
      "false",
      "Also state triples that follow by symmetry, inverses and subproperties."),
  RELATION_BALANCE_RATIO(
      "0.9", "1 minus the coefficient of variation of the triples per relation."),
  PROP_UNTYPED_ENTITIES("0.0", "The share of entities with no stated class."),
  AVG_DEPTH_SPECIFIC_CLASS(
      Type.NUMBER, 0, 1000, "2.0", "The mean depth of an entity's most specific class."),
  MULTITYPING(
      Type.BOOLEAN, 0, 0, "false", "Whether an entity may have several most specific classes."),
  AVG_MULTITYPING(
      Type.NUMBER,
      0,
      100,
      "1.5",
      "With multityping, the mean number of classes of a typed entity."),
  DEGREE_SKEW(
      Type.NUMBER,
      0,
      2,
      "0.0",
      "The Zipf exponent of the entities' popularity; near 1, degrees are heavy-tailed."),
  AVG_LITERALS(
      Type.NUMBER,
      0,
      1000,
      "1.0",
      "The mean number of literals of an entity, given datatype properties."),
  NUM_INCONSISTENCIES(
      Type.WHOLE, 0, 1_000_000, "0", "Deliberate contradictions, listed in inconsistencies.json."),
  PROP_VALIDATION_TRIPLES("0.0", "The share of the triples that goes to valid.tsv."),
  PROP_TEST_TRIPLES("0.0", "The share that goes to test.tsv; train.tsv gets the rest."),

  KG_CHECK_REASONER(Type.BOOLEAN, 0, 0, "true", "Whether HermiT checks the result too."),
  REASONER_TIMEOUT(Type.NUMBER, 0, 1_000_000, "60", "The seconds that HermiT may take.");

  /** What a value looks like. */
  public enum Type {
    WHOLE,
    NUMBER,
    BOOLEAN,
    CHOICE,
    TEXT
  }

  private final Type type;
  private final long least;
  private final long most;
  private final String byDefault;
  private final String description;

  /** A proportion. */
  OntologyKey(String byDefault, String description) {
    this(Type.NUMBER, 0, 1, byDefault, description);
  }

  OntologyKey(Type type, long least, long most, String byDefault, String description) {
    this.type = type;
    this.least = least;
    this.most = most;
    this.byDefault = byDefault;
    this.description = description;
  }

  public static Optional<OntologyKey> named(String id) {
    return Arrays.stream(values()).filter(key -> key.id().equals(id)).findFirst();
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(OntologyKey::id).toList();
  }

  /** The name in files, such as {@code num_classes}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Type type() {
    return type;
  }

  /** The least value of a numeric key. */
  public long least() {
    return least;
  }

  /** The greatest value of a numeric key. */
  public long most() {
    return most;
  }

  public String byDefault() {
    return byDefault;
  }

  public String description() {
    return description;
  }

  /** The words that the key takes; empty for numbers and free text. */
  public List<String> choices() {
    return switch (this) {
      case FORMAT -> List.of("xml", "turtle", "ntriples");
      case PROFILE_SIDE -> List.of("both", "partial");
      default -> type == Type.BOOLEAN ? List.of("true", "false") : List.of();
    };
  }

  @Override
  public String toString() {
    return id();
  }
}
