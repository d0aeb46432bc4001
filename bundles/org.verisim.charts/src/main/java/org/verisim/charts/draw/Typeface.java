package org.verisim.charts.draw;

import java.awt.Font;
import java.util.stream.Stream;

/** The font that charts are laid out in, with the stand-ins of like width for an SVG's reader. */
public final class Typeface {
  private static final String FAMILY =
      Stream.of("Arial", "Liberation Sans", "Helvetica")
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily().equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  private Typeface() {}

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
}
