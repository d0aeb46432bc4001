package org.verisim.run.problem;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.Metamodel;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.run.spec.ElementName;

/**
 * Looks up packages, classifiers and their members. It goes by Ecore, because a task may also name
 * data types and features that the schema has no use for.
 */
final class ElementLookup {
  private final Schema schema;
  private final List<EPackage> packages;
  private final List<EPackage> preferred;

  /** A name that several packages have means that of a preferred one. */
  private ElementLookup(Schema schema, List<EPackage> packages, List<EPackage> preferred) {
    this.schema = schema;
    this.packages = packages;
    this.preferred = preferred;
  }

  ElementLookup(Metamodel metamodel) {
    this(metamodel.schema(), List.copyOf(metamodel.packages().values()), List.of());
  }

  ElementLookup preferring(List<EPackage> some) {
    return new ElementLookup(schema, packages, some);
  }

  List<EPackage> packages() {
    return packages;
  }

  /** The packages of a name, which may be qualified or not, with those nested in them. */
  List<EPackage> packages(Located<String> name) {
    List<EPackage> found =
        packages.stream()
            .filter(one -> lineage(one).anyMatch(outer -> isCalled(outer, name.value())))
            .toList();
    if (found.isEmpty()) {
      List<String> known = packages.stream().map(ElementLookup::qualifiedName).toList();
      throw new InputException(
          name.location(),
          "no imported package is called '"
              + name.value()
              + "'"
              + SpellingSuggestions.hint(name.value(), known));
    }
    return found;
  }

  private static Stream<EPackage> lineage(EPackage inner) {
    return Stream.iterate(inner, Objects::nonNull, EPackage::getESuperPackage);
  }

  private static boolean isCalled(EPackage one, String name) {
    return name.equals(one.getName()) || name.equals(qualifiedName(one));
  }

  private static String qualifiedName(EPackage one) {
    EPackage outer = one.getESuperPackage();
    return (outer == null ? "" : qualifiedName(outer) + ".") + one.getName();
  }

  /** The classifier, or its feature or literal if the name has a member. */
  ENamedElement element(ElementName name) {
    if (name.member() != null && schema.type(name.toString()).isPresent()) {
      // A class may have a dot in its name.
      return classifier(
          new ElementName(
              name.packageName(),
              new Located<>(name.toString(), name.classifier().location()),
              null));
    }
    EClassifier classifier = classifier(name);
    Located<String> member = name.member();
    if (member == null) {
      return classifier;
    }
    List<? extends ENamedElement> members =
        classifier instanceof EClass owner
            ? owner.getEAllStructuralFeatures()
            : classifier instanceof EEnum choice ? choice.getELiterals() : List.of();
    for (ENamedElement candidate : members) {
      if (member.value().equals(candidate.getName())) {
        return candidate;
      }
    }
    throw new InputException(
        member.location(),
        "%s has no %s '%s'"
                .formatted(
                    classifier.getName(),
                    classifier instanceof EEnum ? "literal" : "feature",
                    member.value())
            + SpellingSuggestions.hint(member.value(), names(members)));
  }

  private EClassifier classifier(ElementName name) {
    List<EPackage> searched = name.packageName() == null ? packages : packages(name.packageName());
    List<EClassifier> all =
        searched.stream().flatMap(one -> one.getEClassifiers().stream()).toList();
    Located<String> wanted = name.classifier();
    List<EClassifier> found =
        all.stream().filter(one -> wanted.value().equals(one.getName())).toList();
    List<EClassifier> near =
        found.stream().filter(one -> preferred.contains(one.getEPackage())).toList();
    List<EClassifier> best = near.isEmpty() ? found : near;
    if (best.size() == 1) {
      return best.get(0);
    }
    throw new InputException(
        wanted.location(),
        best.isEmpty()
            ? "there is no class '"
                + wanted.value()
                + "'"
                + SpellingSuggestions.hint(wanted.value(), names(all))
            : best.stream()
                .map(one -> qualifiedName(one.getEPackage()) + "::" + one.getName())
                .collect(
                    Collectors.joining(" or ", "several packages have this name; write ", "")));
  }

  private static List<String> names(List<? extends ENamedElement> elements) {
    return elements.stream().map(ENamedElement::getName).filter(Objects::nonNull).toList();
  }

  /** The class of a name, whose member is left aside. */
  NodeType type(ElementName name) {
    return typeOf(classifier(name))
        .orElseThrow(
            () ->
                new InputException(
                    name.classifier().location(),
                    "'" + name.classifier().value() + "' has no objects; name a class"));
  }

  Optional<NodeType> typeOf(EClassifier classifier) {
    return schema.type(classifier.getEPackage().getName() + "::" + classifier.getName());
  }

  Optional<Feature> featureOf(EStructuralFeature feature) {
    return typeOf(feature.getEContainingClass()).flatMap(owner -> owner.feature(feature.getName()));
  }
}
