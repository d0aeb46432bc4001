package org.verisim.dataset.plan;

import static org.verisim.dataset.plan.CallSignature.Kind.CASES;
import static org.verisim.dataset.plan.CallSignature.Kind.DEGREES;
import static org.verisim.dataset.plan.CallSignature.Kind.FILE;
import static org.verisim.dataset.plan.CallSignature.Kind.GENERATOR;
import static org.verisim.dataset.plan.CallSignature.Kind.NUMBER;
import static org.verisim.dataset.plan.CallSignature.Kind.NUMBERS;
import static org.verisim.dataset.plan.CallSignature.Kind.PROPERTIES;
import static org.verisim.dataset.plan.CallSignature.Kind.PROPERTY;
import static org.verisim.dataset.plan.CallSignature.Kind.SETTINGS;
import static org.verisim.dataset.plan.CallSignature.Kind.SPAN;
import static org.verisim.dataset.plan.CallSignature.Kind.TEXT;
import static org.verisim.dataset.plan.CallSignature.Kind.VALUE;
import static org.verisim.dataset.plan.CallSignature.Kind.VALUES;
import static org.verisim.dataset.plan.CallSignature.Kind.WEIGHTED;

import java.util.List;
import java.util.Optional;
import org.verisim.dataset.plan.CallSignature.Kind;
import org.verisim.dataset.plan.CallSignature.Parameter;

/** Every name that a plan may call: the one source of checks, completion and the JSON Schema. */
public final class CallCatalog {
  private static final Parameter MIN = may("min", VALUE, "The least value.");
  private static final Parameter MAX = may("max", VALUE, "The greatest value.");
  private static final Parameter ABOVE = may("above", VALUE, "Every value is greater than this.");
  private static final Parameter BELOW = may("below", VALUE, "Every value is less than this.");
  private static final Parameter MIN_SIZE =
      may("minSize", NUMBER, "The fewest elements; 0 by default.");
  private static final Parameter MAX_SIZE =
      may("maxSize", NUMBER, "The most elements; by default 5 more.");
  private static final Parameter GENDER =
      may("gender", PROPERTY, "A property that holds female or male.");
  private static final Parameter COUNTRY =
      may("country", PROPERTY, "A property that holds a country's English name or ISO code.");
  private static final Parameter CLASS = must("class", TEXT, "The full name of the Java class.");
  private static final Parameter OPTIONS = may("settings", SETTINGS, "Passed on to the class.");
  private static final Parameter SAMPLE = must("file", FILE, "An edge list.");
  private static final Parameter LEAST = may("min", NUMBER, "The least degree.");
  private static final Parameter MOST = may("max", NUMBER, "The greatest degree.");

  /** The built-in types and their facets. */
  public static final List<CallSignature> TYPES =
      List.of(
          of("integer", "A 64-bit whole number.", MIN, MAX, ABOVE, BELOW),
          of(
              "decimal",
              "A number with a fixed count of decimal places.",
              MIN,
              MAX,
              ABOVE,
              BELOW,
              may("scale", NUMBER, "The decimal places; 2 by default.")),
          of("boolean", "True or false."),
          of(
              "string",
              "Text.",
              may("minLength", NUMBER, "The fewest characters."),
              may("maxLength", NUMBER, "The most characters."),
              may("pattern", TEXT, "A regular expression that the whole text matches.")),
          of("date", "A day, such as 2024-02-29.", MIN, MAX, ABOVE, BELOW),
          of("timestamp", "A second in UTC, such as 2024-02-29T12:00:00Z.", MIN, MAX, ABOVE, BELOW),
          of("duration", "Whole seconds, such as PT1H30M.", MIN, MAX, ABOVE, BELOW),
          of("uuid", "A version 4 UUID."),
          of("enum", "One of some names.", must("values", VALUES, "The names.")),
          of("list", "Elements of one type, which may repeat.", MIN_SIZE, MAX_SIZE),
          of("set", "Distinct elements of one type.", MIN_SIZE, MAX_SIZE),
          of("record", "Named fields, each like a property."));

  /** The property generators. */
  public static final List<CallSignature> VALUE_GENERATORS =
      List.of(
          of("uniform", "Every value is as likely as any other.", MIN, MAX),
          of(
              "normal",
              "A bell curve, cut off at the range.",
              must("mean", VALUE, "The centre."),
              must("deviation", SPAN, "The standard deviation."),
              MIN,
              MAX),
          of(
              "zipf",
              "The k-th value has a weight of 1 / k^exponent.",
              may("exponent", NUMBER, "1 by default."),
              MIN,
              MAX,
              may("values", VALUES, "The values by rank, in place of a range.")),
          of(
              "exponential",
              "Falls off from the least value.",
              must("mean", VALUE, "The mean before the range cuts it off."),
              MIN,
              MAX),
          of(
              "histogram",
              "Even within each bin.",
              must("bounds", VALUES, "The bins' borders, rising; a bin leaves out its upper one."),
              must("weights", NUMBERS, "One for each bin.")),
          of(
              "choice",
              "One of some values.",
              must("values", WEIGHTED, "The values, alone or with weights.")),
          of(
              "dictionary",
              "One of the values in a file.",
              must(
                  "file", FILE, "A value on each line, then perhaps a comma or tab and a weight.")),
          of(
              "sequence",
              "Counts up with the id.",
              may("start", VALUE, "The first value."),
              may("step", SPAN, "The difference between neighbours.")),
          of("firstName", "A given name.", GENDER, COUNTRY),
          of("lastName", "A family name.", GENDER, COUNTRY),
          of("fullName", "A given name and a family name.", GENDER, COUNTRY),
          of("country", "A country's English name, by population."),
          of("city", "A large city.", COUNTRY),
          of(
              "email",
              "An address at a domain that is reserved for examples.",
              may("name", PROPERTY, "A property that holds the owner's name.")),
          of("company", "The name of a firm.", COUNTRY),
          of("title", "The title of a work."),
          of(
              "words",
              "Some English words.",
              may("min", NUMBER, "The fewest; 3 by default."),
              may("max", NUMBER, "The most; by default 7 more.")),
          of(
              "template",
              "Text with other properties in it.",
              must("text", TEXT, "Such as \"{name}-{id}\".")),
          of("copy", "The value of another property.", must("of", PROPERTY, "The property.")),
          of(
              "after",
              "Later or greater than other properties.",
              must("of", PROPERTIES, "The properties."),
              may("min", SPAN, "The least gap."),
              may("max", SPAN, "The greatest gap.")),
          of(
              "when",
              "A generator for each value of another property.",
              must("on", PROPERTY, "The property."),
              must("cases", CASES, "Values, or ranges a..b, with their generators."),
              may("otherwise", GENERATOR, "For all other values.")),
          of(
              "java",
              "Your own org.verisim.api.PropertyGenerator.",
              CLASS,
              may("inputs", PROPERTIES, "The properties that it reads."),
              OPTIONS));

  /** The structure generators. */
  public static final List<CallSignature> STRUCTURES =
      List.of(
          of(
              "degrees",
              "Given degree distributions; an end without one is random.",
              may(
                  "out",
                  DEGREES,
                  "Of the sources; of all nodes if the edge is undirected within one type."),
              may("in", DEGREES, "Of the targets.")),
          of(
              "rmat",
              "R-MAT: recursive quadrants of the adjacency matrix.",
              may("a", NUMBER, "Top left; 0.57 by default."),
              may("b", NUMBER, "Top right; 0.19 by default."),
              may("c", NUMBER, "Bottom left; 0.19 by default.")),
          of(
              "bter",
              "BTER: communities with given degrees and clustering.",
              must("degrees", DEGREES, "Of the nodes, both directions together."),
              must("clustering", NUMBER, "The mean local clustering coefficient.")),
          of(
              "sdg",
              "The degrees of the sparse digraph generator.",
              may("e1", NUMBER, "The chance of a uniform source, not a preferred one."),
              may("e2", NUMBER, "The chance of a new target, not a preferred one.")),
          of("like", "The degrees of a sample graph and, if undirected, its clustering.", SAMPLE),
          of("sample", "The sample graph itself, repeated if more is asked for.", SAMPLE),
          of("java", "Your own org.verisim.api.StructureGenerator.", CLASS, OPTIONS));

  /** The degree distributions. */
  public static final List<CallSignature> DEGREE_DISTRIBUTIONS =
      List.of(
          of(
              "powerLaw",
              "Degree k has a weight of about 1 / k^exponent.",
              must("exponent", NUMBER, "Above 1."),
              LEAST,
              MOST),
          of(
              "uniform",
              "Every degree in a range is as likely.",
              must("min", NUMBER, "The least degree."),
              must("max", NUMBER, "The greatest degree.")),
          of(
              "normal",
              "A bell curve.",
              must("mean", NUMBER, "The centre."),
              must("deviation", NUMBER, "The standard deviation."),
              LEAST,
              MOST),
          of(
              "exponential",
              "Falls off from the least degree.",
              must("mean", NUMBER, "The mean."),
              LEAST,
              MOST),
          of(
              "choice",
              "Given degrees.",
              must("values", WEIGHTED, "The degrees, alone or with weights.")));

  private CallCatalog() {}

  public static Optional<CallSignature> find(List<CallSignature> among, String name) {
    return among.stream().filter(signature -> signature.name().equals(name)).findFirst();
  }

  public static List<String> names(List<CallSignature> among) {
    return among.stream().map(CallSignature::name).toList();
  }

  private static CallSignature of(String name, String description, Parameter... parameters) {
    return new CallSignature(name, description, List.of(parameters));
  }

  private static Parameter must(String name, Kind kind, String description) {
    return new Parameter(name, kind, true, description);
  }

  private static Parameter may(String name, Kind kind, String description) {
    return new Parameter(name, kind, false, description);
  }
}
