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
import org.verisim.realism.profile.Likeness;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.story.Menu;
import org.verisim.realism.story.Narrator;
import org.verisim.realism.story.Odds;
import org.verisim.realism.story.Option;
import org.verisim.realism.story.Portrait;
import org.verisim.realism.story.Premise;
import org.verisim.realism.story.Repertoire;
import org.verisim.realism.story.Script;
import org.verisim.realism.story.Story;
import org.verisim.realism.story.Words;

/** Turns samples into a profile. The same samples, in the same order, give the same profile. */
public final class Learner {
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
  private final List<Outline> outlines;
  private final List<Rehearsal.Retold> retold = new ArrayList<>();
  private final Progress progress;
  private final SplittableRandom random = new SplittableRandom(0);

  private Learner(Schema schema, List<Graph> samples, Progress progress) {
    this.schema = schema;
    this.samples = samples;
    this.progress = progress;
    List<List<Reference>> told = Survey.toldByType(schema);
    outlines = samples.stream().map(sample -> new Outline(sample, told)).toList();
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
    return new Learner(schema, samples, progress)
        .learn(Measuring.all(schema, samples, constraints, progress), revealed);
  }

  private Profile learn(List<Likeness> measured, Set<Attribute> revealed) {
    Grouping grouping = new Grouping(samples, random);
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
    Repertoire repertoire = Survey.repertoire(schema, outlines);
    Map<String, Map<String, Double>> odds = odds(repertoire, styles, styleOf);
    Script script = new Script(schema, repertoire, Words.mute());
    return new Profile(
        schema,
        families.stream()
            .map(members -> Likeness.pool(members.stream().map(measured::get).toList()))
            .toList(),
        List.copyOf(styles),
        repertoire,
        odds,
        Rehearsal.taste(retold, script, new Odds(odds), progress),
        Survey.values(schema, samples, revealed));
  }

  private List<Integer> sizes(List<Integer> members) {
    int[] sorted = members.stream().mapToInt(i -> outlines.get(i).size()).sorted().toArray();
    int steps = Math.min(SIZE_STEPS, sorted.length - 1);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> sorted[step * (sorted.length - 1) / Math.max(1, steps)])
        .toList();
  }

  private Map<String, Map<String, Double>> odds(
      Repertoire repertoire, List<Profile.Style> styles, int[] styleOf) {
    Words words = Words.spelling();
    Script script = new Script(schema, repertoire, words);
    Lessons lessons = new Lessons(Math.min(2, samples.size()));
    long nodes =
        outlines.stream().mapToLong(outline -> Math.min(FULL_SAMPLE, outline.size())).sum();
    double retellings = Math.min(MOST_RETELLINGS, (double) STUDIED_NODES / nodes);
    for (int i = 0; i < samples.size(); i++) {
      int sample = i;
      Outline outline = outlines.get(sample);
      double wanted = retellings * Math.min(1, (double) FULL_SAMPLE / outline.size());
      int rounds = (int) Math.ceil(wanted);
      BiConsumer<Menu, Option> pupil =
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
        Premise premise = new Premise(root, family, style, size, Integer.MAX_VALUE);
        Story story =
            new Narrator(script, premise, new Reteller(outline, random, pupil), random).tell();
        if (round == 0) {
          Premise exact = Premise.of(root, family, style, outline.size(), Integer.MAX_VALUE);
          retold.add(new Rehearsal.Retold(exact, new Portrait(story, script)));
        }
      }
      progress.worked(1);
    }
    return lessons.fit(Math.max(1, retellings), words, random, progress);
  }
}
