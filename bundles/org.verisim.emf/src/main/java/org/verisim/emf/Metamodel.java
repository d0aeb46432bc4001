package org.verisim.emf;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.rules.BuiltInCompletion;
import org.verisim.emf.rules.DeclaredInvariants;
import org.verisim.emf.rules.EcoreRules;
import org.verisim.emf.rules.ImpliedExclusions;
import org.verisim.emf.rules.ImpliedRules;
import org.verisim.emf.rules.KeyRules;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;

/** A loaded set of .ecore files. Safe to share between threads. */
public final class Metamodel {
  private final EcoreMapping mapping;
  private final ImpliedExclusions exclusions;
  private final List<Constraint> constraints;
  private final List<Constraint> generationRules;
  private final BuiltInCompletion completion;

  private Metamodel(EcoreMapping mapping, Progress progress) {
    this.mapping = mapping;
    constraints =
        Stream.of(
                KeyRules.of(mapping),
                ImpliedRules.ofFeatureMaps(mapping),
                DeclaredInvariants.of(mapping, progress))
            .flatMap(List::stream)
            .toList();
    generationRules =
        Stream.of(
                EcoreRules.apply(mapping),
                ImpliedRules.ofTypeArguments(mapping),
                ImpliedRules.ofSymmetricReferences(mapping))
            .flatMap(List::stream)
            .toList();
    exclusions = new ImpliedExclusions(mapping, constraints, progress);
    completion = new BuiltInCompletion(mapping);
  }

  /**
   * Loads the files and those that they refer to. The word {@code ecore}, Ecore's nsURI and any
   * file with that nsURI stand for EMF's built-in Ecore.
   *
   * @throws InputException if a file is missing or is no usable metamodel
   */
  public static Metamodel load(List<Path> files, Progress progress) {
    return new Metamodel(EcoreMapping.load(files, progress), progress);
  }

  public Schema schema() {
    return mapping.schema();
  }

  /** The packages that have classes in the schema, by the namespace that models use for them. */
  public Map<String, EPackage> packages() {
    Map<String, EPackage> packages = new LinkedHashMap<>();
    mapping.packages().forEach(one -> packages.putIfAbsent(EcoreMapping.namespaceOf(one), one));
    return Collections.unmodifiableMap(packages);
  }

  /** The name of each package by its nsURI. Ecore and XMLType are always there, at the end. */
  public Map<String, String> packageNames() {
    Map<String, String> names = new LinkedHashMap<>();
    mapping
        .packages()
        .forEach(
            one -> names.putIfAbsent(EcoreMapping.namespaceOf(one), String.valueOf(one.getName())));
    names.putIfAbsent(EcorePackage.eNS_URI, EcorePackage.eNAME);
    names.putIfAbsent(XMLTypePackage.eNS_URI, XMLTypePackage.eNAME);
    return Collections.unmodifiableMap(names);
  }

  /** The qualified name of the VQL pattern that computes each query-based feature. */
  public Map<Feature, String> derivedFeaturePatterns() {
    Map<Feature, String> patterns = new LinkedHashMap<>();
    for (Feature feature : mapping.features()) {
      String pattern = EcoreFeatures.patternOf(mapping.origin(feature));
      if (pattern != null && feature.isDerived()) {
        patterns.put(feature, pattern);
      }
    }
    return Collections.unmodifiableMap(patterns);
  }

  /** What every model must satisfy besides the bounds: unique keys, and the invariants. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /**
   * What generated models satisfy as well, though a checked model need not: Ecore's own rules, the
   * type arguments of generic classes, and what EMF can load.
   */
  public List<Constraint> generationRules() {
    return generationRules;
  }

  /** What keeps EMF's validator from false alarms, at the price of short lists. */
  public List<Constraint> validatorWorkarounds() {
    return ImpliedRules.ofInheritedContainers(mapping);
  }

  /** Whether this is EObject, which stands above all classes and has no instance of its own. */
  public boolean isTop(NodeType type) {
    return mapping.origin(type) == EcorePackage.Literals.EOBJECT;
  }

  /** The classes that cannot be generated. */
  public Set<NodeType> excludedTypes() {
    return exclusions.types();
  }

  /** The features that cannot be generated. */
  public Set<Feature> excludedFeatures() {
    return exclusions.features();
  }

  /** Why those classes and features are left out, for whoever generates models. */
  public List<Diagnostic> exclusionNotes() {
    return exclusions.notes();
  }

  BuiltInCompletion completion() {
    return completion;
  }

  EcoreMapping mapping() {
    return mapping;
  }
}
