package org.verisim.emf.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** The names that model files use for a metamodel's classes and features. */
public final class XmiNames {
  /**
   * A feature, with what the reader needs to know of it.
   *
   * @param listedAtBothEnds whether EMF expects the opposite end to list each link too
   */
  record Slot(Feature feature, EStructuralFeature origin, boolean listedAtBothEnds) {}

  private final EcoreMapping mapping;
  private final Map<String, Map<String, NodeType>> typesByNamespace = new LinkedHashMap<>();
  private final List<Map<String, Slot>> slotsByType = new ArrayList<>();
  private final List<List<Slot>> explicitByType = new ArrayList<>();

  public XmiNames(EcoreMapping mapping) {
    this.mapping = mapping;
    for (NodeType type : mapping.schema().types()) {
      EClass origin = mapping.origin(type);
      addType(EcoreMapping.namespaceOf(origin.getEPackage()), type);
      if (EcoreMapping.namespaceOf(origin.getEPackage()).equals(type.packageName())) {
        // Files of a package that has no nsURI may have no namespace at all.
        addType("", type);
      }
      Map<String, Slot> slots = new HashMap<>();
      List<Slot> explicit = new ArrayList<>();
      for (Feature feature : type.features()) {
        Slot slot = slotOf(feature);
        if (origin.getEStructuralFeature(feature.name()) == slot.origin()) {
          slots.put(feature.name(), slot);
        }
        if (isRequiredBeyondBounds(slot)) {
          explicit.add(slot);
        }
      }
      slotsByType.add(slots);
      explicitByType.add(explicit);
    }
  }

  EcoreMapping mapping() {
    return mapping;
  }

  Map<String, Map<String, NodeType>> typesByNamespace() {
    return typesByNamespace;
  }

  /** Whether a root can be in this namespace. */
  boolean isOwnNamespace(String namespace) {
    return typesByNamespace.getOrDefault(namespace, Map.of()).values().stream()
        .anyMatch(type -> !type.isBuiltIn());
  }

  @Nullable Slot slot(NodeType type, String name) {
    return slotsByType.get(type.id()).get(name);
  }

  /** The required features whose absence the schema's bounds would not reveal. */
  List<Slot> explicitlyRequired(NodeType type) {
    return explicitByType.get(type.id());
  }

  private void addType(String namespace, NodeType type) {
    typesByNamespace
        .computeIfAbsent(namespace, key -> new HashMap<>())
        .putIfAbsent(type.name(), type);
  }

  private Slot slotOf(Feature feature) {
    EStructuralFeature origin = mapping.origin(feature);
    boolean bothEnds =
        feature instanceof Reference reference
            && reference.inverse().isDeclared()
            && EcoreFeatures.hasPersistentOpposite((EReference) origin);
    return new Slot(feature, origin, bothEnds);
  }

  private static boolean isRequiredBeyondBounds(Slot slot) {
    EStructuralFeature origin = slot.origin();
    if (!origin.isRequired() || origin.isDerived() || slot.feature().isDerived()) {
      return false;
    }
    return slot.feature() instanceof Attribute attribute
        ? origin.isUnsettable() && attribute.defaultValue() != null
        : slot.feature().bounds().lower() < origin.getLowerBound();
  }
}
