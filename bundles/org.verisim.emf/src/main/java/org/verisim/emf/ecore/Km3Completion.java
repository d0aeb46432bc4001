package org.verisim.emf.ecore;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.emf.datatypes.DataTypes;

/**
 * Completes metamodels that were converted from KM3, as those of the Atlantic Zoo were. Their
 * packages have no nsURI and their String and Integer no Java class, so EMF reads every value as
 * null. No tool can have registered such a package, so models may as well name a mended copy.
 */
final class Km3Completion {
  private Km3Completion() {}

  static void apply(EcoreFile file, Progress progress) {
    List<EPackage> anonymous =
        EcoreFiles.packagesOf(file).stream()
            .filter(one -> one.getNsURI() == null || one.getNsURI().isBlank())
            .toList();
    // A package that has an nsURI may be registered as it is, and then no copy would be looked at.
    boolean registrable =
        EcoreFiles.packagesOf(file).stream()
            .filter(one -> !anonymous.contains(one))
            .flatMap(one -> one.getEClassifiers().stream())
            .anyMatch(EClass.class::isInstance);
    List<String> typed = new ArrayList<>();
    for (EPackage ePackage : anonymous) {
      ePackage.setNsURI(EcoreMapping.namespaceOf(ePackage));
      ePackage.setNsPrefix(
          ePackage.getNsPrefix() == null ? ePackage.getName() : ePackage.getNsPrefix());
      for (EClassifier type : ePackage.getEClassifiers()) {
        if (!registrable
            && type instanceof EDataType
            && !(type instanceof EEnum)
            && type.getInstanceClassName() == null) {
          type.setInstanceClassName(DataTypes.javaClassSuggestedBy(String.valueOf(type.getName())));
          typed.add(type.getName());
        }
      }
    }
    if (!typed.isEmpty()) {
      file.markMended();
      progress.report(
          Diagnostic.warning(
              EcoreFile.locationOf(anonymous.get(0)),
              "this has no nsURI, and "
                  + String.join(", ", typed)
                  + " no instanceClassName, so EMF would read no values; generated XMI names a mended"
                  + " copy in the folder '"
                  + EcoreFile.MENDED_FOLDER
                  + "' beside it"));
    } else if (!anonymous.isEmpty()) {
      progress.report(
          Diagnostic.note(
              EcoreFile.locationOf(anonymous.get(0)),
              "this package has no nsURI, so models use its name in place of one"));
    }
  }
}
