package org.verisim.dataset.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.dataset.plan.CallSignature.Parameter;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.values.dictionary.ValueWeights;

/** The arguments of a call whose name and parameters the catalog has confirmed. */
public final class CallArguments {
  private final PlanTerm.Call call;

  /** The noun says in messages what the signatures are of. */
  public CallArguments(PlanTerm.Call call, List<CallSignature> among, String noun) {
    this.call = call;
    CallSignature signature =
        CallCatalog.find(among, call.name())
            .orElseThrow(
                () ->
                    fault(
                        "there is no "
                            + noun
                            + " '"
                            + call.name()
                            + "'"
                            + SpellingSuggestions.hint(call.name(), CallCatalog.names(among))));
    List<String> known = signature.parameters().stream().map(Parameter::name).toList();
    call.arguments()
        .forEach(
            (key, value) ->
                PlanFaults.require(
                    known.contains(key),
                    value.location(),
                    "'"
                        + call.name()
                        + "' takes no '"
                        + key
                        + "'"
                        + (known.isEmpty()
                            ? "; remove it"
                            : SpellingSuggestions.hint(key, known))));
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
  public record Weighted(PlanTerm value, double weight) {}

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
    PlanFaults.require(condition, call.location(), complaint);
  }

  public boolean has(String key) {
    return call.arguments().containsKey(key);
  }

  public Optional<PlanTerm> find(String key) {
    return Optional.ofNullable(call.arguments().get(key));
  }

  public PlanTerm get(String key) {
    return find(key).orElseThrow();
  }

  public double number(String key, double byDefault) {
    return find(key).map(CallArguments::number).orElse(byDefault);
  }

  public static double number(PlanTerm term) {
    if (term instanceof PlanTerm.Numeral numeral
        && Double.isFinite(numeral.value().doubleValue())) {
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
              PlanFaults.require(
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

  public PlanTerm.Text text(String key) {
    return text(get(key));
  }

  public static PlanTerm.Text text(PlanTerm term) {
    if (term instanceof PlanTerm.Text text) {
      return text;
    }
    throw new InputException(term.location(), "a name or a string is expected here");
  }

  /** A single term counts as a list of one. */
  public List<PlanTerm> items(String key) {
    return find(key)
        .map(term -> term instanceof PlanTerm.Items items ? items.items() : List.of(term))
        .orElse(List.of());
  }

  public Map<String, PlanTerm> entries(String key) {
    if (!has(key)) {
      return Map.of();
    } else if (get(key) instanceof PlanTerm.Entries entries) {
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
    if (get(key) instanceof PlanTerm.Entries entries) {
      entries
          .entries()
          .forEach(
              (value, weight) ->
                  all.add(
                      new Weighted(
                          new PlanTerm.Text(value, weight.location()),
                          ValueWeights.checked(number(weight), weight.location()))));
    } else {
      items(key).forEach(value -> all.add(new Weighted(value, 1)));
    }
    ValueWeights.requireSome(all.stream().mapToDouble(Weighted::weight).sum(), get(key).location());
    return all;
  }

  /** A constant's text. */
  public static String spelling(PlanTerm term) {
    if (term instanceof PlanTerm.Text text) {
      return text.value();
    } else if (term instanceof PlanTerm.Numeral numeral) {
      return Math.abs(numeral.value().scale()) > 99
          ? numeral.value().toString()
          : numeral.value().toPlainString();
    } else if (term instanceof PlanTerm.Flag flag) {
      return String.valueOf(flag.value());
    }
    throw new InputException(term.location(), "a single value is expected here");
  }
}
