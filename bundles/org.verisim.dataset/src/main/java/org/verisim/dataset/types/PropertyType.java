package org.verisim.dataset.types;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.SpellingSuggestions;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.plan.PropertySpec;

/** The values that a property may take. */
public sealed interface PropertyType
    permits OrderedType,
        PropertyType.Plain,
        PropertyType.Text,
        PropertyType.Enumeration,
        PropertyType.Several,
        PropertyType.Fields {
  /** For messages, such as {@code integer from 0 to 9}. */
  String describe();

  /** Whether the value is of this type's Java class and within its limits. */
  boolean admits(Object value);

  /** Reads a value's text without regard to the limits; null if it is not of this kind. */
  default @Nullable Object parse(String text) {
    return null;
  }

  /** The value that a term spells, which must be within the limits. */
  default Object constant(PlanTerm term) {
    String text = CallArguments.spelling(term);
    Object value = parse(text);
    if (value == null || !admits(value)) {
      throw new InputException(
          term.location(),
          "'"
              + text
              + "' is not of the type "
              + describe()
              + (this instanceof Enumeration names
                  ? SpellingSuggestions.hint(text, names.values())
                  : "; change the value or the type"));
    }
    return value;
  }

  /** Types without limits. */
  enum Plain implements PropertyType {
    BOOLEAN,
    UUID;

    @Override
    public String describe() {
      return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean admits(Object value) {
      return this == BOOLEAN ? value instanceof Boolean : value instanceof java.util.UUID;
    }

    @Override
    public @Nullable Object parse(String text) {
      if (this == BOOLEAN) {
        return text.matches("true|false") ? Boolean.valueOf(text) : null;
      }
      return text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")
          ? java.util.UUID.fromString(text)
          : null;
    }
  }

  /** Strings. Lengths count code points. */
  record Text(int minLength, int maxLength, @Nullable Pattern pattern) implements PropertyType {
    public static final int ANY_LENGTH = Integer.MAX_VALUE;

    public boolean isLimited() {
      return minLength > 0 || maxLength < ANY_LENGTH || pattern != null;
    }

    @Override
    public String describe() {
      String lengths =
          maxLength < ANY_LENGTH
              ? " of " + minLength + " to " + maxLength + " characters"
              : minLength > 0 ? " of at least " + minLength + " characters" : "";
      return "string" + lengths + (pattern == null ? "" : " matching " + pattern);
    }

    @Override
    public boolean admits(Object value) {
      if (!(value instanceof String text)) {
        return false;
      }
      int length = text.codePointCount(0, text.length());
      return length >= minLength
          && length <= maxLength
          && (pattern == null || pattern.matcher(text).matches());
    }

    @Override
    public Object parse(String text) {
      return text;
    }
  }

  /** Some names. */
  record Enumeration(List<String> values) implements PropertyType {
    @Override
    public String describe() {
      return "enum";
    }

    @Override
    public boolean admits(Object value) {
      return value instanceof String name && values.contains(name);
    }

    @Override
    public Object parse(String text) {
      return text;
    }
  }

  /** A list, or a set if its elements are distinct. */
  record Several(PropertyType element, boolean distinct, int minSize, int maxSize)
      implements PropertyType {
    @Override
    public String describe() {
      return (distinct ? "set of " : "list of ") + element.describe();
    }

    @Override
    public boolean admits(Object value) {
      return value instanceof List<?> list
          && list.size() >= minSize
          && list.size() <= maxSize
          && list.stream().allMatch(element::admits)
          && (!distinct || new HashSet<>(list).size() == list.size());
    }
  }

  /** A record. Its values are only ever made field by field. */
  record Fields(List<PropertySpec> fields) implements PropertyType {
    @Override
    public String describe() {
      return "record";
    }

    @Override
    public boolean admits(Object value) {
      return false;
    }
  }
}
