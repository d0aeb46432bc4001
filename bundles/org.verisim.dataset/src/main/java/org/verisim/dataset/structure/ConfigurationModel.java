package org.verisim.dataset.structure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.SplitMixStream;

/**
 * The configuration model (Bollobás, 1980) without its table of stubs. The windows share out the
 * nodes of one end, the owners; edge e takes as its other end the stub that a keyed permutation
 * gives for e. So both degree sequences hold exactly, and an edge costs one binary search.
 */
final class ConfigurationModel implements EdgeStructure {
  private static final int HUB = 256;

  /** One end's degrees by rank and ids by rank, and whether anyone asked for those degrees. */
  private record End(
      DegreeSequence degrees, FeistelPermutation ids, boolean free, boolean limited) {}

  private final StructureBounds shape;
  private final EdgeSide owning;
  private final End owners;
  private final End others;
  private final @Nullable DegreeSequence whole;
  private final FeistelPermutation stubs;
  private final long windows;

  private ConfigurationModel(
      StructureBounds shape,
      End sources,
      End targets,
      @Nullable DegreeSequence whole,
      Location location) {
    this.shape = shape;
    this.whole = whole;
    // A hub's edges would swamp its window, so the more even end owns.
    long hub = sources.degrees().largest();
    boolean reversed =
        !sources.limited()
            && (targets.limited() || (hub > HUB && hub > 4 * targets.degrees().largest()));
    owning = reversed ? EdgeSide.TARGET : EdgeSide.SOURCE;
    owners = reversed ? targets : sources;
    others = reversed ? sources : targets;
    PlanFaults.require(
        owners.degrees().largest() <= StructureBounds.MOST_IN_WINDOW,
        location,
        "both ends have nodes with more than "
            + StructureBounds.MOST_IN_WINDOW
            + " edges; give one of them a lower max");
    stubs = new FeistelPermutation(shape.edges(), shape.key() + 3);
    windows = shape.windowsFor(owners.degrees().joinedNodes());
  }

  /** An end without a law is random. */
  static EdgeStructure of(
      StructureBounds shape, @Nullable DegreeLaw out, @Nullable DegreeLaw in, Location location) {
    Cardinality cardinality = shape.cardinality();
    if (shape.symmetric() && cardinality.limitsSources() == cardinality.limitsTargets()) {
      End all =
          end(
              shape.sources(),
              2 * shape.edges(),
              shape.partners(shape.sources()),
              cardinality.limitsSources(),
              out,
              shape.sourceIds());
      DegreeSequence.Split halves = all.degrees().split(degree -> degree / 2);
      return new ConfigurationModel(
          shape,
          new End(halves.rest(), all.ids(), all.free(), all.limited()),
          new End(halves.part(), all.ids(), all.free(), all.limited()),
          all.degrees(),
          location);
    }
    return new ConfigurationModel(
        shape,
        end(
            shape.sources(),
            shape.edges(),
            shape.partners(shape.targets()),
            cardinality.limitsSources(),
            out,
            shape.sourceIds()),
        end(
            shape.targets(),
            shape.edges(),
            shape.partners(shape.sources()),
            cardinality.limitsTargets(),
            in,
            new FeistelPermutation(shape.targets(), shape.key() + 2)),
        null,
        location);
  }

  private static End end(
      long nodes,
      long stubs,
      long partners,
      boolean limited,
      @Nullable DegreeLaw law,
      FeistelPermutation ids) {
    if (limited) {
      return new End(DegreeSequence.atMostOne(nodes, stubs), ids, true, true);
    }
    DegreeLaw form =
        law == null
            ? DegreeLaw.random(stubs / (double) Math.max(1, nodes), partners, Location.NOWHERE)
            : law;
    return new End(form.fit(nodes, stubs, partners), ids, law == null, false);
  }

  @Override
  public long windows() {
    return windows;
  }

  @Override
  public long firstEdge(long window) {
    return owners.degrees().stubsBefore(window, windows);
  }

  @Override
  public void fill(long window, SplitMixStream dice, EdgePairs pairs) {
    long edge = firstEdge(window);
    for (long rank = window; pairs.room() > 0; rank += windows) {
      long owner = owners.ids().at(rank);
      for (long left = owners.degrees().of(rank); left > 0; left--) {
        long other = others.ids().at(others.degrees().rankOf(stubs.at(edge++)));
        pairs.add(
            owning == EdgeSide.SOURCE ? owner : other, owning == EdgeSide.SOURCE ? other : owner);
      }
    }
  }

  @Override
  public long anyNode(EdgeSide end, long window, SplitMixStream dice) {
    if (end != owning) {
      return others.limited() ? anySpare(window, dice) : dice.below(others.degrees().nodes());
    }
    long rank = owners.degrees().anyRank(window, windows, dice);
    boolean pairedElsewhere = whole != null && owners.limited() && others.degrees().of(rank) > 0;
    return pairedElsewhere ? -1 : owners.ids().at(rank);
  }

  /** The windows share out the nodes that have no edge, unless the owners have them already. */
  private long anySpare(long window, SplitMixStream dice) {
    long share = (others.degrees().nodes() - shape.edges()) / windows;
    return share == 0 || whole != null
        ? -1
        : others.ids().at(shape.edges() + window * share + dice.below(share));
  }

  @Override
  public boolean isFree(EdgeSide end) {
    return (end == owning ? owners : others).free();
  }

  @Override
  public boolean needsLeads() {
    return whole == null || shape.cardinality() != Cardinality.ONE_TO_ONE;
  }

  @Override
  public Optional<DegreeSequence> degrees(EdgeSide end) {
    return isFree(end)
        ? Optional.empty()
        : Optional.of(whole == null ? (end == owning ? owners : others).degrees() : whole);
  }
}
