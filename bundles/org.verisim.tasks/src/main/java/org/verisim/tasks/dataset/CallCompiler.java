package org.verisim.tasks.dataset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.dataset.plan.CallSignature.Kind;
import org.verisim.dataset.plan.CallSignature.Parameter;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.tasks.script.SettingPhrase;
import org.verisim.tasks.settings.GivenSettings;
import org.verisim.tasks.settings.SettingPaths;
import org.verisim.tasks.settings.SettingValues;

/** Compiles generators, structures and the arguments of types, as their signatures say. */
record CallCompiler(SettingPaths places) {
  private static final Set<Kind> TABLES =
      Set.of(Kind.WEIGHTED, Kind.CASES, Kind.SETTINGS, Kind.VALUES);
  private static final String OTHERWISE = "otherwise";

  /** A word is always a generator, so that a misspelt one does not pass for a constant. */
  PlanTerm generator(SettingPhrase phrase) {
    if (!(phrase instanceof SettingPhrase.Call call) || PlanLiterals.isFlag(phrase)) {
      if (phrase instanceof SettingPhrase.Range || phrase instanceof SettingPhrase.Items) {
        String meant = phrase instanceof SettingPhrase.Range ? "uniform(a..b)" : "choice(a, b)";
        throw SettingValues.refusal(phrase, "a generator", "write " + meant);
      }
      return PlanLiterals.constant(phrase, "a constant");
    }
    if (call.isWord() && call.name().contains(".")) {
      return new PlanTerm.Call("copy", Map.of("of", reference(call)), call.location());
    }
    List<String> known = CallCatalog.names(CallCatalog.VALUE_GENERATORS);
    if (call.isWord() && SpellingSuggestions.nearest(call.name(), known).isEmpty()) {
      throw new InputException(
          call.location(),
          "there is no generator '%1$s'; write \"%1$s\" for that constant, copy(%1$s) for that property, or one of %2$s"
              .formatted(call.name(), String.join(", ", known)));
    }
    return call(call, CallCatalog.VALUE_GENERATORS, "generator");
  }

  static PlanTerm.Text reference(SettingPhrase.Call word) {
    return new PlanTerm.Text(word.name(), word.location());
  }

  PlanTerm.Call call(SettingPhrase phrase, List<CallSignature> among, String what) {
    List<String> known = CallCatalog.names(among);
    if (!(phrase instanceof SettingPhrase.Call call)) {
      throw SettingValues.refusal(phrase, "a " + what, "use one of " + String.join(", ", known));
    }
    CallSignature signature =
        CallCatalog.find(among, call.name())
            .orElseThrow(
                () ->
                    new InputException(
                        call.location(),
                        "there is no "
                            + what
                            + " '"
                            + call.name()
                            + "'"
                            + SpellingSuggestions.hint(call.name(), known)));
    return new PlanTerm.Call(
        call.name(), arguments(signature, call.arguments(), call.rows()), call.location());
  }

  Map<String, PlanTerm> arguments(
      CallSignature signature, List<SettingPhrase.Argument> given, List<SettingPhrase.Row> rows) {
    Map<String, PlanTerm> arguments = new LinkedHashMap<>();
    ArgumentBinder.bind(signature, given)
        .forEach((parameter, value) -> arguments.put(parameter.name(), argument(parameter, value)));
    if (!rows.isEmpty()) {
      table(signature, rows)
          .forEach((name, value) -> putOnce(arguments, name, value, value.location()));
    }
    return arguments;
  }

  private PlanTerm argument(Parameter parameter, SettingPhrase value) {
    String name = parameter.name();
    Function<SettingPhrase, PlanTerm> text =
        each -> new PlanTerm.Text(SettingValues.text(each, name), each.location());
    return switch (parameter.kind()) {
      case NUMBER -> numeral(value, name);
      case TEXT, PROPERTY -> text.apply(value);
      // In full, so that the plan runs wherever it is saved.
      case FILE ->
          new PlanTerm.Text(
              places.file(value, name).toAbsolutePath().normalize().toString(), value.location());
      case VALUE, SPAN -> PlanLiterals.constant(value, name);
      case PROPERTIES -> items(value, text);
      case VALUES, WEIGHTED -> items(value, each -> PlanLiterals.constant(each, "a value"));
      case NUMBERS -> items(value, each -> numeral(each, "each of " + name));
      case GENERATOR -> generator(value);
      case DEGREES -> call(value, CallCatalog.DEGREE_DISTRIBUTIONS, "degree distribution");
      case CASES, SETTINGS ->
          throw SettingValues.refusal(
              value, name, "write them after the call, as { key: value, ... }");
    };
  }

  private static PlanTerm numeral(SettingPhrase value, String what) {
    return new PlanTerm.Numeral(SettingValues.number(value, what), value.location());
  }

  private static PlanTerm items(SettingPhrase value, Function<SettingPhrase, PlanTerm> item) {
    List<SettingPhrase> all =
        value instanceof SettingPhrase.Items list ? list.items() : List.of(value);
    return new PlanTerm.Items(all.stream().map(item).toList(), value.location());
  }

  /** The arguments that the rows in braces stand for. */
  private Map<String, PlanTerm> table(CallSignature signature, List<SettingPhrase.Row> rows) {
    Location start = rows.get(0).key().location();
    if (signature.parameter("bounds").isPresent()) {
      return bins(rows, start);
    }
    Parameter parameter =
        signature.parameters().stream()
            .filter(each -> TABLES.contains(each.kind()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        start,
                        "'"
                            + signature.name()
                            + "' takes no rows in braces; put its arguments in parentheses"));
    Map<String, PlanTerm> arguments = new LinkedHashMap<>();
    Optional<SettingPhrase> firstValue =
        rows.stream().flatMap(row -> Optional.ofNullable(row.value()).stream()).findFirst();
    if (parameter.kind() == Kind.VALUES && firstValue.isPresent()) {
      throw new InputException(
          firstValue.get().location(),
          "'"
              + signature.name()
              + "' takes values without weights; weigh them with the generator choice { a: 3, b: 1 }");
    }
    if (firstValue.isEmpty()
        && (parameter.kind() == Kind.VALUES || parameter.kind() == Kind.WEIGHTED)) {
      SettingPhrase keys =
          new SettingPhrase.Items(rows.stream().map(SettingPhrase.Row::key).toList(), start);
      return Map.of(parameter.name(), argument(parameter, keys));
    }
    Map<String, PlanTerm> entries = new LinkedHashMap<>();
    arguments.put(parameter.name(), new PlanTerm.Entries(entries, start));
    for (SettingPhrase.Row row : rows) {
      Location place = row.key().location();
      if (parameter.kind() != Kind.CASES) {
        PlanTerm value =
            parameter.kind() == Kind.WEIGHTED
                ? weight(row)
                : PlanLiterals.constant(value(row, "value"), "a setting");
        putOnce(entries, PlanLiterals.key(row.key()), value, place);
      } else if (PlanLiterals.isWord(row.key(), OTHERWISE)) {
        putOnce(arguments, OTHERWISE, generator(value(row, "generator")), place);
      } else {
        for (SettingPhrase key :
            row.key() instanceof SettingPhrase.Items list ? list.items() : List.of(row.key())) {
          putOnce(
              entries, PlanLiterals.key(key), generator(value(row, "generator")), key.location());
        }
      }
    }
    return arguments;
  }

  private static Map<String, PlanTerm> bins(List<SettingPhrase.Row> rows, Location start) {
    List<PlanTerm> bounds = new ArrayList<>();
    String end = "";
    for (SettingPhrase.Row row : rows) {
      if (!(row.key() instanceof SettingPhrase.Range bin)) {
        throw SettingValues.refusal(row.key(), "a bin", "write a range, as in 0..10: 5");
      }
      if (bounds.isEmpty()) {
        bounds.add(PlanLiterals.constant(bin.min(), "a bound"));
      } else if (!PlanLiterals.key(bin.min()).equals(end)) {
        throw new InputException(
            bin.location(),
            "a bin must start where the one before it ends; start this one at "
                + end
                + ", or add one of weight 0");
      }
      bounds.add(PlanLiterals.constant(bin.max(), "a bound"));
      end = PlanLiterals.key(bin.max());
    }
    Map<String, PlanTerm> arguments = new LinkedHashMap<>();
    arguments.put("bounds", new PlanTerm.Items(bounds, start));
    arguments.put(
        "weights",
        new PlanTerm.Items(rows.stream().<PlanTerm>map(CallCompiler::weight).toList(), start));
    return arguments;
  }

  static PlanTerm.Numeral weight(SettingPhrase.Row row) {
    SettingPhrase weight = value(row, "weight");
    return new PlanTerm.Numeral(SettingValues.number(weight, "a weight"), weight.location());
  }

  private static SettingPhrase value(SettingPhrase.Row row, String what) {
    if (row.value() == null) {
      throw new InputException(
          row.key().location(), "this row has no " + what + "; add ':' and one");
    }
    return row.value();
  }

  private static void putOnce(
      Map<String, PlanTerm> map, String key, PlanTerm value, Location place) {
    PlanTerm earlier = map.putIfAbsent(key, value);
    if (earlier != null) {
      throw GivenSettings.repeated(key, place, earlier.location());
    }
  }
}
