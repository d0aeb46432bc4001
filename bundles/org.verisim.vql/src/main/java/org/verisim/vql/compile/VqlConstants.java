package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.ValueKind;
import org.verisim.vql.ast.EnumValue;
import org.verisim.vql.ast.JavaConstant;
import org.verisim.vql.ast.Numeral;
import org.verisim.vql.ast.Text;
import org.verisim.vql.ast.Truth;
import org.verisim.vql.compile.VqlSource.Place;

/** Reads the values that are written out: numbers, strings, booleans and enum literals. */
final class VqlConstants {
  /** A value and its type. */
  record Typed(Object value, VariableType.Data type) {
    static Typed of(Object value) {
      ValueKind kind =
          value instanceof Long
              ? ValueKind.INTEGER
              : value instanceof Double
                  ? ValueKind.REAL
                  : value instanceof Boolean ? ValueKind.BOOLEAN : ValueKind.STRING;
      return new Typed(value, VariableType.of(kind));
    }
  }

  private VqlConstants() {}

  /**
   * The value of a constant; empty for anything else.
   *
   * @param expected tells which enumeration a bare {@code ::LITERAL} belongs to
   */
  static Optional<Typed> read(EObject element, Optional<VariableType> expected, VqlSource source) {
    if (element instanceof Numeral numeral) {
      return Optional.of(Typed.of(number(numeral, source)));
    } else if (element instanceof Text text) {
      return Optional.of(Typed.of(text.getValue()));
    } else if (element instanceof Truth truth) {
      return Optional.of(Typed.of(truth.isValue()));
    } else if (element instanceof EnumValue value) {
      List<VariableType.Data> candidates = enumerations(value, expected, source);
      return Optional.of(
          literal(candidates, value.getLiteral(), Place.of(value, "literal"), source));
    } else if (element instanceof JavaConstant constant) {
      String name = constant.getType() + "." + constant.getField();
      Object value =
          VqlFunctions.constant(name)
              .orElseThrow(
                  () ->
                      source.error(
                          Place.of(constant),
                          VqlFunctions.refusal("the Java constant '" + name + "'")));
      return Optional.of(Typed.of(value));
    }
    return Optional.empty();
  }

  private static Object number(Numeral numeral, VqlSource source) {
    String sign = numeral.isNegative() ? "-" : "";
    String text = numeral.getDigits().replace("_", "").toLowerCase(Locale.ROOT);
    try {
      if (text.startsWith("0x")) {
        return Long.parseLong(sign + text.substring(2), 16);
      }
      String digits = sign + text.replaceFirst("(b?[dfil])$", "");
      if (text.contains(".") || text.contains("e") || text.endsWith("d") || text.endsWith("f")) {
        return Double.parseDouble(digits) + 0.0; // no negative zero, which equals no other
      }
      return Long.parseLong(digits);
    } catch (NumberFormatException e) {
      throw source.error(
          Place.of(numeral),
          "the number "
              + numeral.getDigits()
              + " is malformed or beyond 64 bits; write it as a real number, like 1e30");
    }
  }

  private static List<VariableType.Data> enumerations(
      EnumValue value, Optional<VariableType> expected, VqlSource source) {
    List<VariableType.Data> all = source.types().enumerations();
    String name = value.getEnumeration();
    List<VariableType.Data> named =
        all.stream().filter(type -> name == null || type.name().equals(name)).toList();
    if (named.isEmpty() && name != null) {
      throw source.error(
          Place.of(value, "enumeration"),
          "no attribute has an enumeration '"
              + name
              + "'"
              + SpellingSuggestions.hint(name, all.stream().map(VariableType::name).toList()));
    }
    if (name != null) {
      source.mention(Place.of(value, "enumeration"), () -> named.get(0));
    }
    List<VariableType.Data> fitting =
        named.stream().filter(type -> expected.filter(type::agreesWith).isPresent()).toList();
    return fitting.isEmpty() ? named : fitting;
  }

  static Typed literal(
      List<VariableType.Data> enumerations, String name, Place place, VqlSource source) {
    List<Typed> found = new ArrayList<>();
    List<String> known = new ArrayList<>();
    for (VariableType.Data type : enumerations) {
      for (Object choice : type.dataType().choices()) {
        known.add(((EnumLiteral) choice).name());
        if (((EnumLiteral) choice).name().equals(name)) {
          found.add(new Typed(choice, type));
        }
      }
    }
    if (found.isEmpty()) {
      throw source.error(
          place, "unknown enum literal '" + name + "'" + SpellingSuggestions.hint(name, known));
    }
    if (found.size() > 1) {
      throw source.error(
          place,
          "several enumerations have a literal '"
              + name
              + "'; name one, as in "
              + found.get(0).type().name()
              + "::"
              + name);
    }
    source.mention(place, () -> found.get(0).value());
    return found.get(0);
  }
}
