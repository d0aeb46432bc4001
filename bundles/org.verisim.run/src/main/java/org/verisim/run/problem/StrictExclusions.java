package org.verisim.run.problem;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.run.spec.ElementName;

/** Leaves out what a user names, even where that rules out the classes that require it. */
final class StrictExclusions {
  private StrictExclusions() {}

  static void apply(
      ElementName name, ElementLookup elements, ProblemBuilder problem, Progress progress) {
    ENamedElement element = elements.element(name);
    Optional<NodeType> type =
        element instanceof EClass origin ? elements.typeOf(origin) : Optional.empty();
    Optional<Feature> feature =
        element instanceof EStructuralFeature origin
            ? elements.featureOf(origin)
            : Optional.empty();
    if (type.isEmpty() && feature.isEmpty()) {
      throw new InputException(
          name.classifier().location(),
          "'"
              + name
              + "' is neither a class nor a stored feature; to leave out a data type or a literal, choose the package excluding it");
    }
    type.ifPresent(problem::exclude);
    feature.ifPresent(problem::exclude);
    feature
        .filter(found -> !found.owner().equals(elements.type(name)))
        .map(
            found ->
                Diagnostic.note(
                    found.location(),
                    name + " is inherited, so it is excluded for every " + found.owner()))
        .ifPresent(progress::report);
  }
}
