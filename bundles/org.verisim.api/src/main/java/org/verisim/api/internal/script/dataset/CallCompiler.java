package org.verisim.api.internal.script.dataset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.verisim.api.internal.script.settings.Constants;
import org.verisim.api.internal.script.settings.GivenSettings;
import org.verisim.api.internal.script.settings.Places;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Spelling;
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.Signature;
import org.verisim.dataset.plan.Signature.Kind;
import org.verisim.dataset.plan.Signature.Parameter;
import org.verisim.dataset.plan.Term;
import org.verisim.vsconfig.task.Phrase;

/** Compiles generators, structures and the arguments of types, as their signatures say. */
record CallCompiler(Places places) {
  private static final Set<Kind> TABLES =
      Set.of(Kind.WEIGHTED, Kind.CASES, Kind.SETTINGS, Kind.VALUES);
  private static final String OTHERWISE = "otherwise";

  /** A word is always a generator, so that a misspelt one does not pass for a constant. */
  Term generator(Phrase phrase) {
    if (!(phrase instanceof Phrase.Call call) || Literals.isFlag(phrase)) {
      if (phrase instanceof Phrase.Range || phrase instanceof Phrase.Items) {
        String meant = phrase instanceof Phrase.Range ? "uniform(a..b)" : "choice(a, b)";
        throw Constants.refusal(phrase, "a generator", "write " + meant);
      }
      return Literals.constant(phrase, "a constant");
    }
    if (call.isWord() && call.name().contains(".")) {
      return new Term.Call("copy", Map.of("of", reference(call)), call.location());
    }
    List<String> known = Catalog.names(Catalog.VALUE_GENERATORS);
    if (call.isWord() && Spelling.nearest(call.name(), known).isEmpty()) {
      throw new InputException(
          call.location(),
          "there is no generator '%1$s'; write \"%1$s\" for that constant, copy(%1$s) for that property, or one of %2$s"
              .formatted(call.name(), String.join(", ", known)));
    }
    return call(call, Catalog.VALUE_GENERATORS, "generator");
  }

  static Term.Text reference(Phrase.Call word) {
    return new Term.Text(word.name(), word.location());
  }

  Term.Call call(Phrase phrase, List<Signature> among, String what) {
    List<String> known = Catalog.names(among);
    if (!(phrase instanceof Phrase.Call call)) {
      throw Constants.refusal(phrase, "a " + what, "use one of " + String.join(", ", known));
    }
    Signature signature =
        Catalog.find(among, call.name())
            .orElseThrow(
                () ->
                    new InputException(
                        call.location(),
                        "there is no "
                            + what
                            + " '"
                            + call.name()
                            + "'"
                            + Spelling.hint(call.name(), known)));
    return new Term.Call(
        call.name(), arguments(signature, call.arguments(), call.rows()), call.location());
  }

  Map<String, Term> arguments(
      Signature signature, List<Phrase.Argument> given, List<Phrase.Row> rows) {
    Map<String, Term> arguments = new LinkedHashMap<>();
    Arguments.bind(signature, given)
        .forEach((parameter, value) -> arguments.put(parameter.name(), argument(parameter, value)));
    if (!rows.isEmpty()) {
      table(signature, rows)
          .forEach((name, value) -> putOnce(arguments, name, value, value.location()));
    }
    return arguments;
  }

  private Term argument(Parameter parameter, Phrase value) {
    String name = parameter.name();
    Function<Phrase, Term> text =
        each -> new Term.Text(Constants.text(each, name), each.location());
    return switch (parameter.kind()) {
      case NUMBER -> numeral(value, name);
      case TEXT, PROPERTY -> text.apply(value);
      // In full, so that the plan runs wherever it is saved.
      case FILE ->
          new Term.Text(
              places.file(value, name).toAbsolutePath().normalize().toString(), value.location());
      case VALUE, SPAN -> Literals.constant(value, name);
      case PROPERTIES -> items(value, text);
      case VALUES, WEIGHTED -> items(value, each -> Literals.constant(each, "a value"));
      case NUMBERS -> items(value, each -> numeral(each, "each of " + name));
      case GENERATOR -> generator(value);
      case DEGREES -> call(value, Catalog.DEGREE_DISTRIBUTIONS, "degree distribution");
      case CASES, SETTINGS ->
          throw Constants.refusal(value, name, "write them after the call, as { key: value, ... }");
    };
  }

  private static Term numeral(Phrase value, String what) {
    return new Term.Numeral(Constants.number(value, what), value.location());
  }

  private static Term items(Phrase value, Function<Phrase, Term> item) {
    List<Phrase> all = value instanceof Phrase.Items list ? list.items() : List.of(value);
    return new Term.Items(all.stream().map(item).toList(), value.location());
  }

  /** The arguments that the rows in braces stand for. */
  private Map<String, Term> table(Signature signature, List<Phrase.Row> rows) {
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
    Map<String, Term> arguments = new LinkedHashMap<>();
    Optional<Phrase> firstValue =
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
      Phrase keys = new Phrase.Items(rows.stream().map(Phrase.Row::key).toList(), start);
      return Map.of(parameter.name(), argument(parameter, keys));
    }
    Map<String, Term> entries = new LinkedHashMap<>();
    arguments.put(parameter.name(), new Term.Entries(entries, start));
    for (Phrase.Row row : rows) {
      Location place = row.key().location();
      if (parameter.kind() != Kind.CASES) {
        Term value =
            parameter.kind() == Kind.WEIGHTED
                ? weight(row)
                : Literals.constant(value(row, "value"), "a setting");
        putOnce(entries, Literals.key(row.key()), value, place);
      } else if (Literals.isWord(row.key(), OTHERWISE)) {
        putOnce(arguments, OTHERWISE, generator(value(row, "generator")), place);
      } else {
        for (Phrase key :
            row.key() instanceof Phrase.Items list ? list.items() : List.of(row.key())) {
          putOnce(entries, Literals.key(key), generator(value(row, "generator")), key.location());
        }
      }
    }
    return arguments;
  }

  private static Map<String, Term> bins(List<Phrase.Row> rows, Location start) {
    List<Term> bounds = new ArrayList<>();
    String end = "";
    for (Phrase.Row row : rows) {
      if (!(row.key() instanceof Phrase.Range bin)) {
        throw Constants.refusal(row.key(), "a bin", "write a range, as in 0..10: 5");
      }
      if (bounds.isEmpty()) {
        bounds.add(Literals.constant(bin.min(), "a bound"));
      } else if (!Literals.key(bin.min()).equals(end)) {
        throw new InputException(
            bin.location(),
            "a bin must start where the one before it ends; start this one at "
                + end
                + ", or add one of weight 0");
      }
      bounds.add(Literals.constant(bin.max(), "a bound"));
      end = Literals.key(bin.max());
    }
    Map<String, Term> arguments = new LinkedHashMap<>();
    arguments.put("bounds", new Term.Items(bounds, start));
    arguments.put(
        "weights", new Term.Items(rows.stream().<Term>map(CallCompiler::weight).toList(), start));
    return arguments;
  }

  static Term.Numeral weight(Phrase.Row row) {
    Phrase weight = value(row, "weight");
    return new Term.Numeral(Constants.number(weight, "a weight"), weight.location());
  }

  private static Phrase value(Phrase.Row row, String what) {
    if (row.value() == null) {
      throw new InputException(
          row.key().location(), "this row has no " + what + "; add ':' and one");
    }
    return row.value();
  }

  private static void putOnce(Map<String, Term> map, String key, Term value, Location place) {
    Term earlier = map.putIfAbsent(key, value);
    if (earlier != null) {
      throw GivenSettings.repeated(key, place, earlier.location());
    }
  }
}
