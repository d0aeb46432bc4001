package org.verisim.tasks.script;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Location;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.ObjectScope;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.OutputFormat;
import org.verisim.run.spec.PatternName;
import org.verisim.run.spec.ValueScope;

/** A {@code generate} block. */
public record GenerateTask(
    Location location,
    Domain domain,
    List<ObjectScope> objectScopes,
    List<ValueScope> valueScopes,
    List<Objective> objectives,
    Search search,
    Realism realism,
    ConfigOptions options,
    Outputs outputs)
    implements Task {

  /**
   * What the models are made of.
   *
   * @param metamodel empty for every imported package
   * @param constraints empty for none, and null for all
   * @param violate the one constraint to break; {@code each} stands for all in turn
   */
  public record Domain(
      List<NameSelection<ElementName>> metamodel,
      List<ElementName> exclusions,
      @Nullable List<NameSelection<PatternName>> constraints,
      List<ModelSource> partialModels,
      @Nullable ElementName root,
      @Nullable PatternName violate) {}

  /**
   * How many models to look for, and with what.
   *
   * @param number models in each run
   * @param seed null if the file names none
   */
  public record Search(
      int number,
      int runs,
      @Nullable Long seed,
      @Nullable Located<SolverName> solver,
      boolean provingGaps,
      boolean spark,
      @Nullable Located<String> master) {}

  /**
   * What the models should resemble.
   *
   * @param like the path of sample models or of a profile
   * @param guide from {@code guide}, or else from the option {@code realistic-guidance}
   * @param domain the option that names the VIATRA Solver's folder of samples, {@code data/DOMAIN}
   * @param allowMustViolations whether models that follow samples may break constraints
   */
  public record Realism(
      @Nullable Located<String> like,
      @Nullable Located<GuideName> guide,
      Located<Integer> representatives,
      @Nullable Located<String> domain,
      boolean allowMustViolations) {}

  /** The form of the files, and the paths to write to; null where the file names none. */
  public record Outputs(
      @Nullable Located<String> models,
      @Nullable Located<String> debug,
      @Nullable Located<String> log,
      @Nullable Located<String> statistics,
      @Nullable Located<String> report,
      OutputFormat format,
      @Nullable Located<String> extension,
      boolean xmiIds,
      boolean overwrite) {}
}
