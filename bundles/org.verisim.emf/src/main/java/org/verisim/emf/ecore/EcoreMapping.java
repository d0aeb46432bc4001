package org.verisim.emf.ecore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;

/** A schema, and the Ecore element that each of its parts stands for. Never changes once made. */
public final class EcoreMapping {
  private final Schema schema;
  private final List<EPackage> packages;
  private final Map<EClass, NodeType> types;
  private final Map<EStructuralFeature, Feature> features;
  private final List<EClass> classes;
  private final Map<Feature, EStructuralFeature> origins = new LinkedHashMap<>();

  EcoreMapping(
      Schema schema,
      List<EPackage> packages,
      Map<EClass, NodeType> types,
      Map<EStructuralFeature, Feature> features) {
    this.schema = schema;
    this.packages = packages;
    this.types = types;
    this.features = features;
    classes = new ArrayList<>(types.keySet());
    features.forEach((origin, feature) -> origins.put(feature, origin));
  }

  /** Loads the files and those that they refer to. */
  public static EcoreMapping load(List<Path> paths, Progress progress) {
    EcoreFiles files = new EcoreFiles(progress);
    Set<EPackage> given = files.loadAll(paths);
    PackageClosure closure = new PackageClosure(files, given, progress);
    return new SchemaTranslator(closure, given.contains(EcorePackage.eINSTANCE), progress).run();
  }

  /** The namespace of a package's elements: its nsURI, or its name where it has none. */
  public static String namespaceOf(EPackage ePackage) {
    String uri = ePackage.getNsURI();
    return uri == null || uri.isBlank() ? String.valueOf(ePackage.getName()) : uri;
  }

  public Schema schema() {
    return schema;
  }

  /** The packages that have classes in the schema, the given ones first. */
  public List<EPackage> packages() {
    return packages;
  }

  public EClass origin(NodeType type) {
    return classes.get(type.id());
  }

  /** The Ecore feature behind an attribute or a declared reference. */
  public EStructuralFeature origin(Feature feature) {
    return required(origins.get(feature), feature);
  }

  public boolean has(@Nullable EClass eClass) {
    return types.containsKey(eClass);
  }

  public boolean has(@Nullable EStructuralFeature feature) {
    return features.containsKey(feature);
  }

  public NodeType type(EClass eClass) {
    return required(types.get(eClass), eClass);
  }

  public Feature feature(EStructuralFeature feature) {
    return required(features.get(feature), feature);
  }

  public Reference reference(EReference reference) {
    return (Reference) feature(reference);
  }

  public Attribute attribute(EAttribute attribute) {
    return (Attribute) feature(attribute);
  }

  /** The attributes and declared references, in the order of the files. */
  public List<Feature> features() {
    return List.copyOf(origins.keySet());
  }

  private static <T> T required(@Nullable T found, Object key) {
    if (found == null) {
      throw new IllegalArgumentException(key + " is not in the metamodel");
    }
    return found;
  }
}
