package org.verisim.realism.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.query.Constraint;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.sequence.Decision;
import org.verisim.realism.sequence.DecisionOption;
import org.verisim.realism.sequence.HashedTokens;
import org.verisim.realism.sequence.IndexedVocabulary;
import org.verisim.realism.sequence.LogOdds;
import org.verisim.realism.sequence.ModelPlan;
import org.verisim.realism.sequence.ObservedVocabulary;
import org.verisim.realism.sequence.PlanBuilder;
import org.verisim.realism.sequence.PlanFeatures;
import org.verisim.realism.sequence.PlanGoal;

/** Turns samples into a profile. The same samples, in the same order, give the same profile. */
public final class ProfileLearner {
  private static final int LEAST_IN_STYLE = 4;
  private static final int USUAL_IN_FAMILY = 20;
  private static final int MOST_FAMILIES = 8;
  private static final int MOST_STYLES_IN_FAMILY = 7;
  private static final int SIZE_STEPS = 8;

  /** A larger sample teaches only as much as one of this size, lest it drown the others. */
  private static final int FULL_SAMPLE = 150;

  /** The nodes to learn from: few are retold several times, and of many only some. */
  private static final int STUDIED_NODES = 18_000;

  private static final int MOST_RETELLINGS = 8;

  /** Stories are told to a size that is a little off, so that they learn to end naturally. */
  private static final double SIZE_BLUR = 0.04;

  private final Schema schema;
  private final List<Graph> samples;
  private final List<SampleTree> outlines;
  private final List<RerankerTrainer.Retold> retold = new ArrayList<>();
  private final Progress progress;
  private final SplittableRandom random = new SplittableRandom(0);

  private ProfileLearner(Schema schema, List<Graph> samples, Progress progress) {
    this.schema = schema;
    this.samples = samples;
    this.progress = progress;
    List<List<Reference>> told = OccurrenceCounter.toldByType(schema);
    outlines = samples.stream().map(sample -> new SampleTree(sample, told)).toList();
  }

  /**
   * Learns from at least one sample, none of them empty. They may break constraints.
   *
   * @param revealed the attributes whose values are kept though they are no enumeration or boolean
   */
  public static Profile learn(
      Schema schema,
      List<Graph> samples,
      List<Constraint> constraints,
      Set<Attribute> revealed,
      Progress progress) {
    progress.begin("Learning", samples.size());
    return new ProfileLearner(schema, samples, progress)
        .learn(SampleMetrics.all(schema, samples, constraints, progress), revealed);
  }

  private Profile learn(List<MetricTargets> measured, Set<Attribute> revealed) {
    SampleClustering grouping = new SampleClustering(samples, random);
    List<List<Integer>> families =
        grouping.split(
            IntStream.range(0, samples.size()).boxed().toList(),
            Math.min(MOST_FAMILIES, samples.size() / USUAL_IN_FAMILY + 1),
            2 * LEAST_IN_STYLE);
    List<Profile.Style> styles = new ArrayList<>();
    int[] styleOf = new int[samples.size()];
    for (int family = 0; family < families.size(); family++) {
      for (List<Integer> members :
          grouping.split(families.get(family), MOST_STYLES_IN_FAMILY, LEAST_IN_STYLE)) {
        members.forEach(member -> styleOf[member] = styles.size());
        styles.add(new Profile.Style(family, members.size(), sizes(members)));
      }
    }
    ObservedVocabulary repertoire = OccurrenceCounter.repertoire(schema, outlines);
    Map<String, Map<String, Double>> odds = odds(repertoire, styles, styleOf);
    IndexedVocabulary script = new IndexedVocabulary(schema, repertoire, HashedTokens.mute());
    return new Profile(
        schema,
        families.stream()
            .map(members -> MetricTargets.pool(members.stream().map(measured::get).toList()))
            .toList(),
        List.copyOf(styles),
        repertoire,
        odds,
        RerankerTrainer.taste(retold, script, new LogOdds(odds), progress),
        OccurrenceCounter.values(schema, samples, revealed));
  }

  private List<Integer> sizes(List<Integer> members) {
    int[] sorted = members.stream().mapToInt(i -> outlines.get(i).size()).sorted().toArray();
    int steps = Math.min(SIZE_STEPS, sorted.length - 1);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> sorted[step * (sorted.length - 1) / Math.max(1, steps)])
        .toList();
  }

  private Map<String, Map<String, Double>> odds(
      ObservedVocabulary repertoire, List<Profile.Style> styles, int[] styleOf) {
    HashedTokens words = HashedTokens.spelling();
    IndexedVocabulary script = new IndexedVocabulary(schema, repertoire, words);
    DecisionTrainer lessons = new DecisionTrainer(Math.min(2, samples.size()));
    long nodes =
        outlines.stream().mapToLong(outline -> Math.min(FULL_SAMPLE, outline.size())).sum();
    double retellings = Math.min(MOST_RETELLINGS, (double) STUDIED_NODES / nodes);
    for (int i = 0; i < samples.size(); i++) {
      int sample = i;
      SampleTree outline = outlines.get(sample);
      double wanted = retellings * Math.min(1, (double) FULL_SAMPLE / outline.size());
      int rounds = (int) Math.ceil(wanted);
      BiConsumer<Decision, DecisionOption> pupil =
          (menu, chosen) -> {
            progress.checkCancelled();
            if (random.nextDouble() * rounds < wanted) {
              lessons.add(sample, menu, chosen);
            }
          };
      NodeType root = outline.graph.typeOf(0);
      int style = styleOf[sample];
      int family = styles.get(style).family();
      for (int round = 0; round < rounds; round++) {
        int size = (int) Math.round(outline.size() * (1 + SIZE_BLUR * random.nextDouble(-1, 1)));
        PlanGoal premise = new PlanGoal(root, family, style, size, Integer.MAX_VALUE);
        ModelPlan story =
            new PlanBuilder(script, premise, new SampleReplay(outline, random, pupil), random)
                .tell();
        if (round == 0) {
          PlanGoal exact = PlanGoal.of(root, family, style, outline.size(), Integer.MAX_VALUE);
          retold.add(new RerankerTrainer.Retold(exact, new PlanFeatures(story, script)));
        }
      }
      progress.worked(1);
    }
    return lessons.fit(Math.max(1, retellings), words, random, progress);
  }
}
