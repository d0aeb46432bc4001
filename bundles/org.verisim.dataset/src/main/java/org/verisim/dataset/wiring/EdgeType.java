package org.verisim.dataset.wiring;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.structure.EdgeStructure;
import org.verisim.dataset.structure.StructureBounds;
import org.verisim.dataset.structure.StructureRequest;
import org.verisim.dataset.values.CompiledEntity;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.EndRule;
import org.verisim.dataset.values.RowCursor;

/** The edges of one type, ready to be made window by window. Many threads share it. */
public final class EdgeType {
  private static final int SMALL_WINDOW = 1 << 14;
  private static final int PROBES = 4096;

  final CompiledEntity.Ends ends;
  final List<EndRule> rules;
  final @Nullable JointDistribution joint;
  final StructureBounds shape;
  final EdgeStructure structure;
  final EdgeSpec spec;

  /** How many sources, targets and edges there are. */
  public record Counts(long sources, long targets, long edges) {}

  public EdgeType(
      EdgeSpec spec,
      CompiledEntity.Ends ends,
      List<EndRule> rules,
      @Nullable JointDistribution joint,
      StructureRequest recipe,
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
              RowCursor node = ends.source().row();
              return joint != null && joint.isSameness() && joint.share(1) >= 0.3
                  ? id -> joint.code(EdgeSide.SOURCE, node.at(id))
                  : id -> 0;
            });
  }

  /** A window should hold each matched value many times, and is faster the smaller it is. */
  private static int windowSize(
      @Nullable JointDistribution joint,
      List<EndRule> rules,
      CompiledEntity.Ends ends,
      Counts counts) {
    Stream<ToLongFunction<RowCursor>> matched =
        Stream.concat(
            Stream.ofNullable(joint).map(match -> row -> match.code(EdgeSide.TARGET, row)),
            rules.stream()
                .filter(EndRule::equatesEnds)
                .map(
                    rule ->
                        (rule.left().side() == EdgeSide.TARGET ? rule.left() : rule.right())
                            .code()));
    RowCursor node = ends.target().row();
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

  public EdgeStructure structure() {
    return structure;
  }

  public StructureBounds shape() {
    return shape;
  }

  public Optional<JointDistribution> joint() {
    return Optional.ofNullable(joint);
  }

  /** The finished edges of a window. */
  public EdgeWindow window(long index, Progress progress) {
    EdgeWindow window = new EdgeWindow(this, index, progress);
    new EdgeRepair(window, progress).run();
    if (joint != null) {
      window.unmatched = new CorrelationMatcher(window, joint, progress).run();
    }
    return window;
  }
}
