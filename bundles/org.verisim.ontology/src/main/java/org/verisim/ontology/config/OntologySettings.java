package org.verisim.ontology.config;

import static org.verisim.ontology.config.OntologyKey.AVG_CLASS_DEPTH;
import static org.verisim.ontology.config.OntologyKey.MAX_HIERARCHY_DEPTH;
import static org.verisim.ontology.config.OntologyKey.NUM_CLASSES;
import static org.verisim.ontology.config.OntologyKey.NUM_ENTITIES;
import static org.verisim.ontology.config.OntologyKey.NUM_TRIPLES;
import static org.verisim.ontology.config.OntologyKey.PROP_TEST_TRIPLES;
import static org.verisim.ontology.config.OntologyKey.PROP_VALIDATION_TRIPLES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;

/** A value for every key, each with the place where it was given. Immutable. */
public final class OntologySettings {
  public static final OntologySettings DEFAULTS =
      new OntologySettings(new EnumMap<>(OntologyKey.class));

  private static final Pattern NAMESPACE =
      Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:[^\\x00-\\x20<>\"{}|^`\\\\]*[/#:]");

  private record Given(String value, Location place) {}

  private final Map<OntologyKey, Given> given;

  private OntologySettings(Map<OntologyKey, Given> given) {
    this.given = given;
  }

  /**
   * These settings with one value replaced.
   *
   * @throws InputException at the place, if the key is unknown or does not take the value
   */
  public OntologySettings with(String id, String value, Location place) {
    OntologyKey key =
        OntologyKey.named(id)
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "unknown key '"
                            + id
                            + "'"
                            + SpellingSuggestions.nearest(id, OntologyKey.ids())
                                .map(near -> "; did you mean '" + near + "'?")
                                .orElse("; remove it ('verisim kg template' lists the keys)")));
    Map<OntologyKey, Given> changed = new EnumMap<>(given);
    changed.put(key, new Given(normalised(key, value.strip(), place), place));
    return new OntologySettings(changed);
  }

  public OntologySettings with(OntologyKey key, Object value) {
    return with(key.id(), value.toString(), Location.NOWHERE);
  }

  public boolean isGiven(OntologyKey key) {
    return given.containsKey(key);
  }

  /** Where the key was given, if anywhere. */
  public Location place(OntologyKey key) {
    Given entry = given.get(key);
    return entry == null ? Location.NOWHERE : entry.place();
  }

  public String text(OntologyKey key) {
    Given entry = given.get(key);
    return entry == null ? key.byDefault() : entry.value();
  }

  public int whole(OntologyKey key) {
    return Integer.parseInt(text(key));
  }

  public double number(OntologyKey key) {
    return Double.parseDouble(text(key));
  }

  public boolean isOn(OntologyKey key) {
    return Boolean.parseBoolean(text(key));
  }

  public long seed() {
    return Long.parseLong(text(OntologyKey.SEED));
  }

  /** A refusal that names a key and its value, and then goes on with the complaint. */
  public InputException refusal(OntologyKey key, String complaint) {
    return new InputException(place(key), key + " is " + shown(key) + ", " + complaint);
  }

  /**
   * Refuses values that contradict each other.
   *
   * @param makesSchema false if the schema is read, so that its keys do not matter
   */
  public void validate(boolean makesSchema) {
    List<Diagnostic> errors = new ArrayList<>();
    if (makesSchema) {
      requireAtMost(AVG_CLASS_DEPTH, MAX_HIERARCHY_DEPTH, errors);
      requireAtMost(MAX_HIERARCHY_DEPTH, NUM_CLASSES, errors);
    }
    if (whole(NUM_ENTITIES) == 0 && isGiven(NUM_TRIPLES) && whole(NUM_TRIPLES) > 0) {
      errors.addAll(
          refusal(
                  NUM_TRIPLES,
                  "but num_entities is 0; raise that, or set both to 0 for the schema only")
              .diagnostics());
    }
    if (number(PROP_VALIDATION_TRIPLES) + number(PROP_TEST_TRIPLES) >= 1) {
      OntologyKey key = isGiven(PROP_TEST_TRIPLES) ? PROP_TEST_TRIPLES : PROP_VALIDATION_TRIPLES;
      errors.addAll(
          refusal(
                  key,
                  "which leaves nothing to train on; keep prop_validation_triples plus prop_test_triples below 1")
              .diagnostics());
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private void requireAtMost(OntologyKey lesser, OntologyKey greater, List<Diagnostic> errors) {
    if (number(lesser) > number(greater)) {
      errors.add(
          Diagnostic.error(
              place(isGiven(lesser) ? lesser : greater),
              "%s is %s, above %s, which is %s; lower the first or raise the second"
                  .formatted(lesser, shown(lesser), greater, shown(greater))));
    }
  }

  private String shown(OntologyKey key) {
    return text(key) + (isGiven(key) ? "" : " by default");
  }

  private static String normalised(OntologyKey key, String value, Location place) {
    return switch (key.type()) {
      case WHOLE, NUMBER -> numeral(key, value, place);
      case BOOLEAN, CHOICE -> {
        String word = usualWord(value.toLowerCase(Locale.ROOT));
        if (!key.choices().contains(word)) {
          throw new InputException(
              place,
              key + " cannot be '" + value + "'" + SpellingSuggestions.hint(value, key.choices()));
        }
        yield word;
      }
      case TEXT -> {
        if (key == OntologyKey.NAMESPACE && !NAMESPACE.matcher(value).matches()) {
          throw new InputException(
              place,
              "namespace cannot be '"
                  + value
                  + "'; use an IRI that ends in / or #, such as http://example.org/kg/");
        }
        yield value;
      }
    };
  }

  private static String usualWord(String word) {
    return switch (word) {
      case "yes", "on" -> "true";
      case "no", "off" -> "false";
      case "ttl", "n3" -> "turtle";
      case "nt", "n-triples" -> "ntriples";
      case "rdf", "rdfxml", "pretty-xml" -> "xml";
      default -> word;
    };
  }

  private static String numeral(OntologyKey key, String value, Location place) {
    boolean whole = key.type() == OntologyKey.Type.WHOLE;
    InputException refusal =
        new InputException(
            place,
            "%s cannot be '%s'; use a %s from %s to %s"
                .formatted(key, value, whole ? "whole number" : "number", key.least(), key.most()));
    try {
      BigDecimal number = new BigDecimal(value.replace("_", ""));
      if (Math.abs(number.scale()) > 400
          || number.compareTo(BigDecimal.valueOf(key.least())) < 0
          || number.compareTo(BigDecimal.valueOf(key.most())) > 0) {
        throw refusal;
      }
      return whole ? Long.toString(number.longValueExact()) : number.toPlainString();
    } catch (NumberFormatException | ArithmeticException notSuchANumber) {
      throw refusal;
    }
  }
}
