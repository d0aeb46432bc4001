package org.verisim.run.problem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.query.Constraint;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.NameSelection;

/** Turns a {@code metamodel} block, which lists what to use, into a problem's exclusions. */
final class MetamodelChoice {
  private final ElementLookup elements;
  private final Progress progress;
  private final List<EPackage> wholePackages = new ArrayList<>();
  private final Set<ENamedElement> listed = new HashSet<>();
  private final Map<ENamedElement, Location> excluded = new LinkedHashMap<>();

  MetamodelChoice(
      List<NameSelection<ElementName>> block,
      ElementLookup elements,
      ErrorCollector errors,
      Progress progress) {
    this.elements = elements;
    this.progress = progress;
    if (block.isEmpty()) {
      wholePackages.addAll(elements.packages());
    }
    errors.each(block, entry -> read(entry, errors));
  }

  private void read(NameSelection<ElementName> entry, ErrorCollector errors) {
    if (entry instanceof NameSelection.WholePackage<ElementName> whole) {
      List<EPackage> packages = elements.packages(whole.name());
      wholePackages.addAll(packages);
      errors.each(
          whole.excluding(),
          name ->
              excluded.put(
                  elements.preferring(packages).element(name), name.classifier().location()));
    } else if (entry instanceof NameSelection.Single<ElementName> single) {
      listed.add(elements.element(single.name()));
    }
  }

  /** Looks names up with the chosen packages first. */
  ElementLookup elements() {
    return elements.preferring(wholePackages);
  }

  /** Excludes what is not chosen; returns the constraints that keep excluded literals out. */
  List<Constraint> applyTo(ProblemBuilder problem) {
    List<EClass> classes =
        elements.packages().stream()
            .flatMap(one -> one.getEClassifiers().stream())
            .filter(EClass.class::isInstance)
            .map(EClass.class::cast)
            .toList();
    Set<EClass> chosenOrAbove = new HashSet<>();
    for (EClass eClass : classes) {
      if (isChosen(eClass, eClass.getEPackage())) {
        chosenOrAbove.add(eClass);
        chosenOrAbove.addAll(eClass.getEAllSuperTypes());
      }
    }
    List<Constraint> constraints = new ArrayList<>();
    List<EStructuralFeature> kept = new ArrayList<>();
    for (EClass eClass : classes) {
      // An exclusion takes the subclasses along, which for EObject would be everything.
      boolean needed =
          eClass == EcorePackage.Literals.EOBJECT
              || (!excluded.containsKey(eClass) && chosenOrAbove.contains(eClass));
      if (!needed) {
        elements.typeOf(eClass).ifPresent(problem::exclude);
      }
      for (EStructuralFeature origin : eClass.getEStructuralFeatures()) {
        Feature feature = elements.featureOf(origin).orElse(null);
        if (feature == null || feature.isDerived()) {
          continue;
        }
        if (isChosen(origin)) {
          constraints.addAll(bannedLiterals(origin, feature));
        } else if (isDispensable(feature)) {
          problem.exclude(feature);
        } else if (needed && excluded.containsKey(origin)) {
          kept.add(origin);
        }
      }
    }
    noteKept(kept);
    return constraints;
  }

  private boolean isChosen(ENamedElement element, EPackage home) {
    return listed.contains(element)
        || (wholePackages.contains(home) && !excluded.containsKey(element));
  }

  private boolean isChosen(EStructuralFeature feature) {
    if (feature instanceof EReference reference && listed.contains(reference.getEOpposite())) {
      return true;
    }
    boolean typeIsOut = feature instanceof EAttribute && excluded.containsKey(feature.getEType());
    return !typeIsOut && isChosen(feature, feature.getEContainingClass().getEPackage());
  }

  private static boolean isDispensable(Feature feature) {
    return feature.bounds().lower() == 0;
  }

  private List<Constraint> bannedLiterals(EStructuralFeature origin, Feature feature) {
    if (!(feature instanceof Attribute attribute) || !(origin.getEType() instanceof EEnum choice)) {
      return List.of();
    }
    List<Constraint> bans = new ArrayList<>();
    for (Object value : attribute.type().choices()) {
      Location place = excluded.get(choice.getEEnumLiteral(value.toString()));
      if (place != null) {
        bans.add(
            ValueRules.forbid(
                attribute, value, "excluding " + choice.getName() + "." + value, place));
      }
    }
    return bans;
  }

  private void noteKept(List<EStructuralFeature> kept) {
    if (!kept.isEmpty()) {
      String names =
          kept.stream()
              .map(feature -> feature.getEContainingClass().getName() + "." + feature.getName())
              .collect(Collectors.joining(", "));
      progress.report(
          Diagnostic.note(
              excluded.getOrDefault(kept.get(0), Location.NOWHERE),
              "no model is valid without its required features, so these stay: " + names));
    }
  }
}
