package org.verisim.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Generator;
import org.verisim.api.Guide;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that make generated models resemble samples. */
final class LikeFlags {
  @Option(
      names = "--like",
      paramLabel = "DIR|MODEL|F.vsprofile",
      order = 30,
      description = "Samples to resemble, also in size, or a profile of them.")
  private @Nullable Path like;

  @Option(
      names = "--guide",
      paramLabel = "GUIDE",
      order = 31,
      converter = GuideConverter.class,
      description =
          "learned (default), or climb to a representative by combined, combined-no-vio, od, na,"
              + " mpc, ntd or vio.")
  private @Nullable Guide guide;

  @Option(
      names = "--representatives",
      paramLabel = "N",
      order = 32,
      description = "Climb to the medoids of N clusters of the samples (default: 1).")
  private @Nullable Integer representatives;

  @Option(
      names = "--allow-violations",
      order = 33,
      description = "With --like, let models break constraints as the samples do.")
  private boolean allowViolations;

  @Option(
      names = "--report",
      paramLabel = "F.html",
      order = 34,
      description = "With --like, also write a page that compares the models with it.")
  private @Nullable Path report;

  void applyTo(Generator generator) {
    Optional.ofNullable(report).ifPresent(generator::report);
    Optional.ofNullable(like).ifPresent(generator::like);
    Optional.ofNullable(guide).ifPresent(generator::guide);
    Optional.ofNullable(representatives).ifPresent(generator::representatives);
    generator.allowViolations(allowViolations);
  }

  static final class GuideConverter implements ITypeConverter<Guide> {
    @Override
    public Guide convert(String text) {
      List<String> names = Stream.of(Guide.values()).map(Guide::toString).toList();
      int index = names.indexOf(text.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new TypeConversionException(
            "'" + text + "' is no guide; use one of " + String.join(", ", names));
      }
      return Guide.values()[index];
    }
  }
}
