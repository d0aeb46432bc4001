package org.verisim.emf.rules;

import static org.eclipse.emf.ecore.EcorePackage.Literals.EFACTORY;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EGENERIC_TYPE;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EJAVA_OBJECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.datatypes.DataTypes;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.xml.SafeXml;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;

/** The classes and features that no file could carry, or that no file is meant to. */
public final class ImpliedExclusions {
  private final EcoreMapping mapping;
  private final Set<NodeType> types = new LinkedHashSet<>();
  private final Set<Feature> features = new LinkedHashSet<>();
  private final List<Diagnostic> notes = new ArrayList<>();

  public ImpliedExclusions(EcoreMapping mapping, List<Constraint> constraints, Progress progress) {
    this.mapping = mapping;
    mapping.features().stream().filter(feature -> !feature.isDerived()).forEach(this::judge);
    for (NodeType type : mapping.schema().types()) {
      progress.checkCancelled();
      judge(type);
    }
    constraints.forEach(this::judge);
  }

  public Set<NodeType> types() {
    return Collections.unmodifiableSet(types);
  }

  public Set<Feature> features() {
    return Collections.unmodifiableSet(features);
  }

  public List<Diagnostic> notes() {
    return Collections.unmodifiableList(notes);
  }

  private void judge(Feature feature) {
    EStructuralFeature origin = mapping.origin(feature);
    String obstacle = obstacle(origin);
    boolean needed = feature.bounds().lower() > 0;
    if (obstacle == null) {
      if (!needed && isBetterLeftUnset(origin) && !isNeededByOpposite(origin)) {
        features.add(feature);
      }
      return;
    }
    features.add(feature);
    boolean hasDefault = feature instanceof Attribute one && one.defaultValue() != null;
    if (needed && (!hasDefault || origin.isUnsettable())) {
      exclude(
          feature.owner(),
          feature.location(),
          "its required feature '" + feature.name() + "' " + obstacle);
    }
  }

  private void judge(NodeType type) {
    EClass origin = mapping.origin(type);
    if (origin == EGENERIC_TYPE
        || origin == EFACTORY
        || (XMLTypePackage.eNS_URI.equals(origin.getEPackage().getNsURI())
            && type.concreteSubtypes().stream().allMatch(NodeType::isBuiltIn))
        || ExtendedMetaData.INSTANCE.isDocumentRoot(origin)) {
      // These stand for the file or for a link, and not for anything in the model.
      types.add(type);
    } else if (!type.isAbstract() && !SafeXml.isName(type.name())) {
      types.add(type);
      notes.add(
          Diagnostic.note(type.location(), "'" + type + "' is left out: XML cannot spell it"));
    }
    for (Feature feature : type.isAbstract() ? List.<Feature>of() : type.features()) {
      if (!feature.isDerived()
          && origin.getEStructuralFeature(feature.name()) != mapping.origin(feature)) {
        if (feature.bounds().lower() > 0) {
          exclude(
              type,
              feature.location(),
              "it has two features named '" + feature.name() + "'; rename one");
        } else {
          features.add(feature);
        }
      }
    }
  }

  /** A rule that every instance of a class breaks. */
  private void judge(Constraint constraint) {
    for (List<Literal> body : constraint.pattern().bodies()) {
      if (body.size() == 1 && body.get(0) instanceof Literal.IsType every) {
        exclude(every.type(), constraint.location(), constraint.name() + " can never hold");
      }
    }
  }

  private void exclude(NodeType type, Location cause, String reason) {
    if (types.add(type) && !BuiltIns.owns(mapping.origin(type))) {
      notes.add(Diagnostic.note(cause, type + " cannot be instantiated: " + reason));
    }
  }

  /** Why a file cannot give the feature a value, if it cannot. */
  private static @Nullable String obstacle(EStructuralFeature feature) {
    if (!SafeXml.isName(feature.getName())) {
      return "has a name that XML cannot spell; rename it";
    } else if (feature.getEType() instanceof EEnum choice && choice.getELiterals().isEmpty()) {
      return "is of " + choice.getName() + ", which has no literals; add one";
    } else if (feature.getEType() instanceof EDataType type && !DataTypes.hasTextForm(type)) {
      return "is of "
          + type.getName()
          + (type.getInstanceClassName() == null
              ? ", which has no instanceClassName, so EMF reads no value of it; give it one"
              : ", which has no text form without generated code; make the feature optional");
    } else if (feature instanceof EReference reference && reference.getEOpposite() != null) {
      return linkObstacle(reference, reference.getEOpposite());
    }
    return EcoreFeatures.isWritten(feature) ? null : "is not changeable; give it a default";
  }

  private static @Nullable String linkObstacle(EReference reference, EReference opposite) {
    if (opposite.getEOpposite() != reference || !EcoreFeatures.isStored(opposite)) {
      boolean readAlone =
          !reference.isContainer()
              && EcoreFeatures.isWritten(reference)
              && (reference.isContainment() || opposite.isTransient());
      return readAlone ? null : "has an opposite that files do not hold; mend the eOpposite";
    }
    return setsLinks(reference, opposite) || setsLinks(opposite, reference)
        ? null
        : "is not changeable from either end; make it so";
  }

  /** Whether EMF makes every link from what this end says, given that the other does its part. */
  private static boolean setsLinks(EReference end, EReference other) {
    return EcoreFeatures.isWritten(end)
        && (end.isContainment()
            || other.isTransient()
            || (end.isMany() && !other.isMany())
            || EcoreFeatures.isWritten(other));
  }

  /** What a tool would never have saved. A required feature is written all the same. */
  private static boolean isBetterLeftUnset(EStructuralFeature feature) {
    if (feature.getEType() == EJAVA_OBJECT || EcoreRules.leavesUnset(feature)) {
      return true;
    }
    EReference opposite = feature instanceof EReference reference ? reference.getEOpposite() : null;
    boolean containment = feature instanceof EReference reference && reference.isContainment();
    return isUnsaved(feature) && (containment || opposite == null || isUnsaved(opposite));
  }

  private static boolean isUnsaved(EStructuralFeature feature) {
    return (feature.isTransient() || !feature.isChangeable())
        && EcoreFeatures.featureMapOf(feature) == null;
  }

  private static boolean isNeededByOpposite(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && reference.getEOpposite() != null
        && reference.getEOpposite().isRequired();
  }
}
