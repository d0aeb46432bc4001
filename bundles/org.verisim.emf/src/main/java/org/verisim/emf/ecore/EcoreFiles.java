package org.verisim.emf.ecore;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.base.files.UserPaths;

/**
 * The .ecore files of one metamodel. It finds the files that they refer to, by path, by workspace
 * location or by namespace, on the local disk alone: no address is ever fetched.
 */
final class EcoreFiles extends ResourceSetImpl {
  private final List<EcoreFile> files = new ArrayList<>();
  private final Progress progress;

  EcoreFiles(Progress progress) {
    this.progress = progress;
    // Cut off from the global registry, so that results do not depend on what else is installed.
    setPackageRegistry(BuiltIns.registry());
  }

  /** The packages of the given files, sub-packages included. */
  Set<EPackage> loadAll(List<Path> paths) {
    Set<EPackage> packages = new LinkedHashSet<>();
    for (Path path : paths) {
      String name = path.toString();
      boolean meansEcore =
          (name.equals("ecore") && !Files.isRegularFile(path))
              || name.replace('\\', '/').equals(EcorePackage.eNS_URI.replace("//", "/"));
      if (meansEcore) {
        packages.add(EcorePackage.eINSTANCE);
      } else {
        packages.addAll(packagesOf(load(UserPaths.resolve(path, progress))));
      }
    }
    return packages;
  }

  /** The packages of a file; a copy of Ecore stands for the built-in one. */
  static List<EPackage> packagesOf(Resource file) {
    List<EPackage> packages = new ArrayList<>();
    file.getContents().stream()
        .filter(EPackage.class::isInstance)
        .forEach(root -> collect((EPackage) root, packages));
    return packages;
  }

  /** Refuses a reference that could not be resolved, and says which file to add or mend. */
  void requireResolved(EObject target, EObject source) {
    if (!target.eIsProxy()) {
      return;
    }
    URI address = ((InternalEObject) target).eProxyURI();
    URI file = address.trimFragment();
    String message =
        getResource(file, true) instanceof EcoreFile found
            ? found.missing(String.valueOf(address.fragment()))
            : "cannot find '"
                + (file.isFile() ? URI.decode(file.path()) : file)
                + "'"
                + (BuiltIns.at(file.toString()) == null
                    ? ", which this refers to; name its .ecore file after the first one"
                    : " " + address.fragment() + "; check the name");
    throw new InputException(EcoreFile.locationOf(source), message);
  }

  @Override
  public @Nullable EObject getEObject(URI uri, boolean loadOnDemand) {
    Resource file = getResource(uri.trimFragment(), loadOnDemand);
    if (file == null) {
      return null;
    }
    EObject found = file.getEObject(uri.fragment());
    // A namespace may stand for a sub-package, with the fragment starting there.
    EPackage named = getPackageRegistry().getEPackage(uri.trimFragment().toString());
    return found == null && named != null && uri.fragment().startsWith("//")
        ? named.getEClassifier(uri.fragment().substring(2))
        : found;
  }

  @Override
  public @Nullable Resource getResource(URI uri, boolean loadOnDemand) {
    EPackage known = getPackageRegistry().getEPackage(uri.toString());
    if (known != null) {
      return known.eResource();
    } else if (!loadOnDemand) {
      return null;
    }
    return locate(uri)
        .map(this::load)
        .map(file -> isCopyOfEcore(file) ? EcorePackage.eINSTANCE.eResource() : file)
        .orElse(null);
  }

  private static boolean isCopyOfEcore(EcoreFile file) {
    return file.getContents().get(0) instanceof EPackage root
        && EcorePackage.eNS_URI.equals(root.getNsURI());
  }

  private static void collect(EPackage ePackage, List<EPackage> packages) {
    if (EcorePackage.eNS_URI.equals(ePackage.getNsURI())) {
      packages.add(EcorePackage.eINSTANCE);
      return;
    }
    packages.add(ePackage);
    ePackage.getESubpackages().forEach(child -> collect(child, packages));
  }

  private EcoreFile load(Path path) {
    for (EcoreFile file : files) {
      if (file.path().toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
        return file;
      }
    }
    EcoreFile file = new EcoreFile(path, progress);
    getResources().add(file);
    file.parse();
    if (packagesOf(file).isEmpty()) {
      throw new InputException(
          Location.of(path), "there is no EPackage here; name the .ecore file of the metamodel");
    }
    Km3Completion.apply(file, progress);
    files.add(file);
    packagesOf(file).stream()
        .forEach(ePackage -> getPackageRegistry().putIfAbsent(ePackage.getNsURI(), ePackage));
    return file;
  }

  private Optional<Path> locate(URI uri) {
    List<String> names = Arrays.stream(uri.segments()).map(URI::decode).toList();
    if (uri.isFile() && !uri.hasAuthority()) {
      Path path = UserPaths.resolve(Path.of(""), uri.toFileString(), progress).normalize();
      if (Files.isRegularFile(path)) {
        return Optional.of(path);
      }
    }
    String last = names.isEmpty() ? "" : names.get(names.size() - 1);
    Optional<Path> given =
        files.stream()
            .map(EcoreFile::path)
            .filter(path -> !last.isEmpty() && path.endsWith(last))
            .findFirst();
    return given
        .or(() -> uri.isPlatform() ? inWorkspace(names) : Optional.empty())
        .or(() -> besideLoadedFiles(uri.toString(), last));
  }

  /** Takes each folder above a loaded file for the workspace, and then for the project. */
  private Optional<Path> inWorkspace(List<String> names) {
    for (int skipped = 1; skipped <= 2 && skipped < names.size(); skipped++) {
      String relative = String.join("/", names.subList(skipped, names.size()));
      for (EcoreFile file : files) {
        for (Path up = folderOf(file); up != null; up = up.getParent()) {
          if (Files.isRegularFile(up.resolve(relative))) {
            return Optional.of(up.resolve(relative));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Path> besideLoadedFiles(String namespace, String fileName) {
    for (Path folder : files.stream().map(EcoreFiles::folderOf).distinct().toList()) {
      try (Stream<Path> entries = Files.list(folder)) {
        Optional<Path> found =
            entries
                .filter(path -> path.toString().endsWith(".ecore") && Files.isRegularFile(path))
                .sorted()
                .filter(
                    path ->
                        String.valueOf(path.getFileName()).equals(fileName)
                            || declares(path, namespace))
                .findFirst();
        if (found.isPresent()) {
          return found;
        }
      } catch (IOException unlistable) {
        // The reference stays unresolved, and is reported as such.
      }
    }
    return Optional.empty();
  }

  private static boolean declares(Path file, String namespace) {
    try {
      return TextFiles.read(file).replace('\'', '"').contains("nsURI=\"" + namespace + "\"");
    } catch (InputException unreadable) {
      return false;
    }
  }

  private static Path folderOf(EcoreFile file) {
    return file.path().toAbsolutePath().resolveSibling("").normalize();
  }
}
