package org.verisim.charts.draw;

import java.awt.Font;
import java.util.Optional;
import java.util.stream.Stream;

/** The font that charts are laid out in, with the stand-ins of like width for an SVG's reader. */
public final class ChartFont {
  private static final Optional<String> FOUND = find();
  private static final String FAMILY = FOUND.orElse(Font.SANS_SERIF);

  private ChartFont() {}

  /**
   * False where Java has no fonts at all, as in many small containers. Nothing can be drawn then.
   */
  public static boolean isAvailable() {
    return FOUND.isPresent();
  }

  public static Font plain(int size) {
    return new Font(FAMILY, Font.PLAIN, size);
  }

  public static Font bold(int size) {
    return new Font(FAMILY, Font.BOLD, size);
  }

  static String cssFamilies() {
    return FAMILY.equals(Font.SANS_SERIF)
        ? "'DejaVu Sans', Verdana, sans-serif"
        : "Arial, 'Liberation Sans', Helvetica, sans-serif";
  }

  private static Optional<String> find() {
    try {
      return Stream.of("Arial", "Liberation Sans", "Helvetica", Font.SANS_SERIF)
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
          .findFirst();
    } catch (LinkageError | InternalError | RuntimeException noFontSupport) {
      return Optional.empty();
    }
  }
}
