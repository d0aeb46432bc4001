package org.verisim.tasks.dataset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.dataset.plan.CallSignature.Kind;
import org.verisim.dataset.plan.CallSignature.Parameter;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.GivenSettings;

/**
 * Gives each argument of a call its parameter. A named one goes by its name. Of the others, a range
 * fills the pair of bounds and the rest fill the free parameters in order, where a parameter that
 * takes a list takes all that are left.
 */
public final class ArgumentBinder {
  private static final Set<Kind> LISTS =
      Set.of(Kind.PROPERTIES, Kind.VALUES, Kind.NUMBERS, Kind.WEIGHTED);
  private static final String MIN = "min";
  private static final String MAX = "max";

  private final CallSignature signature;
  private final Map<Parameter, SettingPhrase> bound = new LinkedHashMap<>();

  private ArgumentBinder(CallSignature signature) {
    this.signature = signature;
  }

  static Map<Parameter, SettingPhrase> bind(
      CallSignature signature, List<SettingPhrase.Argument> arguments) {
    ArgumentBinder binding = new ArgumentBinder(signature);
    List<SettingPhrase> plain = new ArrayList<>();
    for (SettingPhrase.Argument argument : arguments) {
      if (argument.name() != null) {
        binding.named(argument.name(), argument.value());
      } else if (argument.value() instanceof SettingPhrase.Range range) {
        binding.range(range);
      } else {
        plain.add(argument.value());
      }
    }
    binding.inOrder(plain);
    return binding.bound;
  }

  /** The name that sets two bounds at once, as {@code length} does for {@code minLength}. */
  public static Optional<String> shorthand(CallSignature signature) {
    return bounded(signature)
        .filter(what -> !what.isEmpty())
        .map(what -> what.toLowerCase(Locale.ROOT));
  }

  /** What follows "min" and "max" in the names of the bounds. */
  private static Optional<String> bounded(CallSignature signature) {
    return signature.parameters().stream()
        .map(Parameter::name)
        .filter(name -> name.startsWith(MIN))
        .map(name -> name.substring(MIN.length()))
        .findFirst();
  }

  private void named(Located<String> name, SettingPhrase value) {
    if (shorthand(signature).filter(name.value()::equals).isPresent()) {
      range(
          value instanceof SettingPhrase.Range range
              ? range
              : new SettingPhrase.Range(value, value, value.location()));
    } else {
      put(name.value(), name.location(), value);
    }
  }

  private void range(SettingPhrase.Range range) {
    String what =
        bounded(signature)
            .orElseThrow(
                () ->
                    new InputException(
                        range.location(), "'" + signature.name() + "' takes no range; " + usage()));
    if (!PlanLiterals.isOpen(range.min())) {
      put(MIN + what, range.min().location(), range.min());
    }
    if (!PlanLiterals.isOpen(range.max())) {
      put(MAX + what, range.max().location(), range.max());
    }
  }

  private void inOrder(List<SettingPhrase> values) {
    for (int i = 0; i < values.size(); i++) {
      SettingPhrase value = values.get(i);
      Parameter free =
          signature.parameters().stream()
              .filter(parameter -> !bound.containsKey(parameter))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          value.location(),
                          "this is one argument too many for '"
                              + signature.name()
                              + "'; "
                              + usage()));
      if (LISTS.contains(free.kind()) && !(value instanceof SettingPhrase.Items)) {
        bound.put(
            free, new SettingPhrase.Items(values.subList(i, values.size()), value.location()));
        return;
      }
      bound.put(free, value);
    }
  }

  private void put(String name, Location place, SettingPhrase value) {
    Optional<Parameter> parameter = signature.parameter(name);
    if (parameter.isEmpty()) {
      List<String> known = names();
      shorthand(signature).ifPresent(known::add);
      throw new InputException(
          place,
          "'%s' has no parameter '%s'".formatted(signature.name(), name)
              + (known.isEmpty() ? "; " + usage() : SpellingSuggestions.hint(name, known)));
    }
    SettingPhrase earlier = bound.putIfAbsent(parameter.get(), value);
    if (earlier != null) {
      throw GivenSettings.repeated(name, place, earlier.location());
    }
  }

  private List<String> names() {
    return new ArrayList<>(signature.parameters().stream().map(Parameter::name).toList());
  }

  private String usage() {
    return names().isEmpty()
        ? "write it without arguments"
        : "it takes " + String.join(", ", names());
  }
}
