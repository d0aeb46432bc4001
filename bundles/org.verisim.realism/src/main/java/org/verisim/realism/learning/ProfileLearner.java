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

/**
 * Turns samples into a profile. The same samples, in the same order, give the same profile.
 *
 * <p>Source: our own combination of clustering, a log-linear model and a reranker. Invariant: every
 * random draw has a fixed seed. Cost: linear in the samples, with a bounded number of decisions to
 * fit.
 */
public final class ProfileLearner {
  private static final int LEAST_IN_STYLE = 4;
  private static final int USUAL_IN_FAMILY = 20;
  private static final int MOST_FAMILIES = 8;
  private static final int MOST_STYLES_IN_FAMILY = 7;
  private static final int SIZE_STEPS = 8;

  /** A larger sample teaches only as much as one of this size, lest it drown the others. */
  private static final int FULL_SAMPLE = 150;

  /** The nodes to learn from: few are replayed several times, and of many only some. */
  private static final int TRAINING_NODES = 18_000;

  private static final int MOST_REPLAYS = 8;

  /**
   * Samples are replayed towards a size that is a little off, so that plans learn to end naturally.
   */
  private static final double SIZE_BLUR = 0.04;

  private final Schema schema;
  private final List<Graph> samples;
  private final List<SampleTree> trees;
  private final List<RerankerTrainer.Replayed> replayed = new ArrayList<>();
  private final Progress progress;
  private final SplittableRandom random = new SplittableRandom(0);

  private ProfileLearner(Schema schema, List<Graph> samples, Progress progress) {
    this.schema = schema;
    this.samples = samples;
    this.progress = progress;
    List<List<Reference>> planned = OccurrenceCounter.plannedByType(schema);
    trees = samples.stream().map(sample -> new SampleTree(sample, planned, progress)).toList();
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
    SampleClustering clustering = new SampleClustering(samples, random, progress);
    List<List<Integer>> families =
        clustering.split(
            IntStream.range(0, samples.size()).boxed().toList(),
            Math.min(MOST_FAMILIES, samples.size() / USUAL_IN_FAMILY + 1),
            2 * LEAST_IN_STYLE);
    List<Profile.Style> styles = new ArrayList<>();
    int[] styleOf = new int[samples.size()];
    for (int family = 0; family < families.size(); family++) {
      for (List<Integer> members :
          clustering.split(families.get(family), MOST_STYLES_IN_FAMILY, LEAST_IN_STYLE)) {
        members.forEach(member -> styleOf[member] = styles.size());
        styles.add(new Profile.Style(family, members.size(), sizes(members)));
      }
    }
    ObservedVocabulary observed = OccurrenceCounter.vocabulary(schema, trees, progress);
    Map<String, Map<String, Double>> odds = odds(observed, styles, styleOf);
    IndexedVocabulary vocabulary = new IndexedVocabulary(schema, observed, HashedTokens.hashOnly());
    return new Profile(
        schema,
        families.stream()
            .map(members -> MetricTargets.pool(members.stream().map(measured::get).toList()))
            .toList(),
        List.copyOf(styles),
        observed,
        odds,
        RerankerTrainer.train(replayed, vocabulary, new LogOdds(odds), progress),
        OccurrenceCounter.values(schema, samples, revealed, progress));
  }

  private List<Integer> sizes(List<Integer> members) {
    int[] sorted = members.stream().mapToInt(i -> trees.get(i).size()).sorted().toArray();
    int steps = Math.min(SIZE_STEPS, sorted.length - 1);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> sorted[step * (sorted.length - 1) / Math.max(1, steps)])
        .toList();
  }

  private Map<String, Map<String, Double>> odds(
      ObservedVocabulary observed, List<Profile.Style> styles, int[] styleOf) {
    HashedTokens tokens = HashedTokens.spelling();
    IndexedVocabulary vocabulary = new IndexedVocabulary(schema, observed, tokens);
    DecisionTrainer trainer = new DecisionTrainer(Math.min(2, samples.size()));
    long nodes = trees.stream().mapToLong(tree -> Math.min(FULL_SAMPLE, tree.size())).sum();
    double replays = Math.min(MOST_REPLAYS, (double) TRAINING_NODES / nodes);
    for (int i = 0; i < samples.size(); i++) {
      int sample = i;
      SampleTree tree = trees.get(sample);
      double wanted = replays * Math.min(1, (double) FULL_SAMPLE / tree.size());
      int rounds = (int) Math.ceil(wanted);
      BiConsumer<Decision, DecisionOption> observer =
          (decision, chosen) -> {
            if (random.nextDouble() * rounds < wanted) {
              trainer.add(sample, decision, chosen);
            }
          };
      NodeType root = tree.graph.typeOf(0);
      int style = styleOf[sample];
      int family = styles.get(style).family();
      for (int round = 0; round < rounds; round++) {
        int size = (int) Math.round(tree.size() * (1 + SIZE_BLUR * random.nextDouble(-1, 1)));
        PlanGoal goal = new PlanGoal(root, family, style, size, Integer.MAX_VALUE);
        ModelPlan plan =
            new PlanBuilder(
                    vocabulary, goal, new SampleReplay(tree, random, observer), random, progress)
                .build();
        if (round == 0) {
          PlanGoal exact = PlanGoal.of(root, family, style, tree.size(), Integer.MAX_VALUE);
          replayed.add(
              new RerankerTrainer.Replayed(exact, new PlanFeatures(plan, vocabulary, progress)));
        }
      }
      progress.worked(1);
    }
    return trainer.fit(Math.max(1, replays), tokens, random, progress);
  }
}
