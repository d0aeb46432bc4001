package org.verisim.emf.rules;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EcorePackage;

/** Where Eclipse OCL keeps its expressions in an .ecore file. */
final class OclAnnotations {
  private OclAnnotations() {}

  /**
   * An element's OCL texts by their keys: names of invariants, {@code body}, {@code derivation}.
   */
  static Map<String, String> oclOf(EModelElement element) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (EAnnotation annotation : element.getEAnnotations()) {
      String source = String.valueOf(annotation.getSource());
      if (source.startsWith(EcorePackage.eNS_URI + "/OCL")
          || source.endsWith("/OCL")
          || source.equals("OCL")) {
        for (Map.Entry<String, String> detail : annotation.getDetails()) {
          texts.put(
              String.valueOf(detail.getKey()), detail.getValue() == null ? "" : detail.getValue());
        }
      }
    }
    return texts;
  }
}
