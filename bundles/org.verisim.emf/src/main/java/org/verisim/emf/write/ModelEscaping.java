package org.verisim.emf.write;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.TextEscaping;

/** How text is written in model files. A character that would not be read back is refused. */
final class ModelEscaping {
  /** Survives in an attribute or an element, line breaks included. */
  static final TextEscaping XML = new TextEscaping(ModelEscaping::inXml);

  static final TextEscaping JSON = new TextEscaping(ModelEscaping::inJson);

  private ModelEscaping() {}

  private static @Nullable String inXml(int symbol) {
    return switch (symbol) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\n' -> "&#xA;";
      case '\r' -> "&#xD;";
      case '\t' -> "&#x9;";
      default -> {
        refuseIf(
            symbol < ' ' || symbol == 0xFFFE || symbol == 0xFFFF || isHalfAPair(symbol), symbol);
        yield null;
      }
    };
  }

  private static @Nullable String inJson(int symbol) {
    refuseIf(isHalfAPair(symbol), symbol);
    return switch (symbol) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      default -> symbol < ' ' ? String.format(Locale.ROOT, "\\u%04x", symbol) : null;
    };
  }

  private static boolean isHalfAPair(int symbol) {
    return symbol >= Character.MIN_SURROGATE && symbol <= Character.MAX_SURROGATE;
  }

  private static void refuseIf(boolean unwritable, int symbol) {
    if (unwritable) {
      throw new InputException(
          Location.NOWHERE,
          String.format(
              Locale.ROOT,
              "a value holds the character U+%04X, which a model file cannot; remove it from the"
                  + " constraint or default that it comes from",
              symbol));
    }
  }
}
