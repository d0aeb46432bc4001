package org.verisim.benchmark;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/**
 * The floor: a program that only loads a model with plain EMF. Takes the metamodel and the model.
 */
final class EmfLoad {
  private EmfLoad() {}

  public static void main(String[] arguments) throws IOException {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    resources.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    for (Iterator<EObject> all =
            resources.getResource(URI.createFileURI(arguments[0]), true).getAllContents();
        all.hasNext(); ) {
      if (all.next() instanceof EPackage found) {
        resources.getPackageRegistry().putIfAbsent(found.getNsURI(), found);
      }
    }
    // The options that EMF recommends for large files.
    resources
        .createResource(URI.createFileURI(arguments[1]))
        .load(
            Map.of(
                XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                true,
                XMLResource.OPTION_DEFER_ATTACHMENT,
                true,
                XMLResource.OPTION_USE_XML_NAME_TO_FEATURE_MAP,
                new HashMap<>()));
  }
}
