package org.verisim.run.spec;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;

/** The checks of a specification that read no file. They serve every surface. */
public final class GenerationRules {
  private static final Pattern EXTENSION =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

  private GenerationRules() {}

  /** Refuses options that contradict each other, each at its own place. */
  public static void check(GenerationSpec spec) {
    ErrorCollector errors = new ErrorCollector();
    RealismSpec realism = spec.realism();
    boolean climbs = realism.guide().value() != GuideName.LEARNED;
    if (realism.examples() == null && climbs) {
      errors.add(
          realism.guide().location(),
          "a guide needs examples; name samples or a profile with " + like(spec));
    } else if (realism.examples() == null && realism.allowViolations()) {
      errors.add(
          spec.origin(),
          "allowed violations need samples to resemble; name them with " + like(spec));
    }
    if (realism.representatives().value() > 1 && !climbs) {
      errors.add(
          realism.representatives().location(),
          "the learned guide has no representatives; choose a guide that climbs, such as combined");
    }
    PatternName violate = spec.problem().violate();
    if (violate != null && realism.allowViolations()) {
      errors.add(
          violate.name().location(),
          "breaking exactly one constraint rules out allowing any violation; choose one of the two");
    }
    if (spec.destination().report() != null
        && (realism.examples() == null || spec.files().format() != OutputFormat.XMI)) {
      errors.add(
          spec.origin(),
          "a report compares XMI models with their examples; name these with " + like(spec));
    }
    errors.each(Stream.ofNullable(spec.files().extension()).toList(), GenerationRules::extension);
    errors.throwIfAny();
  }

  private static String like(GenerationSpec spec) {
    return spec.origin().isKnown() ? "like = \"...\"" : "--like";
  }

  /** An extension without the dot that it may have been typed with. */
  public static String extension(Located<String> typed) {
    String bare = typed.value().replaceFirst("^\\.", "");
    if (!EXTENSION.matcher(bare).matches()) {
      throw new InputException(
          typed.location(),
          "'" + typed.value() + "' is no file extension; use letters and digits, such as 'model'");
    }
    return bare;
  }
}
