package org.verisim.dataset.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Spelling;
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.Signature;
import org.verisim.dataset.plan.Signature.Parameter;
import org.verisim.dataset.plan.Term;

/** The arguments of a call whose name and parameters the catalog has confirmed. */
public final class Arguments {
  private final Term.Call call;

  /** The noun says in messages what the signatures are of. */
  public Arguments(Term.Call call, List<Signature> among, String noun) {
    this.call = call;
    Signature signature =
        Catalog.find(among, call.name())
            .orElseThrow(
                () ->
                    fault(
                        "there is no "
                            + noun
                            + " '"
                            + call.name()
                            + "'"
                            + Spelling.hint(call.name(), Catalog.names(among))));
    List<String> known = signature.parameters().stream().map(Parameter::name).toList();
    call.arguments()
        .forEach(
            (key, value) ->
                Faults.require(
                    known.contains(key),
                    value.location(),
                    "'"
                        + call.name()
                        + "' takes no '"
                        + key
                        + "'"
                        + (known.isEmpty() ? "; remove it" : Spelling.hint(key, known))));
    for (Parameter parameter : signature.parameters()) {
      require(
          !parameter.required() || has(parameter.name()),
          "'"
              + call.name()
              + "' lacks '"
              + parameter.name()
              + "'; add it. "
              + parameter.description());
    }
  }

  /** A value with its weight. */
  public record Weighted(Term value, double weight) {}

  public String name() {
    return call.name();
  }

  public Location location() {
    return call.location();
  }

  public InputException fault(String message) {
    return new InputException(call.location(), message);
  }

  public void require(boolean condition, String complaint) {
    Faults.require(condition, call.location(), complaint);
  }

  public boolean has(String key) {
    return call.arguments().containsKey(key);
  }

  public Optional<Term> find(String key) {
    return Optional.ofNullable(call.arguments().get(key));
  }

  public Term get(String key) {
    return find(key).orElseThrow();
  }

  public double number(String key, double byDefault) {
    return find(key).map(Arguments::number).orElse(byDefault);
  }

  public static double number(Term term) {
    if (term instanceof Term.Numeral numeral && Double.isFinite(numeral.value().doubleValue())) {
      return numeral.value().doubleValue();
    }
    throw new InputException(term.location(), "a number is expected here");
  }

  /** A whole number from 0 to a limit. */
  public long count(String key, long byDefault, long most) {
    return find(key)
        .map(
            term -> {
              double value = number(term);
              Faults.require(
                  value >= 0 && value <= (double) most && value == Math.rint(value),
                  term.location(),
                  "'" + key + "' must be a whole number from 0 to " + most);
              return (long) value;
            })
        .orElse(byDefault);
  }

  public double share(String key, double byDefault) {
    double share = number(key, byDefault);
    require(share >= 0 && share <= 1, "'" + key + "' must lie between 0 and 1");
    return share;
  }

  public Term.Text text(String key) {
    return text(get(key));
  }

  public static Term.Text text(Term term) {
    if (term instanceof Term.Text text) {
      return text;
    }
    throw new InputException(term.location(), "a name or a string is expected here");
  }

  /** A single term counts as a list of one. */
  public List<Term> items(String key) {
    return find(key)
        .map(term -> term instanceof Term.Items items ? items.items() : List.of(term))
        .orElse(List.of());
  }

  public Map<String, Term> entries(String key) {
    if (!has(key)) {
      return Map.of();
    } else if (get(key) instanceof Term.Entries entries) {
      return entries.entries();
    }
    throw new InputException(
        get(key).location(), "'" + key + "' takes keys with values; write { key: value, ... }");
  }

  /** The settings for a user's class, as text. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    entries("settings").forEach((key, value) -> settings.put(key, spelling(value)));
    return Collections.unmodifiableMap(settings);
  }

  /** A list, whose values weigh the same, or entries from values to weights. */
  public List<Weighted> weighted(String key) {
    List<Weighted> all = new ArrayList<>();
    if (get(key) instanceof Term.Entries entries) {
      entries
          .entries()
          .forEach(
              (value, weight) ->
                  all.add(
                      new Weighted(
                          new Term.Text(value, weight.location()),
                          weight(number(weight), weight.location()))));
    } else {
      items(key).forEach(value -> all.add(new Weighted(value, 1)));
    }
    requireSome(all.stream().mapToDouble(Weighted::weight).sum(), get(key).location());
    return all;
  }

  public static double weight(double weight, Location location) {
    Faults.require(
        weight >= 0 && Double.isFinite(weight),
        location,
        "a weight cannot be " + weight + "; use 0 or more");
    return weight;
  }

  public static void requireSome(double totalWeight, Location location) {
    Faults.require(
        totalWeight > 0,
        location,
        "nothing can be drawn; give at least one value a weight above 0");
    Faults.require(
        Double.isFinite(totalWeight),
        location,
        "the weights are too large to add up; scale them down");
  }

  /** A constant's text. */
  public static String spelling(Term term) {
    if (term instanceof Term.Text text) {
      return text.value();
    } else if (term instanceof Term.Numeral numeral) {
      return Math.abs(numeral.value().scale()) > 99
          ? numeral.value().toString()
          : numeral.value().toPlainString();
    } else if (term instanceof Term.Flag flag) {
      return String.valueOf(flag.value());
    }
    throw new InputException(term.location(), "a single value is expected here");
  }
}
