package org.verisim.emf.ecore;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageRegistryImpl;
import org.eclipse.emf.ecore.xml.namespace.XMLNamespacePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/** The packages that come with EMF, and the addresses under which files refer to them. */
public final class BuiltIns {
  private BuiltIns() {}

  /** The package that a namespace or the usual location of its .ecore file stands for, if any. */
  public static @Nullable EPackage at(String uri) {
    if (uri.equals(EcorePackage.eNS_URI) || isShipped(uri, "Ecore")) {
      return EcorePackage.eINSTANCE;
    } else if (uri.equals(XMLTypePackage.eNS_URI) || isShipped(uri, "XMLType")) {
      return XMLTypePackage.eINSTANCE;
    } else if (uri.equals(XMLNamespacePackage.eNS_URI) || isShipped(uri, "XMLNamespace")) {
      return XMLNamespacePackage.eINSTANCE;
    }
    return null;
  }

  /**
   * A registry that knows these packages alone, and initialises each when it is first asked for.
   */
  static EPackage.Registry registry() {
    return new EPackageRegistryImpl() {
      private static final long serialVersionUID = 1L;

      @Override
      protected @Nullable EPackage delegatedGetEPackage(@Nullable String uri) {
        return uri == null ? null : at(uri);
      }
    };
  }

  /** The element of a built-in package that a fragment names, if any. */
  public static synchronized @Nullable EObject find(EPackage builtIn, String fragment) {
    try {
      return builtIn.eResource().getEObject(fragment);
    } catch (RuntimeException malformed) {
      return null;
    }
  }

  /** Whether the element is part of one of these packages. */
  public static boolean owns(EObject element) {
    return !(element.eResource() instanceof EcoreFile);
  }

  /** The elements of Ecore itself that a reference of this type can lead to. */
  public static List<EObject> instancesOf(EClass type) {
    List<EObject> instances = new ArrayList<>();
    if (type.getEPackage() == EcorePackage.eINSTANCE) {
      EcorePackage.eINSTANCE.eResource().getAllContents().forEachRemaining(instances::add);
      instances.removeIf(
          element -> !(element instanceof ENamedElement) || !type.isInstance(element));
    }
    return instances;
  }

  static List<String> concreteClassNames() {
    return EcorePackage.eINSTANCE.getEClassifiers().stream()
        .filter(type -> type instanceof EClass eClass && !eClass.isAbstract())
        .map(EClassifier::getName)
        .toList();
  }

  private static boolean isShipped(String uri, String name) {
    return uri.endsWith("org.eclipse.emf.ecore/model/" + name + ".ecore");
  }
}
