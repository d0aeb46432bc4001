package org.verisim.emf.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.emf.ecore.EcoreFile;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.Attribute;
import org.verisim.ocl.UntranslatableException;
import org.verisim.ocl.translation.InvariantTranslator;
import org.verisim.query.Constraint;
import org.verisim.query.Pattern;

/** The invariants that a metamodel declares: each becomes a constraint, or else a warning. */
public final class DeclaredInvariants {
  private static final int SHOWN = 120;

  /** An invariant; one whose text is blank is left to generated Java code. */
  private record Declared(String name, String ocl, Location place) {}

  private final EcoreMapping mapping;
  private final Progress progress;
  private final List<Constraint> constraints = new ArrayList<>();

  private final List<Declared> withoutText = new ArrayList<>();

  private DeclaredInvariants(EcoreMapping mapping, Progress progress) {
    this.mapping = mapping;
    this.progress = progress;
  }

  public static List<Constraint> of(EcoreMapping mapping, Progress progress) {
    DeclaredInvariants invariants = new DeclaredInvariants(mapping, progress);
    mapping.packages().stream()
        .filter(ePackage -> !BuiltIns.owns(ePackage))
        .flatMap(ePackage -> ePackage.getEClassifiers().stream())
        .forEach(owner -> declaredBy(owner).forEach(invariant -> invariants.add(owner, invariant)));
    invariants.warnOfThoseWithoutText();
    return List.copyOf(invariants.constraints);
  }

  private static List<Declared> declaredBy(EClassifier owner) {
    Location place = EcoreFile.locationOf(owner);
    Map<String, String> texts = new LinkedHashMap<>();
    EcoreUtil.getConstraints(owner).forEach(name -> texts.put(name, ""));
    texts.putAll(OclAnnotations.oclOf(owner));
    texts.keySet().removeIf(name -> name.endsWith("$message"));
    List<Declared> declared = new ArrayList<>();
    texts.forEach((name, ocl) -> declared.add(new Declared(name, ocl, place)));
    for (EOperation operation :
        owner instanceof EClass type ? type.getEOperations() : List.<EOperation>of()) {
      if (EcoreUtil.isInvariant(operation)) {
        String ocl = OclAnnotations.oclOf(operation).getOrDefault("body", "");
        declared.add(new Declared(operation.getName(), ocl, EcoreFile.locationOf(operation)));
      }
    }
    return declared;
  }

  private void add(EClassifier owner, Declared invariant) {
    String name = owner.getName() + "_" + invariant.name();
    String ocl = invariant.ocl();
    if (ocl.isBlank()) {
      withoutText.add(
          new Declared(owner.getName() + "." + invariant.name(), ocl, invariant.place()));
    } else if (owner instanceof EClass type) {
      add(
          owner,
          invariant,
          () ->
              InvariantTranslator.violations(
                  new EcoreOclDefinitions(mapping),
                  mapping.type(type),
                  name,
                  ocl,
                  invariant.place()));
    } else {
      for (Attribute attribute : mapping.schema().attributes()) {
        if (!attribute.isDerived() && mapping.origin(attribute).getEType() == owner) {
          String own = name + "_" + attribute.owner() + "_" + attribute.name();
          add(
              owner,
              invariant,
              () ->
                  InvariantTranslator.violations(
                      new EcoreOclDefinitions(mapping), attribute, own, ocl, invariant.place()));
        }
      }
    }
  }

  private void add(EClassifier owner, Declared invariant, Supplier<Pattern> translation) {
    progress.checkCancelled();
    String text = invariant.ocl().strip().replaceAll("\\s+", " ");
    String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    try {
      Pattern violations = translation.get();
      if (!violations.bodies().isEmpty()) {
        constraints.add(new Constraint(violations, "the invariant does not hold: " + shown));
      }
    } catch (UntranslatableException refusal) {
      warn(owner, invariant, String.valueOf(refusal.getMessage()));
      if (refusal.isMalformed()
          && owner instanceof EClass type
          && !EcoreUtil.getValidationDelegates(type.getEPackage()).isEmpty()) {
        // EMF's validator will try to run it, and so refuse every instance.
        constraints.add(
            ImpliedRules.rule(
                mapping,
                mapping.type(type),
                type.getName() + "_" + invariant.name(),
                "the invariant is malformed: " + shown,
                "false"));
      }
    }
  }

  private void warnOfThoseWithoutText() {
    if (!withoutText.isEmpty()) {
      progress.report(
          Diagnostic.warning(
              withoutText.get(0).place(),
              "invariants that have no OCL text are not enforced: "
                  + String.join(", ", withoutText.stream().map(Declared::name).toList())
                  + "; restate them in VQL if models must obey them"));
    }
  }

  private void warn(EClassifier owner, Declared invariant, String reason) {
    progress.report(
        Diagnostic.warning(
            invariant.place(),
            "the invariant "
                + owner.getName()
                + "."
                + invariant.name()
                + " is not enforced: "
                + reason
                + "; restate it in VQL if models must obey it"));
  }
}
