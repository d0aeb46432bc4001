package org.verisim.dataset.wiring;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.structure.Recipe;
import org.verisim.dataset.structure.Shape;
import org.verisim.dataset.structure.Structure;
import org.verisim.dataset.values.Entity;
import org.verisim.dataset.values.Row;
import org.verisim.dataset.values.Rule;
import org.verisim.dataset.values.Side;

/** The edges of one type, ready to be made window by window. Many threads share it. */
public final class EdgeType {
  private static final int SMALL_WINDOW = 1 << 14;
  private static final int PROBES = 4096;

  final Entity.Ends ends;
  final List<Rule> rules;
  final @Nullable Joint joint;
  final Shape shape;
  final Structure structure;
  final EdgeSpec spec;

  /** How many sources, targets and edges there are. */
  public record Counts(long sources, long targets, long edges) {}

  public EdgeType(
      EdgeSpec spec,
      Entity.Ends ends,
      List<Rule> rules,
      @Nullable Joint joint,
      Recipe recipe,
      Counts counts,
      long key) {
    this.spec = spec;
    this.ends = ends;
    this.rules = rules;
    this.joint = joint;
    shape =
        recipe.shape(
            counts.sources(),
            counts.targets(),
            counts.edges(),
            windowSize(joint, rules, ends, counts),
            key);
    structure =
        recipe.build(
            shape,
            () -> {
              Row node = ends.source().row();
              return joint != null && joint.isSameness() && joint.share(1) >= 0.3
                  ? id -> joint.code(Side.SOURCE, node.at(id))
                  : id -> 0;
            });
  }

  /** A window should hold each matched value many times, and is faster the smaller it is. */
  private static int windowSize(
      @Nullable Joint joint, List<Rule> rules, Entity.Ends ends, Counts counts) {
    Stream<ToLongFunction<Row>> matched =
        Stream.concat(
            Stream.ofNullable(joint).map(match -> row -> match.code(Side.TARGET, row)),
            rules.stream()
                .filter(Rule::equatesEnds)
                .map(
                    rule ->
                        (rule.left().side() == Side.TARGET ? rule.left() : rule.right()).code()));
    Row node = ends.target().row();
    long values =
        matched
            .mapToLong(
                code ->
                    LongStream.range(0, Math.min(PROBES, counts.targets()))
                        .map(id -> code.applyAsLong(node.at(id)))
                        .distinct()
                        .count())
            .max()
            .orElse(0);
    return values <= 32 ? SMALL_WINDOW : values <= 512 ? 8 * SMALL_WINDOW : 32 * SMALL_WINDOW;
  }

  public Structure structure() {
    return structure;
  }

  public Shape shape() {
    return shape;
  }

  public Optional<Joint> joint() {
    return Optional.ofNullable(joint);
  }

  /** The finished edges of a window. */
  public Window window(long index, Progress progress) {
    Window window = new Window(this, index);
    new Mending(window, progress).run();
    if (joint != null) {
      window.unmatched = new Matching(window, joint).run();
    }
    return window;
  }
}
