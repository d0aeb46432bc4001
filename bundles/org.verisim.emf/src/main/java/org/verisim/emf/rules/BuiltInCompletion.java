package org.verisim.emf.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage.Literals;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * What a model needs from Ecore itself, which the solver does not know: a target for a required
 * reference to an EClass, a type for an attribute. Writers ask for it; the graph stays as it is.
 */
public final class BuiltInCompletion {
  /** Repeats make the common types common. */
  private static final List<EObject> DATA_TYPES =
      List.of(
          Literals.ESTRING,
          Literals.ESTRING,
          Literals.ESTRING,
          Literals.ESTRING,
          Literals.EINT,
          Literals.EINT,
          Literals.EBOOLEAN,
          Literals.EDOUBLE,
          Literals.EDATE);

  private static final List<String> JAVA_CLASSES =
      List.of("java.lang.String", "java.util.Date", "java.math.BigDecimal", "java.net.URI");

  /** How many targets a reference needs, and the built-in elements that it can lead to. */
  private record Gap(int needed, List<ExternalTarget> targets) {}

  private final EcoreMapping mapping;
  private final Map<Reference, Gap> gaps = new HashMap<>();
  private final @Nullable Reference type;
  private final @Nullable Attribute className;

  public BuiltInCompletion(EcoreMapping mapping) {
    this.mapping = mapping;
    for (Reference reference : mapping.schema().references()) {
      EReference origin = (EReference) mapping.origin(reference);
      if (!reference.isDerived()
          && origin.getLowerBound() > reference.bounds().lower()
          && EcoreFeatures.pointsIntoEcore(origin)) {
        gaps.put(
            reference,
            gap(origin.getLowerBound(), BuiltIns.instancesOf(origin.getEReferenceType())));
      }
    }
    boolean hasEcore = mapping.has(Literals.ENAMED_ELEMENT);
    type = hasEcore ? mapping.reference(Literals.ETYPED_ELEMENT__ETYPE) : null;
    className = hasEcore ? mapping.attribute(Literals.ECLASSIFIER__INSTANCE_CLASS_NAME) : null;
    if (type != null) {
      gaps.put(type, gap(1, DATA_TYPES));
    }
  }

  /** Whether {@link #externals} may give more than the graph has. */
  public boolean completes(Reference reference) {
    return gaps.containsKey(reference);
  }

  /** The node's targets outside the model: those that it has, and those that it lacks. */
  public List<ExternalTarget> externals(Graph graph, int node, Reference reference) {
    List<ExternalTarget> present = graph.externals(node, reference);
    Gap gap = gaps.get(reference);
    if (gap == null
        || graph.degree(node, reference) >= gap.needed()
        || (reference.equals(type) && !needsDataType(graph, node))) {
      return present;
    }
    List<ExternalTarget> all = new ArrayList<>(present);
    for (int i = 0; graph.degree(node, reference) + all.size() < gap.needed(); i++) {
      ExternalTarget target = pick(gap.targets(), node, i);
      if (!all.contains(target)) {
        all.add(target);
      }
    }
    return all;
  }

  /** The value that an unset attribute must be given, if any. */
  public @Nullable Object value(Graph graph, int node, Attribute attribute) {
    boolean needed =
        attribute.equals(className)
            && is(graph, node, Literals.EDATA_TYPE)
            && !is(graph, node, Literals.EENUM)
            && !graph.isSet(node, mapping.attribute(Literals.ECLASSIFIER__INSTANCE_TYPE_NAME));
    return needed ? pick(JAVA_CLASSES, node, 0) : null;
  }

  /** An operation may be void, unless it returns many. */
  private boolean needsDataType(Graph graph, int node) {
    Object upperBound = graph.value(node, mapping.attribute(Literals.ETYPED_ELEMENT__UPPER_BOUND));
    return is(graph, node, Literals.EOPERATION)
        ? !Long.valueOf(1).equals(upperBound)
        : !is(graph, node, Literals.EREFERENCE);
  }

  private boolean is(Graph graph, int node, EClass eClass) {
    return graph.isInstance(node, mapping.type(eClass));
  }

  private static <T> T pick(List<T> items, int node, int offset) {
    return items.get((Math.floorMod(SeedStreams.mix(node), items.size()) + offset) % items.size());
  }

  private Gap gap(int needed, List<EObject> elements) {
    return new Gap(
        needed,
        elements.stream()
            .map(
                one ->
                    new ExternalTarget(
                        mapping.type(one.eClass()), EcoreUtil.getURI(one).toString()))
            .toList());
  }
}
