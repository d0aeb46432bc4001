package org.verisim.run.output;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.Metamodel;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.Graph;
import org.verisim.run.series.ModelSink;

/** Keeps models as EMF objects. They pass through XMI, so they equal what a file would give. */
public final class ObjectList {
  private final Map<String, EPackage> packages;
  private final List<EObject> roots = new ArrayList<>();

  /** The given packages stand in for the metamodel's of the same namespace. */
  public ObjectList(Metamodel metamodel, List<EPackage> given) {

    packages = new HashMap<>(metamodel.packages());
    given.forEach(this::substitute);
  }

  private void substitute(EPackage given) {
    String namespace = String.valueOf(given.getNsURI());
    if (packages.replace(namespace, given) == null && !given.getEClassifiers().isEmpty()) {
      throw new InputException(
          Location.NOWHERE,
          "the metamodel has no package '"
              + namespace
              + "'"
              + SpellingSuggestions.hint(namespace, packages.keySet()));
    }
    given.getESubpackages().forEach(inner -> packages.replace(inner.getNsURI(), inner));
  }

  public List<EObject> roots() {
    return List.copyOf(roots);
  }

  /** Takes the models of a metamodel that was loaded from the same files. */
  public ModelSink sink(Metamodel solved) {
    XmiWriter writer = new XmiWriter(solved);
    return (model, progress) -> draft(model, writer);
  }

  private ModelSink.Draft draft(Graph model, XmiWriter writer) {
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    try {
      writer.write(model, Path.of("").toAbsolutePath(), xmi);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // EMF's classes fill their caches without locks, so objects are made on one thread.
    return number -> {
      roots.add(load(xmi.toByteArray(), number));
      return Optional.empty();
    };
  }

  private EObject load(byte[] xmi, int number) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().putAll(packages);
    XMIResourceImpl resource = new XMIResourceImpl(URI.createURI("verisim:/" + number + ".xmi"));
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    resources.getResources().add(resource);
    try {
      resource.load(
          new ByteArrayInputStream(xmi), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (IOException e) {
      throw new InputException(
          Location.NOWHERE,
          "EMF cannot make the objects; check that the packages match the .ecore files: "
              + e.getMessage());
    }
    // The map does not follow later edits.
    resource.setIntrinsicIDToEObjectMap(null);
    return resource.getContents().get(0);
  }
}
