package org.verisim.emf.rules;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage.Literals;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;

/**
 * What EMF's EcoreValidator demands of instances of Ecore's classes. Structure is ruled by
 * constraints, names differ because none is used twice, and features with a syntax of their own
 * stay unset. {@link BuiltInCompletion} supplies the types that come from Ecore itself.
 */
public final class EcoreRules {
  private record Rule(EClass context, String name, String ocl) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              Literals.ECLASS,
              "NoCircularSuperTypes",
              "self->closure(eSuperTypes)->excludes(self)"),
          new Rule(Literals.ECLASS, "InterfaceIsAbstract", "interface implies abstract"),
          new Rule(Literals.ETYPED_ELEMENT, "ValidLowerBound", "lowerBound >= 0"),
          new Rule(
              Literals.ETYPED_ELEMENT,
              "ConsistentBounds",
              "upperBound = -1 or (upperBound > 0 and upperBound >= lowerBound)"),
          new Rule(
              Literals.EATTRIBUTE, "HasDataType", "not eType->exists(oclIsKindOf(ecore::EClass))"),
          new Rule(Literals.EREFERENCE, "HasClass", "eType->exists(oclIsKindOf(ecore::EClass))"),
          new Rule(Literals.EREFERENCE, "ConsistentUnique", "unique"),
          new Rule(
              Literals.EREFERENCE,
              "MutualOpposite",
              "eOpposite->forAll(o | o <> self and o.eOpposite->includes(self))"),
          new Rule(
              Literals.EREFERENCE,
              "OppositeInType",
              "eOpposite->forAll(o | o.eContainingClass->forAll(c | self.eType->forAll(t | t = c)))"),
          new Rule(
              Literals.EREFERENCE,
              "OppositeNotTransient",
              "eOpposite->notEmpty() implies not transient"),
          new Rule(
              Literals.EREFERENCE,
              "SingleContainer",
              "eOpposite->exists(containment) implies (not containment and lowerBound = 0 and upperBound = 1)"));

  private static final List<EAttribute> NAMES =
      List.of(
          Literals.ENAMED_ELEMENT__NAME, Literals.EPACKAGE__NS_URI, Literals.EPACKAGE__NS_PREFIX);

  private static final Set<EStructuralFeature> LEFT_UNSET =
      Set.of(
          Literals.EANNOTATION__CONTENTS,
          Literals.EATTRIBUTE__ID,
          Literals.ECLASSIFIER__ETYPE_PARAMETERS,
          Literals.ECLASSIFIER__INSTANCE_CLASS_NAME,
          Literals.ECLASSIFIER__INSTANCE_TYPE_NAME,
          Literals.EDATA_TYPE__SERIALIZABLE,
          Literals.EENUM_LITERAL__LITERAL,
          Literals.EREFERENCE__EKEYS,
          Literals.ESTRUCTURAL_FEATURE__DEFAULT_VALUE_LITERAL);

  private EcoreRules() {}

  /** The rules for those of Ecore's classes that the schema has. Marks the names as distinct. */
  public static List<Constraint> apply(EcoreMapping mapping) {
    if (!mapping.has(Literals.ENAMED_ELEMENT) || !canOccur(mapping)) {
      return List.of();
    }
    NAMES.forEach(name -> mapping.attribute(name).asDistinct());
    return RULES.stream()
        .map(
            rule ->
                ImpliedRules.rule(
                    mapping,
                    mapping.type(rule.context()),
                    rule.context().getName() + "_" + rule.name(),
                    "Ecore demands: " + rule.ocl(),
                    rule.ocl()))
        .toList();
  }

  /**
   * False where the metamodel only points at Ecore's classes, which spares every search the rules.
   */
  private static boolean canOccur(EcoreMapping mapping) {
    NodeType element = mapping.type(Literals.EMODEL_ELEMENT);
    return mapping.schema().types().stream()
        .filter(type -> !type.isBuiltIn())
        .anyMatch(
            type ->
                type.conformsTo(element)
                    || type.references().stream()
                        .anyMatch(one -> one.isContainment() && one.target().isBuiltIn()));
  }

  static boolean leavesUnset(EStructuralFeature feature) {
    return LEFT_UNSET.contains(feature) || feature.getEType() == Literals.EGENERIC_TYPE;
  }
}
