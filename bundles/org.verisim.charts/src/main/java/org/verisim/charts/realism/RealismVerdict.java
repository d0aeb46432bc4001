package org.verisim.charts.realism;

import static org.verisim.charts.data.NumberText.brief;
import static org.verisim.charts.data.NumberText.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.verisim.charts.data.NumberText;
import org.verisim.realism.compare.BoxPlotSummary;
import org.verisim.realism.compare.ClassifierScore;
import org.verisim.realism.compare.CopyCheck;
import org.verisim.realism.compare.MeasuredSet;
import org.verisim.realism.compare.MetricResult;
import org.verisim.realism.compare.SetComparison;

/**
 * What a comparison says of one generated set, in plain words.
 *
 * @param telltales what gives the set away; the last paragraph introduces them
 */
public record RealismVerdict(String headline, List<String> paragraphs, List<String> telltales) {
  /** A set falls short on a metric when so many percentage points fewer of it are realistic. */
  static final double SHORTFALL = 10;

  static final double HARD_TO_TELL = 0.7;
  private static final double EASY_TO_TELL = 0.85;

  public static RealismVerdict of(SetComparison comparison, SetComparison.Finding finding) {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(classifier(finding));
    if (comparison.real().size() > 1 && !comparison.varyingMetrics().isEmpty()) {
      paragraphs.add(metrics(comparison, finding.index()));
    }
    paragraphs.add(soundness(comparison, finding.set()) + copies(finding));
    List<String> telltales =
        finding.detection().stream()
            .flatMap(detection -> detection.telltales().stream())
            .map(RealismVerdict::telltale)
            .toList();
    if (!telltales.isEmpty()) {
      paragraphs.add("What gives them away:");
    }
    return new RealismVerdict(
        finding.set().name() + ": " + headline(finding), List.copyOf(paragraphs), telltales);
  }

  static boolean fallsShort(MetricResult metric, int set) {
    return metric.bySet().get(set).percentRealistic()
        < metric.bySet().get(0).percentRealistic() - SHORTFALL;
  }

  private static String headline(SetComparison.Finding finding) {
    if (finding.copies().isSuspect()) {
      return "too close to the real models to count as new";
    }
    if (finding.detection().isEmpty()) {
      return "too few models for a verdict";
    }
    ClassifierScore detection = finding.detection().get();
    if (!detection.beatsLuck()) {
      return "could not be told from the real models";
    }
    if (detection.accuracy() <= HARD_TO_TELL) {
      return "hard to tell from the real models";
    }
    return detection.accuracy() <= EASY_TO_TELL
        ? "can often be told from the real models"
        : "easy to tell from the real models";
  }

  private static String classifier(SetComparison.Finding finding) {
    return finding
        .detection()
        .map(
            detection ->
                ("A classifier that guesses \"real or generated?\" is right %s of the time."
                        + " A coin scores 50%%, or up to %s with luck.")
                    .formatted(percent(detection.accuracy()), percent(0.5 + detection.margin())))
        .orElse(
            "The classifier test needs at least %s real and %s generated models."
                .formatted(ClassifierScore.FEWEST_MODELS, ClassifierScore.FEWEST_MODELS));
  }

  private static String metrics(SetComparison comparison, int set) {
    List<MetricResult> all = comparison.varyingMetrics();
    List<MetricResult> weak = all.stream().filter(metric -> fallsShort(metric, set)).toList();
    String good = "the models are realistic about as often as real ones.";
    if (weak.isEmpty()) {
      return "On every metric " + good;
    }
    String names =
        weak.stream()
            .map(
                metric ->
                    uncapitalised(metric.metric().title())
                        + " ("
                        + percent(metric.bySet().get(set).percentRealistic() / 100)
                        + ")")
            .collect(Collectors.joining(", "));
    int kept = all.size() - weak.size();
    return (kept == 0 ? "" : "On " + kept + " of " + all.size() + " metrics " + good + " ")
        + "Too few are realistic in "
        + names
        + ".";
  }

  private static String soundness(SetComparison comparison, MeasuredSet set) {
    String text = "";
    if (comparison.hasConstraints()) {
      int broken = set.size() - set.consistent();
      text =
          broken == 0
              ? "No model violates a constraint. "
              : models(broken, set, "violates", "violate") + " a constraint. ";
    }
    int repeats = set.size() - set.distinct();
    return repeats == 0
        ? text
        : text + models(repeats, set, "repeats", "repeat") + " another one's structure. ";
  }

  private static String copies(SetComparison.Finding finding) {
    CopyCheck check = finding.copies();
    if (check.nearCopies() == 0) {
      return "No model is a copy or near-copy of a real one.";
    }
    return "%s a real one (%s, against %s among real models), %s exactly."
        .formatted(
            models(check.nearCopies(), finding.set(), "nearly copies", "nearly copy"),
            percent((double) check.nearCopies() / finding.set().size()),
            percent(check.realNearCopyShare()),
            check.copies() == 0 ? "none" : check.copies());
  }

  private static String models(int count, MeasuredSet set, String singular, String plural) {
    return count
        + " of "
        + set.size()
        + (set.size() == 1 ? " model " : " models ")
        + (count == 1 ? singular : plural);
  }

  private static String telltale(ClassifierScore.Telltale telltale) {
    BoxPlotSummary real = telltale.real();
    BoxPlotSummary generated = telltale.generated();
    double width = real.ninetyFifthPercentile() - real.fifthPercentile();
    double generatedWidth = generated.ninetyFifthPercentile() - generated.fifthPercentile();
    // Sets with like means may still differ in how much they vary.
    if (Math.abs(real.mean() - generated.mean()) < Math.abs(width - generatedWidth) / 4) {
      return "The %s varies %s: mostly %s, against %s in real models."
          .formatted(
              telltale.trait(),
              generatedWidth < width ? "too little" : "too much",
              range(generated, telltale),
              range(real, telltale));
    }
    return "The %s is too %s: %s on average, against %s in real models."
        .formatted(
            telltale.trait(),
            generated.mean() < real.mean() ? "low" : "high",
            value(generated.mean(), telltale),
            value(real.mean(), telltale));
  }

  private static String range(BoxPlotSummary spread, ClassifierScore.Telltale telltale) {
    String low = value(spread.fifthPercentile(), telltale);
    String high = value(spread.ninetyFifthPercentile(), telltale);
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String value(double number, ClassifierScore.Telltale telltale) {
    return telltale.isShare() ? NumberText.finePercent(number) : brief(number);
  }

  private static String uncapitalised(String title) {
    return Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }
}
