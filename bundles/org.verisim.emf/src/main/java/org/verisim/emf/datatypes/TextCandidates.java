package org.verisim.emf.datatypes;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;
import org.verisim.values.regex.RegexSampler;
import org.verisim.values.regex.SampleAlphabet;

/** Guesses at texts of a data type, from its facets and the type that it restricts. */
final class TextCandidates {
  private static final long YEAR_2015 = 1_420_070_400L;
  private static final long DECADE = 315_532_800L;
  private static final int LONGEST = 100_000;

  private final RestrictionChain lineage;
  private final @Nullable DateTimeFormatter calendar;
  private final List<Function<SplittableRandom, String>> sources = new ArrayList<>();

  private final Map<String, Optional<RegexSampler>> samplers = new ConcurrentHashMap<>();

  TextCandidates(RestrictionChain lineage) {
    this.lineage = lineage;
    calendar = calendarOf(lineage);
    ExtendedMetaData facets = lineage.facets();
    for (EDataType type : lineage.types()) {
      facets.getEnumerationFacet(type).forEach(text -> sources.add(random -> text));
      Stream.of(facets.getMinInclusiveFacet(type), facets.getMaxInclusiveFacet(type))
          .filter(limit -> limit != null)
          .forEach(limit -> sources.add(random -> limit));
      facets.getPatternFacet(type).forEach(regex -> sources.add(random -> matching(regex, random)));
    }
    for (RestrictionChain part : lineage.parts()) {
      TextCandidates items = new TextCandidates(part);
      sources.add(random -> listOf(items, random));
    }
    if (lineage.parts().isEmpty()) {
      sources.add(this::plain);
    }
  }

  @Nullable DateTimeFormatter calendar() {
    return calendar;
  }

  String next(SplittableRandom random) {
    return sources.get(random.nextInt(sources.size())).apply(random);
  }

  private static @Nullable DateTimeFormatter calendarOf(RestrictionChain lineage) {
    String pattern =
        lineage.javaType() == JavaType.DATE
            ? "uuuu-MM-dd'T'HH:mm:ss.SSSZ"
            : switch (lineage.reader().getName()) {
              case "DateTime" -> "uuuu-MM-dd'T'HH:mm:ssX";
              case "Date" -> "uuuu-MM-dd";
              case "Time" -> "HH:mm:ss";
              case "GYear" -> "uuuu";
              case "GYearMonth" -> "uuuu-MM";
              case "GMonth" -> "--MM";
              case "GMonthDay" -> "--MM-dd";
              case "GDay" -> "---dd";
              default -> null;
            };
    return pattern == null || lineage.javaType() == JavaType.STRING
        ? null
        : DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withZone(ZoneOffset.UTC);
  }

  /** Parsed on first use, as most types of a large metamodel never need a value. */
  private String matching(String facet, SplittableRandom random) {
    return samplers
        .computeIfAbsent(facet, RegexSampler::tryXmlSchema)
        .flatMap(sampler -> sampler.draw(random, SampleAlphabet.ALPHANUMERIC))
        .orElse("");
  }

  private String listOf(TextCandidates items, SplittableRandom random) {
    int count = length(random, 1);
    return String.join(" ", IntStream.range(0, count).mapToObj(i -> items.next(random)).toList());
  }

  private String plain(SplittableRandom random) {
    JavaType java = lineage.javaType();
    if (calendar != null) {
      return calendar.format(Instant.ofEpochSecond(YEAR_2015 + random.nextLong(DECADE)));
    } else if (lineage.reader() instanceof EEnum choice && !choice.getELiterals().isEmpty()) {
      return choice.getELiterals().get(random.nextInt(choice.getELiterals().size())).getLiteral();
    } else if (java == null) {
      return builtIn(random);
    }
    return switch (java) {
      case BOOLEAN -> "" + random.nextBoolean();
      case BYTE, SHORT, INT, LONG -> "" + digits(random);
      case FLOAT, DOUBLE -> BigDecimal.valueOf(digits(random), random.nextInt(3)).toPlainString();
      case CHARACTER -> "" + random.nextInt('A', 'Z' + 1);
      case LINK -> "https://example.org/" + word(random);
      case STRING, TEXT, DATE -> word(random);
    };
  }

  private String builtIn(SplittableRandom random) {
    byte[] bytes = new byte[length(random, 6)];
    random.nextBytes(bytes);
    return switch (lineage.reader().getName()) {
      case "EByteArray", "HexBinary" -> HexFormat.of().withUpperCase().formatHex(bytes);
      case "Base64Binary" -> Base64.getEncoder().encodeToString(bytes);
      case "Duration" -> "P" + random.nextInt(30) + "DT" + random.nextInt(24) + "H";
      default -> word(random);
    };
  }

  private static long digits(SplittableRandom random) {
    return random.nextLong((long) Math.pow(10, random.nextInt(1, 7)));
  }

  /** Letters that can be pronounced. */
  private String word(SplittableRandom random) {
    StringBuilder word = new StringBuilder();
    for (int length = length(random, 8); word.length() < length; ) {
      String letters = word.length() % 2 == 0 ? "bdfgklmnprstv" : "aeiou";
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }

  private int length(SplittableRandom random, int usual) {
    int least = 0;
    int most = LONGEST;
    for (EDataType type : lineage.types()) {
      int exact = lineage.facets().getLengthFacet(type);
      int upper = exact >= 0 ? exact : lineage.facets().getMaxLengthFacet(type);
      least = Math.max(least, Math.max(exact, lineage.facets().getMinLengthFacet(type)));
      most = upper >= 0 ? Math.min(most, upper) : most;
    }
    return Math.min(most, Math.max(least, usual + random.nextInt(2)));
  }
}
