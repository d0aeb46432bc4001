package org.verisim.emf.ecore;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.emf.datatypes.DataTypes;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.SchemaBuilder;

/** Turns Ecore classes and features into those of a schema. Generic types are erased. */
final class SchemaTranslator {
  private final PackageClosure closure;
  private final boolean ecoreItself;
  private final Progress progress;
  private final SchemaBuilder builder = new SchemaBuilder();
  private final DataTypes dataTypes = new DataTypes();

  /** EMF heeds only the first ID attribute of each class. */
  private final Set<EAttribute> identifiers = new HashSet<>();

  private final Map<EClass, NodeType> types = new LinkedHashMap<>();
  private final Map<EStructuralFeature, Feature> features = new LinkedHashMap<>();

  SchemaTranslator(PackageClosure closure, boolean ecoreItself, Progress progress) {
    this.closure = closure;
    this.ecoreItself = ecoreItself;
    this.progress = progress;
  }

  EcoreMapping run() {
    closure.classes().forEach(this::addType);
    types.forEach(this::addSupertypes);
    findIdentifiers();
    types.forEach(
        (eClass, type) -> eClass.getEStructuralFeatures().forEach(one -> addFeature(type, one)));
    features.forEach(this::pair);
    features.keySet().forEach(this::markKeys);
    return new EcoreMapping(builder.build(), closure.packages(), types, features);
  }

  private void addType(EClass eClass) {
    progress.checkCancelled();
    NodeType type =
        builder
            .type(String.valueOf(eClass.getEPackage().getName()), eClass.getName())
            .at(EcoreFile.locationOf(eClass));
    if (eClass.isAbstract() || eClass.isInterface() || eClass == EcorePackage.Literals.EOBJECT) {
      type.asAbstract();
    }
    if (BuiltIns.owns(eClass) && !ecoreItself) {
      type.asBuiltIn();
    }
    if (eClass == EcorePackage.Literals.EGENERIC_TYPE) {
      type.asErased();
    }
    types.put(eClass, type);
  }

  private void addSupertypes(EClass eClass, NodeType type) {
    eClass.getESuperTypes().forEach(supertype -> type.extending(typeOf(supertype)));
    NodeType top = types.get(EcorePackage.Literals.EOBJECT);
    if (top != null && !top.equals(type) && eClass.getESuperTypes().isEmpty()) {
      type.extending(top);
    }
  }

  private void findIdentifiers() {
    if (closure.classes().stream()
        .flatMap(eClass -> eClass.getEAttributes().stream())
        .anyMatch(EAttribute::isID)) {
      for (EClass eClass : closure.classes()) {
        progress.checkCancelled();
        identifiers.add(eClass.getEIDAttribute());
      }
    }
  }

  private void addFeature(NodeType owner, EStructuralFeature feature) {
    progress.checkCancelled();
    if (feature instanceof EReference reference && feature.getEType() instanceof EClass target) {
      features.put(feature, reference(owner, reference, typeOf(target)));
    } else if (feature instanceof EAttribute attribute
        && feature.getEType() instanceof EDataType type) {
      features.put(feature, attribute(owner, attribute, type));
    } else {
      String problem =
          nameOf(feature)
              + " needs "
              + (feature instanceof EReference ? "a class" : "a data type")
              + " as its eType";
      if (feature.isRequired() && !feature.isDerived()) {
        throw new InputException(EcoreFile.locationOf(feature), problem + "; give it one");
      }
      warn(feature, problem + "; it is left out");
    }
  }

  private Reference reference(NodeType owner, EReference origin, NodeType target) {
    Reference reference =
        builder
            .reference(owner, origin.getName(), target, boundsOf(origin))
            .at(EcoreFile.locationOf(origin));
    if (!EcoreFeatures.isStored(origin)) {
      return reference.asDerived();
    }
    return origin.isContainment() ? reference.asContainment() : reference;
  }

  private Attribute attribute(NodeType owner, EAttribute origin, EDataType type) {
    Attribute attribute =
        builder
            .attribute(owner, origin.getName(), dataTypes.translate(type), boundsOf(origin))
            .withDefault(dataTypes.defaultOf(origin))
            .at(EcoreFile.locationOf(origin));
    if (!EcoreFeatures.isStored(origin)) {
      return attribute.asDerived();
    }
    if (origin.isMany() && !origin.isUnique()) {
      return attribute.asRepeating();
    }
    return !origin.isMany() && identifiers.contains(origin) ? attribute.asIdentifier() : attribute;
  }

  /** The bounds that EMF's validator applies, less what the solver is not to provide. */
  private Bounds boundsOf(EStructuralFeature feature) {
    int upper = feature.getUpperBound();
    upper =
        !feature.isMany() ? Math.abs(Integer.signum(upper)) : upper < 0 ? Bounds.UNBOUNDED : upper;
    int lower = Math.max(0, feature.getLowerBound());
    if (lower > upper && !feature.isMany()) {
      warn(feature, nameOf(feature) + " has a lowerBound above its upperBound; one value is given");
      return Bounds.ONE;
    }
    boolean mirrored =
        feature.isDerived()
            && EcoreFeatures.isStored(feature)
            && EcoreFeatures.featureMapOf(feature) == null;
    boolean suppliedElsewhere =
        mirrored
            || (!ecoreItself && EcoreFeatures.pointsIntoEcore(feature))
            || (!feature.isDerived() && !EcoreFeatures.isStored(feature));
    return new Bounds(suppliedElsewhere ? 0 : lower, upper);
  }

  private void pair(EStructuralFeature origin, Feature feature) {
    if (!(origin instanceof EReference reference) || feature.isDerived()) {
      return;
    }
    EReference opposite = reference.getEOpposite();
    if (!(features.get(opposite) instanceof Reference inverse) || inverse.isDerived()) {
      return;
    }
    if (opposite.getEOpposite() != reference) {
      warn(
          reference,
          nameOf(opposite)
              + " does not name "
              + nameOf(reference)
              + " as its eOpposite in return;"
              + " set both ends");
    } else if (reference.isContainment() && opposite.isContainment()) {
      throw new InputException(
          feature.location(),
          nameOf(reference) + " and its opposite are both containments; make one of them plain");
    } else {
      builder.opposites((Reference) feature, inverse);
    }
  }

  /** Keys with many values are kept apart by never using a value twice, which needs no search. */
  private void markKeys(EStructuralFeature origin) {
    List<? extends EStructuralFeature> keys =
        origin instanceof EReference reference && reference.isMany()
            ? EcoreFeatures.keysOf(reference)
            : List.of();
    for (EStructuralFeature key : keys) {
      if (features.get(key) instanceof Attribute attribute && attribute.type().isPlentiful()) {
        attribute.asDistinct();
      }
    }
  }

  private NodeType typeOf(EClass eClass) {
    return Objects.requireNonNull(types.get(eClass));
  }

  private void warn(EStructuralFeature feature, String message) {
    progress.report(Diagnostic.warning(EcoreFile.locationOf(feature), message));
  }

  private static String nameOf(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }
}
