package org.verisim.vql.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.SpellingSuggestions;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.ValueKind;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.QueryFile;

/** The classes, enumerations and data types that a file's imports let it name. */
public final class TypeScope {
  private final QueryVocabulary vocabulary;
  private final Set<String> imported = new HashSet<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Map<String, List<VariableType>> visible = new LinkedHashMap<>();
  private final List<VariableType.Data> enumerations = new ArrayList<>();
  private boolean importsFailed;

  TypeScope(QueryFile file, QueryVocabulary vocabulary) {
    this.vocabulary = vocabulary;
    for (Import each : file.getImports()) {
      if (each instanceof PackageImport line && line.getUri() != null) {
        String name = packageName(line.getUri());
        importsFailed |= name == null;
        imported.add(name);
        if (name != null && line.getAlias() != null) {
          aliases.put(line.getAlias(), name);
        }
      }
    }
    for (NodeType type : vocabulary.schema().types()) {
      if (imported.contains(type.packageName()) || uriOf(type).isEmpty()) {
        add(VariableType.of(type));
      }
    }
    for (Attribute attribute : vocabulary.schema().attributes()) {
      VariableType.Data type = new VariableType.Data(attribute.type());
      if (add(type) && type.kind() == ValueKind.ENUM) {
        enumerations.add(type);
      }
    }
    BuiltInTypes.ecore().stream()
        .filter(type -> !visible.containsKey(type.name()))
        .forEach(this::add);
  }

  private boolean add(VariableType type) {
    List<VariableType> namesakes = visible.computeIfAbsent(type.name(), name -> new ArrayList<>());
    boolean known =
        namesakes.stream()
            .anyMatch(
                each ->
                    type instanceof VariableType.Data ? each.agreesWith(type) : each.equals(type));
    return !known && namesakes.add(type);
  }

  @Nullable String packageName(String uri) {
    return vocabulary
        .packageNames()
        .getOrDefault(uri, uri.equals(QueryVocabulary.ECORE) ? "ecore" : null);
  }

  /** Empty for a package that has none, and so needs no import. */
  private String uriOf(NodeType type) {
    return vocabulary.packageNames().entrySet().stream()
        .filter(entry -> entry.getValue().equals(type.packageName()))
        .map(Map.Entry::getKey)
        .min(Comparator.naturalOrder())
        .orElse("");
  }

  public List<VariableType> all() {
    return visible.values().stream().flatMap(List::stream).toList();
  }

  /** The types of a name, within the package of an alias if one is given. */
  public List<VariableType> named(@Nullable String alias, String name) {
    return visible.getOrDefault(name, List.of()).stream()
        .filter(type -> isIn(alias, type))
        .toList();
  }

  /** A schema does not say which package declares a plain data type, so those are in every one. */
  public boolean isIn(@Nullable String alias, VariableType type) {
    if (alias == null) {
      return true;
    }
    if (type instanceof VariableType.Node node) {
      return node.nodeType() == null || node.nodeType().packageName().equals(aliases.get(alias));
    }
    return ((VariableType.Data) type)
        .dataType().choices().stream()
            .allMatch(
                choice ->
                    !(choice instanceof EnumLiteral literal)
                        || literal.enumeration().startsWith(aliases.get(alias) + "::"));
  }

  public Set<String> aliases() {
    return Collections.unmodifiableSet(aliases.keySet());
  }

  public List<VariableType.Data> enumerations() {
    return Collections.unmodifiableList(enumerations);
  }

  VariableType resolve(
      @Nullable String alias, String name, Function<String, InputException> error) {
    List<VariableType> found = named(alias, name);
    if (found.size() == 1 && (alias == null || aliases.containsKey(alias))) {
      return found.get(0);
    }
    if (importsFailed) {
      throw VqlSource.alreadyReported();
    }
    if (alias != null && !aliases.containsKey(alias)) {
      throw error.apply(
          "no import is called '" + alias + "'; add 'as " + alias + "' to the package's import");
    }
    if (!found.isEmpty()) {
      throw error.apply(
          "several packages have a type '" + name + "'; import one 'as p' and write p::" + name);
    }
    Optional<NodeType> elsewhere = vocabulary.schema().type(name);
    if (elsewhere.isPresent() && alias == null) {
      throw error.apply(
          "the package of class '"
              + name
              + "' is not imported; add import \""
              + uriOf(elsewhere.get())
              + '"');
    }
    List<String> known =
        all().stream().filter(type -> isIn(alias, type)).map(VariableType::name).toList();
    if (SpellingSuggestions.nearest(name, known).isEmpty()) {
      known = vocabulary.schema().types().stream().map(NodeType::name).toList();
    }
    throw error.apply("unknown class '" + name + "'" + SpellingSuggestions.hint(name, known));
  }
}
