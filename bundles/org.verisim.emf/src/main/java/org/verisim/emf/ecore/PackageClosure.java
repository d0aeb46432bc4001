package org.verisim.emf.ecore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.verisim.base.InputException;
import org.verisim.base.Progress;

/** The given packages and all that they depend on, checked for what no model can work around. */
final class PackageClosure {
  private final EcoreFiles files;
  private final Set<EPackage> packages = new LinkedHashSet<>();
  private final Set<EClass> classes = new LinkedHashSet<>();
  private final Deque<EClass> open = new ArrayDeque<>();

  PackageClosure(EcoreFiles files, Set<EPackage> given, Progress progress) {
    this.files = files;
    given.forEach(this::addPackage);
    while (!open.isEmpty()) {
      progress.checkCancelled();
      follow(open.remove());
    }
    requireSoundInheritance();
  }

  List<EPackage> packages() {
    return List.copyOf(packages);
  }

  List<EClass> classes() {
    return List.copyOf(classes);
  }

  private void addPackage(EPackage ePackage) {
    packages.add(ePackage);
    for (EClassifier classifier : ePackage.getEClassifiers()) {
      requireName(classifier);
      if (classifier instanceof EClass eClass) {
        addClass(eClass);
      }
    }
  }

  private void addClass(EClass eClass) {
    if (classes.add(eClass)) {
      open.add(eClass);
    }
  }

  private void follow(EClass eClass) {
    eClass.getESuperTypes().forEach(supertype -> reach(supertype, eClass));
    for (EStructuralFeature feature : eClass.getEStructuralFeatures()) {
      requireName(feature);
      if (feature.getEType() != null) {
        reach(feature.getEType(), feature);
      }
      if (feature instanceof EReference reference && reference.getEOpposite() != null) {
        files.requireResolved(reference.getEOpposite(), reference);
        reach(reference.getEOpposite().getEContainingClass(), reference);
      }
    }
  }

  private void reach(EClassifier type, ENamedElement user) {
    files.requireResolved(type, user);
    if (type.getEPackage() == null) {
      throw new InputException(
          EcoreFile.locationOf(user),
          "this refers to a class outside any package; move that class");
    } else if (!BuiltIns.owns(type)) {
      if (!packages.contains(type.getEPackage())) {
        EcoreFiles.packagesOf(type.eResource()).forEach(this::addPackage);
      }
    } else if (type instanceof EClass eClass) {
      // Only what is used, so that a reference to EObject does not bring in all of Ecore.
      packages.add(eClass.getEPackage());
      addClass(eClass);
      if (eClass == EcorePackage.Literals.EMODEL_ELEMENT) {
        addPackage(EcorePackage.eINSTANCE);
      }
    }
  }

  private static void requireName(ENamedElement element) {
    if (element.getName() == null || element.getName().isEmpty()) {
      throw new InputException(
          EcoreFile.locationOf(element),
          "this " + element.eClass().getName() + " has no name; give it one");
    }
  }

  /** Peels off the classes whose supertypes are all done; what remains lies on or below a cycle. */
  private void requireSoundInheritance() {
    Set<EClass> done = new HashSet<>();
    List<EClass> rest = new ArrayList<>(classes);
    for (int depth = 0; !rest.isEmpty(); depth++) {
      List<EClass> ready =
          rest.stream().filter(eClass -> done.containsAll(eClass.getESuperTypes())).toList();
      if (ready.isEmpty()) {
        throw cycleAbove(rest.get(0), done);
      } else if (depth > EcoreFile.MAX_DEPTH) {
        throw new InputException(
            EcoreFile.locationOf(ready.get(0)),
            "inheritance is deeper than the limit of " + EcoreFile.MAX_DEPTH + "; flatten it");
      }
      done.addAll(ready);
      rest.removeIf(done::contains);
    }
  }

  private static InputException cycleAbove(EClass start, Set<EClass> sound) {
    Set<EClass> seen = new HashSet<>();
    EClass eClass = start;
    while (seen.add(eClass)) {
      eClass =
          eClass.getESuperTypes().stream()
              .filter(up -> !sound.contains(up))
              .findFirst()
              .orElseThrow();
    }
    return new InputException(
        EcoreFile.locationOf(eClass),
        eClass.getName() + " inherits from itself; remove a supertype to break the cycle");
  }
}
