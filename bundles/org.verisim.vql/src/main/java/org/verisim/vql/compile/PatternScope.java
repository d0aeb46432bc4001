package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.verisim.base.SpellingSuggestions;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.PatternImport;
import org.verisim.vql.compile.VqlSource.Place;

/**
 * Finds patterns by name: in the caller's file, then its package, its imports, and by full name.
 */
public final class PatternScope {
  private final List<PatternSymbol> symbols = new ArrayList<>();
  private final Map<String, List<PatternSymbol>> byQualifiedName = new HashMap<>();

  void add(VqlSource source) {
    for (Definition definition : source.document().root().getPatterns()) {
      if (definition.getName() != null) {
        PatternSymbol symbol = new PatternSymbol(source, definition);
        symbols.add(symbol);
        byQualifiedName
            .computeIfAbsent(symbol.qualifiedName(), name -> new ArrayList<>())
            .add(symbol);
      }
    }
  }

  public List<PatternSymbol> in(VqlSource source) {
    return symbols.stream().filter(symbol -> symbol.source() == source).toList();
  }

  /** The patterns that a file can call, each by the shortest name that finds it. */
  public Map<String, PatternSymbol> callableFrom(VqlSource caller) {
    Map<String, PatternSymbol> callable = new LinkedHashMap<>();
    for (PatternSymbol symbol : symbols) {
      Stream.of(symbol.name(), symbol.qualifiedName())
          .filter(name -> find(caller, name).equals(Optional.of(symbol)))
          .findFirst()
          .ifPresent(name -> callable.put(name, symbol));
    }
    return callable;
  }

  List<PatternSymbol> named(String qualifiedName) {
    return byQualifiedName.getOrDefault(qualifiedName, List.of());
  }

  PatternSymbol resolve(VqlSource caller, String name, Place place) {
    PatternSymbol found =
        find(caller, name).orElseThrow(() -> caller.error(place, notFound(caller, name)));
    caller.mention(place, () -> found);
    return found;
  }

  void refuseDuplicate(PatternSymbol symbol) {
    for (PatternSymbol other : named(symbol.qualifiedName())) {
      if (other.equals(symbol)) {
        return;
      }
      if (other.source() == symbol.source() || !(other.isPrivate() || symbol.isPrivate())) {
        throw symbol
            .source()
            .error(
                symbol.place(),
                "the pattern '"
                    + symbol.name()
                    + "' is already defined at "
                    + other.location()
                    + "; rename one");
      }
    }
  }

  private Optional<PatternSymbol> find(VqlSource caller, String name) {
    List<PatternSymbol> candidates = new ArrayList<>(named(caller.packageName() + "." + name));
    for (Import each : caller.document().root().getImports()) {
      if (each instanceof PatternImport line && ("." + line.getName()).endsWith("." + name)) {
        candidates.addAll(named(line.getName()));
      }
    }
    candidates.addAll(named(name));
    return Stream.concat(
            candidates.stream().filter(symbol -> symbol.source() == caller),
            candidates.stream().filter(symbol -> !symbol.isPrivate()))
        .findFirst();
  }

  private String notFound(VqlSource caller, String name) {
    for (PatternSymbol symbol : symbols) {
      if (symbol.name().equals(name) || symbol.qualifiedName().equals(name)) {
        return symbol.isPrivate()
            ? "the pattern '"
                + name
                + "' is private to "
                + symbol.source().document().file()
                + "; remove 'private' there"
            : "the pattern '"
                + name
                + "' is in another package; did you mean '"
                + symbol.qualifiedName()
                + "'?";
      }
    }
    Set<String> known = callableFrom(caller).keySet();
    return "unknown pattern '"
        + name
        + "'"
        + (SpellingSuggestions.nearest(name, known).isPresent()
            ? SpellingSuggestions.hint(name, known)
            : "; define it, or add the .vql file that does to the constraints");
  }
}
