package org.verisim.emf.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.ocl.translation.InvariantTranslator;
import org.verisim.query.Constraint;

/** What feature maps, type arguments and symmetric references demand, stated in OCL. */
public final class ImpliedRules {
  /** The longest list that EMF searches item by item. */
  private static final int SEARCHED_LIST = 4;

  private ImpliedRules() {}

  /** The bounds of each feature map, which apply to its members together. */
  public static List<Constraint> ofFeatureMaps(EcoreMapping mapping) {
    List<Constraint> rules = new ArrayList<>();
    for (Feature map : mapping.schema().attributes()) {
      EStructuralFeature origin = mapping.origin(map);
      if (!EcoreFeatures.isFeatureMap(origin)
          || ExtendedMetaData.INSTANCE.isDocumentRoot(origin.getEContainingClass())) {
        continue;
      }
      List<Feature> members =
          map.owner().features().stream()
              .filter(feature -> !feature.isDerived() && isIn(mapping.origin(feature), origin))
              .toList();
      String size = members.isEmpty() ? "0" : joined(members, "->size()", " + ");
      String name = map.owner() + "_" + map.name();
      if (origin.getLowerBound() > 0) {
        String enough =
            origin.getLowerBound() == 1 && !members.isEmpty()
                ? joined(members, "->notEmpty()", " or ")
                : size + " >= " + origin.getLowerBound();
        rules.add(
            rule(mapping, map.owner(), name + "_lowerBound", map + " holds too little", enough));
      }
      if (origin.getUpperBound() > 0 && !members.isEmpty()) {
        String few = size + " <= " + origin.getUpperBound();
        rules.add(rule(mapping, map.owner(), name + "_upperBound", map + " holds too much", few));
      }
    }
    return rules;
  }

  /** A class that inherits {@code contents: T} with {@code T} bound to {@code Book} holds books. */
  public static List<Constraint> ofTypeArguments(EcoreMapping mapping) {
    List<Constraint> rules = new ArrayList<>();
    for (NodeType type : mapping.schema().types()) {
      for (Reference reference : type.references()) {
        EStructuralFeature origin = mapping.origin(reference);
        if (!reference.isDerived()
            && !type.isAbstract()
            && origin.getEGenericType().getETypeParameter() != null
            && mapping.origin(type).getFeatureType(origin).getERawType() instanceof EClass argument
            && mapping.has(argument)
            && !reference.target().conformsTo(mapping.type(argument))) {
          NodeType target = mapping.type(argument);
          String ocl =
              quoted(reference.name())
                  + "->forAll(oclIsKindOf("
                  + quoted(target.packageName())
                  + "::"
                  + quoted(target.name())
                  + "))";
          rules.add(
              rule(
                  mapping,
                  type,
                  type + "_" + reference.name(),
                  type + "." + reference.name() + " takes only " + target,
                  ocl));
        }
      }
    }
    return rules;
  }

  /** EMF adds a link to both ends, so an object that is its own peer would be listed twice. */
  public static List<Constraint> ofSymmetricReferences(EcoreMapping mapping) {
    return mapping.schema().references().stream()
        .filter(one -> one.equals(one.inverse()) && one.bounds().isMany())
        .map(
            one ->
                rule(
                    mapping,
                    one.owner(),
                    one.owner() + "_" + one.name() + "_noLoop",
                    "EMF cannot load a link from an object to itself in " + one,
                    quoted(one.name()) + "->excludes(self)"))
        .toList();
  }

  /**
   * Without generated code, EMF looks for a child in a list of more than four by the number of its
   * container feature, which differs in a class that inherits it from a second supertype. Its
   * validator then reports opposites that disagree, though they do not.
   */
  public static List<Constraint> ofInheritedContainers(EcoreMapping mapping) {
    List<Constraint> rules = new ArrayList<>();
    for (Reference list : mapping.schema().references()) {
      if (!list.isContainment()
          || list.isDerived()
          || !list.inverse().isDeclared()
          || list.bounds().upper() <= SEARCHED_LIST
          || list.bounds().lower() > SEARCHED_LIST) {
        continue;
      }
      EStructuralFeature container = mapping.origin(list.inverse());
      String missed =
          list.target().concreteSubtypes().stream()
              .filter(
                  type ->
                      !mapping.origin(type).getEPackage().equals(EcorePackage.eINSTANCE)
                          && mapping.origin(type).getFeatureID(container)
                              != container.getFeatureID())
              .map(
                  type ->
                      "oclIsTypeOf("
                          + quoted(type.packageName())
                          + "::"
                          + quoted(type.name())
                          + ")")
              .collect(Collectors.joining(" or "));
      if (!missed.isEmpty()) {
        rules.add(
            rule(
                mapping,
                list.owner(),
                list.owner() + "_" + list.name() + "_short",
                "without generated code, EMF's validator wrongly rejects more than "
                    + SEARCHED_LIST
                    + " objects in "
                    + list
                    + " if one inherits "
                    + list.inverse()
                    + " from a second supertype",
                quoted(list.name())
                    + "->size() <= "
                    + SEARCHED_LIST
                    + " or not "
                    + quoted(list.name())
                    + "->exists("
                    + missed
                    + ")"));
      }
    }
    return rules;
  }

  static Constraint rule(
      EcoreMapping mapping, NodeType type, String name, String message, String ocl) {
    return new Constraint(
        InvariantTranslator.violations(
            new EcoreOclDefinitions(mapping), type, name, ocl, type.location()),
        message);
  }

  private static boolean isIn(EStructuralFeature member, EStructuralFeature map) {
    List<EStructuralFeature> maps = new ArrayList<>();
    for (EStructuralFeature next = EcoreFeatures.featureMapOf(member);
        next != null && !maps.contains(next);
        next = EcoreFeatures.featureMapOf(next)) {
      maps.add(next);
    }
    return maps.contains(map);
  }

  private static String joined(List<Feature> members, String suffix, String separator) {
    return members.stream()
        .map(member -> quoted(member.name()) + suffix)
        .collect(Collectors.joining(separator));
  }

  private static String quoted(String name) {
    return "_'" + name.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }
}
