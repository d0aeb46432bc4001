package org.verisim.tasks.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.ScopeCount;
import org.verisim.run.spec.ValueScope;
import org.verisim.run.spec.ValueScope.Sort;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.ScopeEntry;

/** Sorts the entries of a {@code scope} block into those on objects and those on values. */
final class ScopeReader {
  private final TokenValues words;
  private final List<ObjectScope> objectScopes = new ArrayList<>();
  private final List<ValueScope> valueScopes = new ArrayList<>();

  ScopeReader(List<ScopeEntry> entries, TokenValues words) {
    this.words = words;
    for (ScopeEntry entry : entries) {
      if (entry.getType() != null || entry.getKind().equals("node")) {
        readObjectScope(entry);
      } else {
        readValueScope(entry, Sort.valueOf(entry.getKind().toUpperCase(Locale.ROOT)));
      }
    }
  }

  List<ObjectScope> objectScopes() {
    return List.copyOf(objectScopes);
  }

  List<ValueScope> valueScopes() {
    return List.copyOf(valueScopes);
  }

  private void readObjectScope(ScopeEntry entry) {
    ElementName type = entry.getType() == null ? null : words.element(entry.getType());
    if (entry.isListed()) {
      words.error(words.at(entry), "objects cannot be listed; write a number or MIN..MAX");
    } else if (type != null && type.member() != null) {
      words.error(
          type.member().location(),
          "a scope counts the objects of a class; remove '." + type.member().value() + "'");
    } else {
      objectScopes.add(new ObjectScope(type, count(entry), words.at(entry)));
    }
  }

  private void readValueScope(ScopeEntry entry, Sort sort) {
    Location location = words.at(entry);
    if (valueScopes.stream()
        .anyMatch(
            other ->
                other.sort() == sort && (other instanceof ValueScope.Listed) == entry.isListed())) {
      words.error(location, "#" + entry.getKind() + " has such a scope already; merge the two");
    } else if (entry.isListed()) {
      List<Object> values =
          words.texts(entry, Literals.SCOPE_ENTRY__VALUES).stream()
              .map(word -> value(word, sort))
              .distinct()
              .toList();
      valueScopes.add(new ValueScope.Listed(sort, values, entry.isAdditional(), location));
    } else {
      valueScopes.add(new ValueScope.Counted(sort, count(entry), location));
    }
  }

  private Object value(Located<String> word, Sort sort) {
    if (words.isQuoted(word) != (sort == Sort.STRING)) {
      words.error(
          word.location(),
          sort == Sort.STRING
              ? "a string needs quotes; add them"
              : "write a number, without quotes");
      return word.value();
    }
    return switch (sort) {
      case INT -> words.whole(word, "an #int", Long.MIN_VALUE, Long.MAX_VALUE);
      case REAL -> Double.valueOf(word.value());
      case STRING -> word.value();
    };
  }

  private ScopeCount count(ScopeEntry entry) {
    Located<String> first = words.text(entry, Literals.SCOPE_ENTRY__MIN);
    Located<String> last = words.optionalText(entry, Literals.SCOPE_ENTRY__MAX);
    boolean open = first.value().equals("*");
    if (open && last != null) {
      words.error(first.location(), "a range cannot begin with *; begin it with 0");
    }
    int min = open ? 0 : limit(first);
    int max = last != null ? limit(last) : open ? ScopeCount.UNLIMITED : min;
    if (min > max) {
      words.error(
          words.at(entry), "the range %s..%s is empty; write %s..%s".formatted(min, max, max, min));
    }
    return new ScopeCount(min, max, entry.isAdditional());
  }

  private int limit(Located<String> word) {
    return word.value().equals("*") ? ScopeCount.UNLIMITED : words.atLeast(0, word, "a scope");
  }
}
