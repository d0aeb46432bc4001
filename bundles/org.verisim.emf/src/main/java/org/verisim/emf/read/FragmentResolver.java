package org.verisim.emf.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.emf.datatypes.LiteralParser;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * Finds the node that an EMF fragment names: an xmi:id, an ID attribute, or a path whose steps are
 * positions ({@code @states.2}), keys ({@code @states[name='On']}) or, among Ecore's own elements,
 * names. Each look-up costs the length of the fragment; indexes are built on first use.
 */
final class FragmentResolver {
  private static final Pattern KEY = Pattern.compile("([^=,\\[]+)=(?:'([^']*)'|\"([^\"]*)\"|null)");

  private record Siblings(int owner, Reference reference, List<Attribute> keys) {}

  private final DocumentState document;
  private final Graph graph;
  private final Map<String, Integer> ids = new HashMap<>();
  private final Map<Siblings, Map<List<@Nullable Object>, Integer>> byKeys = new HashMap<>();
  private final Map<Integer, Map<String, Integer>> byName = new HashMap<>();
  private boolean identifiersIndexed;

  FragmentResolver(DocumentState document) {
    this.document = document;
    graph = document.graph();
  }

  void define(String id, int node) {
    Integer earlier = ids.putIfAbsent(id, node);
    if (earlier != null && earlier != node) {
      document.faultAt(node, () -> "the xmi:id '" + id + "' is used twice; change one");
    }
  }

  /** The node, or {@link Graph#NONE}. Call it once the whole file is read. */
  int find(String text, int start, int end) {
    if (start == end || text.charAt(start) != '/') {
      indexIdentifiers();
      return ids.getOrDefault(text.substring(start, end), Graph.NONE);
    }
    int stop = stepEnd(text, start + 1, end);
    int root = stop == start + 1 ? 0 : number(text, start + 1, stop);
    IntList roots = document.roots();
    int node = root >= 0 && root < roots.size() ? roots.get(root) : Graph.NONE;
    while (stop < end && node != Graph.NONE) {
      int from = stop + 1;
      stop = stepEnd(text, from, end);
      node =
          from < stop && text.charAt(from) == '@'
              ? featureStep(node, text, from + 1, stop)
              : childrenByName(node)
                  .getOrDefault(URI.decode(text.substring(from, stop)), Graph.NONE);
    }
    return node;
  }

  private int featureStep(int node, String text, int from, int stop) {
    List<Reference> references = graph.typeOf(node).references();
    for (int i = 0; i < references.size(); i++) {
      Reference reference = references.get(i);
      int after = from + reference.name().length();
      if (after > stop || !text.startsWith(reference.name(), from)) {
        continue;
      }
      char next = after == stop ? 0 : text.charAt(after);
      int index = next == 0 ? 0 : next == '.' ? number(text, after + 1, stop) : -1;
      if (next == '[') {
        return keyStep(node, reference, text.substring(after, stop));
      } else if (index >= 0 && index < graph.degree(node, reference)) {
        return graph.target(node, reference, index);
      }
    }
    return Graph.NONE;
  }

  private int keyStep(int node, Reference reference, String predicate) {
    List<Attribute> keys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (var key : KEY.matcher(predicate).results().toList()) {
      XmiNames.Slot slot = document.vocabulary().slot(reference.target(), key.group(1));
      if (slot == null || !(slot.feature() instanceof Attribute attribute)) {
        return Graph.NONE;
      }
      String quoted = key.group(2) == null ? key.group(3) : key.group(2);
      keys.add(attribute);
      values.add(quoted == null ? null : LiteralParser.parse(attribute.type(), URI.decode(quoted)));
    }
    return byKeys
        .computeIfAbsent(new Siblings(node, reference, keys), this::indexKeys)
        .getOrDefault(values, Graph.NONE);
  }

  private Map<List<@Nullable Object>, Integer> indexKeys(Siblings siblings) {
    Map<List<@Nullable Object>, Integer> index = new HashMap<>();
    for (int i = 0; i < graph.degree(siblings.owner(), siblings.reference()); i++) {
      int target = graph.target(siblings.owner(), siblings.reference(), i);
      List<@Nullable Object> values = new ArrayList<>();
      siblings.keys().forEach(key -> values.add(graph.value(target, key)));
      index.putIfAbsent(values, target);
    }
    return index;
  }

  /** A repeated name is followed by the number of its earlier uses, as in {@code get.1}. */
  private Map<String, Integer> childrenByName(int node) {
    return byName.computeIfAbsent(
        node,
        owner -> {
          Map<String, Integer> index = new HashMap<>();
          Map<String, Integer> uses = new HashMap<>();
          EcoreMapping mapping = document.vocabulary().mapping();
          EClass type = mapping.origin(graph.typeOf(owner));
          for (var containment : type.getEAllContainments()) {
            int count =
                mapping.has(containment) ? graph.degree(owner, mapping.reference(containment)) : 0;
            for (int i = 0; i < count; i++) {
              int child = graph.target(owner, mapping.reference(containment), i);
              String name = nameOf(child);
              int earlier = uses.merge(name, 1, Integer::sum) - 1;
              index.putIfAbsent(earlier == 0 ? name : name + "." + earlier, child);
            }
          }
          return index;
        });
  }

  private String nameOf(int node) {
    Object source = valueOf(node, EcorePackage.Literals.EANNOTATION__SOURCE);
    Object name = valueOf(node, EcorePackage.Literals.ENAMED_ELEMENT__NAME);
    return source != null ? "%" + source + "%" : Objects.toString(name, "%");
  }

  private @Nullable Object valueOf(int node, EStructuralFeature feature) {
    EcoreMapping mapping = document.vocabulary().mapping();
    return mapping.has(feature) ? graph.value(node, (Attribute) mapping.feature(feature)) : null;
  }

  private void indexIdentifiers() {
    if (identifiersIndexed) {
      return;
    }
    identifiersIndexed = true;
    for (Attribute attribute : graph.schema().attributes()) {
      for (int node = 0; attribute.isIdentifier() && node < graph.size(); node++) {
        Object value = graph.isSet(node, attribute) ? graph.value(node, attribute) : null;
        if (value != null) {
          ids.putIfAbsent(attribute.type().text(value), node);
        }
      }
    }
  }

  private static int stepEnd(String text, int from, int end) {
    int stop = from;
    while (stop < end && text.charAt(stop) != '/') {
      stop++;
    }
    return stop;
  }

  /** A position, or -1. */
  private static int number(String text, int from, int stop) {
    int number = from == stop || stop - from > 9 ? -1 : 0;
    for (int i = from; i < stop && number >= 0; i++) {
      int digit = text.charAt(i) - '0';
      number = digit < 0 || digit > 9 ? -1 : number * 10 + digit;
    }
    return number;
  }
}
