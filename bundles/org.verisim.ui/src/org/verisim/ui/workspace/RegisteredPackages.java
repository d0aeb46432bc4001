package org.verisim.ui.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.osgi.framework.FrameworkUtil;

/** The packages of the installed plug-ins, as the .ecore files that Verisim reads. */
public final class RegisteredPackages {
  private static final Map<String, Path> EXPORTED = new HashMap<>();

  private RegisteredPackages() {}

  /** Saves a copy of the package, and beside it of those that it refers to, once a session. */
  public static synchronized Optional<Path> fileOf(String nsUri) {
    EPackage registered = EPackage.Registry.INSTANCE.getEPackage(nsUri);
    if (registered == null) {
      return Optional.empty();
    }
    EPackage root = (EPackage) EcoreUtil.getRootContainer(registered);
    String name =
        root.getName()
            + "-"
            + Integer.toHexString(String.valueOf(root.getNsURI()).hashCode())
            + ".ecore";
    if (!EXPORTED.containsKey(name)) {
      Path file =
          Platform.getStateLocation(FrameworkUtil.getBundle(RegisteredPackages.class))
              .append(name)
              .toFile()
              .toPath();
      EXPORTED.put(name, file);
      try {
        export(root, file);
      } catch (IOException e) {
        EXPORTED.remove(name);
        ILog.of(RegisteredPackages.class).warn("Cannot save the registered package " + nsUri, e);
      }
    }
    return Optional.ofNullable(EXPORTED.get(name));
  }

  private static void export(EPackage root, Path file) throws IOException {
    Resource copy =
        new EcoreResourceFactoryImpl().createResource(URI.createFileURI(file.toString()));
    copy.getContents().add(EcoreUtil.copy(root));
    copy.save(Map.of());
    for (EObject used : EcoreUtil.ExternalCrossReferencer.find(copy).keySet()) {
      if (EcoreUtil.getRootContainer(used) instanceof EPackage other && other.getNsURI() != null) {
        fileOf(other.getNsURI());
      }
    }
  }
}
