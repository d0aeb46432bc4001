package org.verisim.tasks.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.verisim.run.spec.GuideName;
import org.verisim.run.spec.Keyworded;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.OutputFormat;
import org.verisim.tasks.script.SolverName;
import org.verisim.tasks.settings.SettingKey;

/** Every key of the language. The reader, completion and hover all go by this table. */
public enum ConfigKey implements Keyworded {
  METAMODEL(
      Place.TASK,
      "metamodel",
      "The packages, classes and features that models are made of. By default, all imported."),
  CONSTRAINTS(
      Place.TASK,
      "constraints",
      "The patterns in force: those marked @Constraint must have no match. By default, none; all stands for every imported one."),
  EXCLUDE(
      Place.TASK,
      "exclude",
      "Classes and features that no model has, even where another class requires them."),
  PARTIAL_MODEL(
      Place.TASK, "partial-model", "Files or folders of objects that every result contains."),
  ROOT(Place.TASK, "root", "The class of the root. By default, inferred from containment."),
  SCOPE(
      Place.TASK,
      "scope",
      "Bounds on #node, #<Class>, #int, #real and #string: = in all, += on top of the partial model."),
  OBJECTIVES(Place.TASK, "objectives", "Costs to minimize, maximize or keep within a threshold."),
  NUMBER(Place.TASK, "number", "How many pairwise different models each run makes. By default, 1."),
  RUNS(
      Place.TASK,
      "runs",
      "How often to repeat the task, each time with another seed. By default, 1."),
  SEED(Place.TASK, "seed", "The same seed gives the same models. By default, 0."),
  SOLVER(
      Place.TASK,
      "solver",
      "ViatraSolver and auto pick the method; graph grows models; AlloySolver and sat use SAT.",
      Keyworded.spellings(SolverName.values())),
  LIKE(
      Place.TASK,
      "like",
      "A sample model, a folder of them or a .vsprofile that models should resemble."),
  GUIDE(
      Place.TASK,
      "guide",
      "What steers models towards the samples. By default, learned.",
      Keyworded.spellings(GuideName.values())),
  REPRESENTATIVES(
      Place.TASK,
      "representatives",
      "The clusters of samples whose medoids a climbing guide aims at. By default, 1."),
  VIOLATE(
      Place.TASK,
      "violate",
      "The one constraint that models must break, or each for all of them in turn.",
      List.of("each")),
  COVERAGE(
      Place.TASK,
      "coverage",
      "If true, tries to prove why no model has some class, reference or literal.",
      List.of("true", "false")),
  ENGINE(Place.TASK, "engine", SettingKey.ENGINE.help(), SettingKey.ENGINE.choices()),
  MASTER(Place.TASK, "master", SettingKey.MASTER.help()),
  CONFIG(Place.TASK, "config", "Limits and other options."),
  OUTPUT(Place.TASK, "output", "The folder for the models."),
  FORMAT(
      Place.TASK,
      "format",
      "The kind of the models' files. By default, xmi.",
      Keyworded.spellings(OutputFormat.values())),
  EXTENSION(
      Place.TASK,
      "extension",
      "The extension of the models' files, in quotes. By default, the format's name."),
  XMI_IDS(
      Place.TASK,
      "xmi-ids",
      "If true, each object gets an xmi:id, which references then use.",
      List.of("true", "false")),
  OVERWRITE(Place.TASK, "overwrite", SettingKey.OVERWRITE.help(), SettingKey.OVERWRITE.choices()),
  REPORT(
      Place.TASK,
      "report",
      "The HTML page that compares the models with what they should resemble."),
  DEBUG(Place.TASK, "debug", "The folder for a description of the problem, and for errors."),
  LOG(Place.TASK, "log", "The file that gets a copy of the messages."),
  STATISTICS(Place.TASK, "statistics", "The CSV file that gets a row for each run."),

  RUNTIME(Place.OPTION, "runtime", "The most seconds that one run may take."),
  MEMORY(Place.OPTION, "memory", "The most megabytes that the task may hold."),
  LOG_LEVEL(
      Place.OPTION,
      "log-level",
      "normal adds pictures of small models and describes the problem; full logs more.",
      Keyworded.spellings(LogLevel.values())),
  DIVERSITY_RANGE(
      Place.QUOTED_OPTION,
      "diversity-range",
      "Each model must have a neighbourhood of this radius that no earlier one has."),
  IGNORED_ATTRIBUTES(
      Place.QUOTED_OPTION,
      "ignored-attributes",
      "Values of the partial model to choose anew: Class.attribute=*, or =VALUE for just that one."),
  OPTIONAL_WF(
      Place.QUOTED_OPTION,
      "optional-wf",
      "If true, models may break constraints where no valid one is found.",
      List.of("true", "false")),
  REALISTIC_GUIDANCE(
      Place.QUOTED_OPTION,
      "realistic-guidance",
      "The VIATRA Solver's name for guide.",
      List.of(
          "Composite",
          "Composite_Without_Violations",
          "OutDegree",
          "NodeActivity",
          "MPC",
          "NodeType",
          "Violations")),
  DOMAIN(Place.QUOTED_OPTION, "domain", "With realistic-guidance, the samples are in data/DOMAIN."),
  ALLOW_MUST_VIOLATIONS(
      Place.QUOTED_OPTION,
      "allow-must-violations",
      "If true, models that follow samples may break constraints.",
      List.of("true", "false")),

  DREAL_LOCAL_PATH("dreal-local-path"),
  DREAL_TIMEOUT("dreal-timeout"),
  FITNESS_MISSING_CONTAINMENT("fitness-missing-containment"),
  FITNESS_MISSING_NONCONTAINMENT("fitness-missing-noncontainment"),
  FITNESS_MISSING_WF("fitness-missing-wf"),
  FITNESS_OBJECT_CREATION_COSTS("fitness-objectCreationCosts"),
  FITNESS_PUNISH_SIZE("fitness-punishSize"),
  FITNESS_SCOPE("fitness-scope"),
  FIX_RANDOM_SEED("fixRandomSeed"),
  NUMERIC_SOLVER("numeric-solver"),
  NUMERIC_SOLVER_AT_END("numeric-solver-at-end"),
  PATH("path"),
  RANDOMIZE("randomize"),
  SCOPE_PROPAGATOR("scopePropagator"),
  BACK_END("solver"),
  STRATEGY("strategy"),
  SYMMETRY("symmetry");

  /** Where a key stands. Options may be written either way, but the VIATRA Solver is stricter. */
  public enum Place {
    /** Directly in a task. */
    TASK,
    /** In a {@code config} block, key and value bare. */
    OPTION,
    /** In a {@code config} block, key and value in quotes. */
    QUOTED_OPTION,
    /** Like {@link #QUOTED_OPTION}, but accepted without effect, and so not worth proposing. */
    OBSOLETE_OPTION
  }

  private final Place place;
  private final String spelling;
  private final String help;

  @SuppressWarnings("ImmutableEnumChecker") // A copy that cannot be changed.
  private final List<String> choices;

  ConfigKey(String obsolete) {
    this(Place.OBSOLETE_OPTION, obsolete, "Tuned the VIATRA Solver; has no effect here.");
  }

  ConfigKey(Place place, String spelling, String help) {
    this(place, spelling, help, List.of());
  }

  ConfigKey(Place place, String spelling, String help, List<String> choices) {
    this.place = place;
    this.spelling = spelling;
    this.help = help;
    this.choices = List.copyOf(choices);
  }

  /** The entry of a task that is spelt so. */
  public static Optional<ConfigKey> ofTask(String spelling) {
    return Arrays.stream(values())
        .filter(key -> key.place == Place.TASK && key.spelling.equals(spelling))
        .findFirst();
  }

  /** The entry of a {@code config} block that is spelt so, without quotes. */
  public static Optional<ConfigKey> ofConfig(String spelling) {
    return options().stream().filter(key -> key.spelling.equals(spelling)).findFirst();
  }

  /** All keys of a {@code config} block. */
  public static List<ConfigKey> options() {
    return Arrays.stream(values()).filter(key -> key.place != Place.TASK).toList();
  }

  public Place place() {
    return place;
  }

  @Override
  public String spelling() {
    return spelling;
  }

  /** A sentence or two of plain text. */
  public String help() {
    return help;
  }

  /** The words that the value may be; empty where it is free. */
  public List<String> choices() {
    return choices;
  }
}
