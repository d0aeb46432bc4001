package org.verisim.emf.ecore;

import java.util.List;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;

/** What EMF does with a feature when it loads a model. */
public final class EcoreFeatures {
  private static final String QUERY_BASED = "org.eclipse.viatra.query.querybasedfeature";
  private static final String QUERY_BASED_BEFORE_VIATRA = "org.eclipse.incquery.querybasedfeature";

  private EcoreFeatures() {}

  /** The name of the VQL pattern that computes the feature, if any. */
  public static @Nullable String patternOf(EStructuralFeature feature) {
    EAnnotation annotation = feature.getEAnnotation(QUERY_BASED);
    annotation =
        annotation == null ? feature.getEAnnotation(QUERY_BASED_BEFORE_VIATRA) : annotation;
    return annotation == null ? null : annotation.getDetails().get("patternFQN");
  }

  public static boolean isFeatureMap(EStructuralFeature feature) {
    return feature.getEType() == EcorePackage.Literals.EFEATURE_MAP_ENTRY;
  }

  /** The feature map that holds the values of a feature made from an XML Schema group, if any. */
  public static @Nullable EStructuralFeature featureMapOf(EStructuralFeature feature) {
    if (!feature.isDerived()) {
      return null;
    }
    EStructuralFeature group = ExtendedMetaData.INSTANCE.getGroup(feature);
    EStructuralFeature map =
        group != null
            ? group
            : ExtendedMetaData.INSTANCE.getMixedFeature(feature.getEContainingClass());
    return map == feature ? null : map;
  }

  /** Whether graphs hold its values. A feature map's are held by its member features. */
  public static boolean isStored(EStructuralFeature feature) {
    if (feature == EcorePackage.Literals.EPACKAGE__EFACTORY_INSTANCE
        || feature == EcorePackage.Literals.EFACTORY__EPACKAGE
        || isFeatureMap(feature)) {
      return false;
    } else if (!feature.isDerived() || featureMapOf(feature) != null) {
      return true;
    }
    // EMF keeps the far end of a stored reference up to date, whatever its flags say.
    return feature instanceof EReference reference
        && !reference.isContainment()
        && patternOf(reference) == null
        && reference.getEOpposite() != null
        && !reference.getEOpposite().isDerived();
  }

  /** Whether a model file shows its values, rather than leaving them to the opposite end. */
  public static boolean isWritten(EStructuralFeature feature) {
    if (!isStored(feature) || (!feature.isChangeable() && !feature.isMany())) {
      return false;
    }
    if (!(feature instanceof EReference reference) || reference.isContainment()) {
      return true;
    }
    return !reference.isContainer()
        && (!reference.isTransient() || !hasPersistentOpposite(reference));
  }

  /** Whether EMF expects the links to be listed at the other end too. */
  public static boolean hasPersistentOpposite(EReference reference) {
    return reference.getEOpposite() != null && !reference.getEOpposite().isTransient();
  }

  /** The features in which its targets must differ: its eKeys, or the key of a map's entries. */
  public static List<? extends EStructuralFeature> keysOf(EReference reference) {
    if (reference.isContainment()
        && reference.getEType() instanceof EClass entry
        && "java.util.Map$Entry".equals(entry.getInstanceClassName())
        && entry.getEStructuralFeature("key") != null) {
      return List.of(entry.getEStructuralFeature("key"));
    }
    return reference.getEKeys();
  }

  /** Whether any object of Ecore's own can be its target, so that no model need hold one. */
  public static boolean pointsIntoEcore(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && !BuiltIns.owns(reference)
        && !reference.isContainment()
        && reference.getEOpposite() == null
        && reference.getEType() instanceof EClass target
        && target != EcorePackage.Literals.EOBJECT
        && !BuiltIns.instancesOf(target).isEmpty()
        && BuiltIns.instancesOf(target).size() >= reference.getLowerBound();
  }
}
