package org.verisim.realism.sequence;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The feature templates that weigh the options of one kind of question. */
public final class TemplateSet {
  /** For the questions of bulk and of more. */
  static final TemplateSet GROWING =
      new TemplateSet(
          """
          class option
          class count option
          class rough-count option
          class elder option
          class shape option
          class ties option
          class shape ties option
          class count origin option
          class ties origin option
          class last option
          class count last option
          class count depth option
          class weight option
          class count container container-weight option
          class count container-shape option
          class count container-last option
          class ties finder-ties option
          class rough-count size option
          class rough-count left option
          class left option
          class progress option
          class rough-count progress option
          class depth progress option
          class rough-count waiting option
          class rough-count room option
          class quota option
          class count quota option
          class ties quota option
          class quota-left option
          class quota quota-progress option
          class count quota-progress option
          class quota family option
          class family option
          class count family option
          class ties family option
          class style option
          class count style option
          class ties style option
          class rough-count depth progress style option
          habit option
          echo option
          habit echo
          twin
          class twin option
          twin echo
          """);

  /** For the other questions. */
  static final TemplateSet PICKING =
      new TemplateSet(
          """
          class option
          class container option
          class shape option
          class container container-count option
          class container-ties option
          class container-last container-count option
          class container container-origin option
          class container-ties container-finder-ties option
          class container depth option
          class container scope-weight option
          class scope-weight depth family option
          class container quota option
          class container-ties quota option
          class quota-left option
          class container quota quota-progress option
          class quota-progress waiting option
          class container quota option walk
          class quota-progress option path
          class size option
          class left option
          class progress option
          class progress depth option
          class waiting option
          class room option
          class container family option
          class container-ties family option
          class container style option
          class container-ties style option
          class scope-weight depth style option
          habit option
          echo option
          habit echo
          twin
          class twin option
          twin echo
          class container option path
          class option path peers
          class container option walk
          class container option walks
          class container-ties option walk
          class container-last option walk
          class container-finder-ties container-count option walk
          class container option kin
          class container option walk family
          class container option walk style
          class option path style
          class container kin style
          option degree
          option degree size
          option degree family
          option degree style
          class container option degree walk
          class option other-shape
          container option other-ties
          container option other-ties family
          container container-count other-shape
          class option other-weight
          option other-visitors
          option other-siblings degree
          container option stage path
          class container option rank path
          class option age
          class option chosen
          """);

  /** First those that see only an option's word, and last those that need an existing node. */
  private final FeatureTemplate[] templates;

  private final int byWord;
  private final int withoutNode;

  private TemplateSet(String lines) {
    templates =
        lines
            .lines()
            .map(line -> new FeatureTemplate("step " + line))
            .sorted(Comparator.comparing(FeatureTemplate::furthestPredictor))
            .toArray(FeatureTemplate[]::new);
    byWord = before(Predictor.HABIT);
    withoutNode = before(Predictor.PATH);
  }

  /** The template with these predictors. */
  public static Optional<FeatureTemplate> find(String name) {
    return Stream.of(GROWING, PICKING)
        .flatMap(templates -> Stream.of(templates.templates))
        .filter(template -> template.name().equals(name))
        .findFirst();
  }

  public FeatureTemplate template(int index) {
    return templates[index];
  }

  /** The number of first templates that apply to the option. */
  public int applicable(DecisionOption option) {
    return option.node == null ? withoutNode : templates.length;
  }

  /** For each template, the part of a case's key that all options of the decision share. */
  public long[] stems(Decision decision) {
    long[] stems = new long[templates.length];
    for (int i = 0; i < stems.length; i++) {
      stems[i] = templates[i].stem(decision);
    }
    return stems;
  }

  /** The number of first templates that see only an option's word. */
  int byWord() {
    return byWord;
  }

  private int before(Predictor predictor) {
    return (int)
        Stream.of(templates)
            .filter(template -> template.furthestPredictor().compareTo(predictor) < 0)
            .count();
  }
}
