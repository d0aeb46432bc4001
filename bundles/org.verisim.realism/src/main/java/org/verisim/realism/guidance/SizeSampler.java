package org.verisim.realism.guidance;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.metrics.Histogram;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.analysis.CompiledProblem;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Draws a style and a size, as the samples have them or as the scopes demand.
 *
 * <p>Source: inverse-transform sampling between quantiles, with rejection. Invariant: a whole
 * model's size lies within the bounds. Cost: linear in the styles for each draw.
 */
final class SizeSampler {
  private static final int TRIES = 40;

  /** The style's index in the profile, and a number of nodes. */
  record Drawn(int style, int size) {}

  private final Profile profile;
  private final List<Integer> styles;
  private final Histogram classes;

  SizeSampler(Profile profile) {
    this.profile = profile;
    styles = IntStream.range(0, profile.styles().size()).boxed().toList();
    classes = MetricTargets.pool(profile.families()).nodeTypes();
  }

  /** For a whole model. */
  Drawn draw(CompiledProblem blueprint, SplittableRandom random) {
    Bounds bounds = bounds(blueprint);
    for (int i = 0; i < TRIES; i++) {
      Drawn drawn = draw(style -> style(style).samples(), random);
      if (bounds.contains(drawn.size())) {
        return drawn;
      }
    }
    boolean open = bounds.upper() == Bounds.UNBOUNDED;
    return ofSize(
        open ? bounds.lower() : random.nextInt(bounds.lower(), bounds.upper() + 1), random);
  }

  /** For one piece of a model that is larger than any sample: each sampled node is as likely. */
  Drawn drawPiece(SplittableRandom random) {
    return draw(style -> style(style).samples() * (double) median(style(style)), random);
  }

  /** A style whose samples are of about that size. */
  Drawn ofSize(int size, SplittableRandom random) {
    return new Drawn(
        WeightedDraws.weighted(styles, style -> nearness(style(style), size), random), size);
  }

  /** The share of the samples' nodes that are of the class or a subclass. */
  double share(NodeType type) {
    return type.concreteSubtypes().stream().mapToDouble(each -> classes.share(each.id())).sum();
  }

  /** The sizes allowed, narrowed to those at which the samples would meet the scopes on classes. */
  private Bounds bounds(CompiledProblem blueprint) {
    Bounds size = blueprint.size();
    double least = size.lower();
    double most = size.upper();
    for (TypeScopeBound scope : blueprint.classScopes()) {
      double share = share(Objects.requireNonNull(scope.type()));
      if (share > 0) {
        least = Math.max(least, scope.bounds().lower() / Math.max(share, 0.02));
        boolean capped = scope.bounds().upper() > 0 && scope.bounds().upper() != Bounds.UNBOUNDED;
        most = capped ? Math.min(most, scope.bounds().upper() / share) : most;
      }
    }
    int lower = (int) Math.max(1, Math.min(least, size.upper()));
    return new Bounds(lower, (int) Math.max(lower, most));
  }

  private Drawn draw(ToDoubleFunction<Integer> weight, SplittableRandom random) {
    int style = WeightedDraws.weighted(styles, weight, random);
    List<Integer> sizes = style(style).sizes();
    // The least and the greatest get their full share, so that the spread does not shrink.
    double at = Math.max(0, Math.min(sizes.size() - 1, random.nextDouble() * sizes.size() - 0.5));
    double low = sizes.get((int) at);
    double high = sizes.get((int) Math.ceil(at));
    return new Drawn(style, (int) Math.round(low * StrictMath.pow(high / low, at - (int) at)));
  }

  private static double nearness(Profile.Style style, int size) {
    double sum = 0;
    for (int known : style.sizes()) {
      double gap = StrictMath.log((double) size / known) / 0.2;
      sum += 1 / ((1 + gap * gap) * (1 + gap * gap));
    }
    return style.samples() * sum / style.sizes().size();
  }

  private static int median(Profile.Style style) {
    return style.sizes().get(style.sizes().size() / 2);
  }

  private Profile.Style style(int index) {
    return profile.styles().get(index);
  }
}
