package org.verisim.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.verisim.api.DigraphModel;
import org.verisim.api.InvalidInputException;
import org.verisim.api.Range;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and refuses in words that do not presume Java. */
final class OptionConverters {
  private OptionConverters() {}

  static void register(CommandLine line) {
    ITypeConverter<Integer> ints = number(Integer::valueOf, "a whole number below 2 billion");
    ITypeConverter<Long> longs = number(Long::valueOf, "a whole number of at most 18 digits");
    line.registerConverter(Integer.class, ints)
        .registerConverter(int.class, ints)
        .registerConverter(Long.class, longs)
        .registerConverter(long.class, longs)
        .registerConverter(
            Duration.class, number(OptionConverters::seconds, "a time in seconds above 0"))
        .registerConverter(
            Double.class,
            number(text -> new BigDecimal(text).doubleValue(), "a number such as 0.45"))
        .registerConverter(DigraphModel.class, DigraphSubcommand::model)
        .registerConverter(Path.class, OptionConverters::path)
        .registerConverter(Range.class, OptionConverters::range);
  }

  static Range range(String text) {
    try {
      return Range.parse(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty; write . for the current folder");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "this system cannot use the path '" + text + "'; rename it, or use a UTF-8 locale");
    }
  }

  private static Duration seconds(String text) {
    double seconds = new BigDecimal(text).doubleValue();
    if (seconds <= 0) {
      throw new NumberFormatException();
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  private static <T> ITypeConverter<T> number(Function<String, T> parser, String expected) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not " + expected);
      }
    };
  }
}
