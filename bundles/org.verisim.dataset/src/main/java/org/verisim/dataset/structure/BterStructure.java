package org.verisim.dataset.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.verisim.base.Progress;
import org.verisim.dataset.types.PlanFaults;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.values.random.FeistelPermutation;
import org.verisim.values.random.SplitMixStream;

/**
 * BTER (Seshadhri, Kolda and Pinar, 2012). Phase 1 puts d + 1 nodes of degree about d into a block,
 * which is a dense random graph within one window. Phase 2 spends the remaining degrees across the
 * whole graph. Unlike the paper, it fixes beforehand how many edges each node receives in phase 2,
 * so that degrees hold closely, and finds the blocks' density by trying it on the first window.
 */
final class BterStructure implements EdgeStructure {
  private static final int CALIBRATIONS = 6;
  private static final int PROBES = 20_000;

  private final StructureBounds shape;
  private final DegreeSequence degrees;
  private final double clustering;
  private final Supplier<LongUnaryOperator> kinship;
  private final FeistelPermutation ids;
  private final long windows;
  private DegreeSequence received;

  /** A node of a window. Nodes of one kin share blocks. */
  private record Member(long rank, long id, long degree, long kin) {}

  BterStructure(
      StructureBounds shape,
      DegreeLaw law,
      double clustering,
      Supplier<LongUnaryOperator> kinship,
      Progress progress) {
    this.shape = shape;
    this.clustering = clustering;
    this.kinship = kinship;
    degrees = law.fit(shape.sources(), 2 * shape.edges(), shape.partners(shape.sources()));
    PlanFaults.require(
        degrees.largest() <= StructureBounds.MOST_IN_WINDOW,
        law.location(),
        "a node would have too many edges; give a max of at most "
            + StructureBounds.MOST_IN_WINDOW);
    ids = shape.sourceIds();
    windows = Math.max(1, shape.windowsFor(degrees.joinedNodes()) / 4);
    received = degrees;
    List<List<Member>> blocks = blocks(0);
    Map<Long, Double> mates =
        blocks.stream()
            .flatMap(
                block -> block.stream().map(member -> Map.entry(member.degree(), block.size() - 1)))
            .collect(
                Collectors.groupingBy(
                    Map.Entry::getKey, Collectors.averagingInt(Map.Entry::getValue)));
    double density = StrictMath.cbrt(clustering);
    for (int round = 0; round < CALIBRATIONS; round++) {
      double tried = density;
      received =
          degrees
              .split(degree -> (degree - tried * mates.getOrDefault((long) degree, 0.0)) / 2)
              .part();
      density =
          Math.min(
              1,
              density
                  * StrictMath.cbrt((clustering + 1e-4) / (clusteringIn(blocks, progress) + 1e-4)));
    }
  }

  private List<List<Member>> blocks(long window) {
    LongUnaryOperator kin = kinship.get();
    List<Member> members = new ArrayList<>();
    for (long rank = window; rank < degrees.nodes() && degrees.of(rank) > 0; rank += windows) {
      members.add(new Member(rank, ids.at(rank), degrees.of(rank), kin.applyAsLong(ids.at(rank))));
    }
    // Ids are shuffled, so a block mixes the nodes that receive more with those that receive fewer.
    members.sort(
        Comparator.comparingLong(Member::kin)
            .thenComparingLong(Member::degree)
            .thenComparingLong(Member::id));
    List<List<Member>> blocks = new ArrayList<>();
    for (int from = 0, to = 1; from < members.size(); from = to++) {
      Member first = members.get(from);
      while (first.degree() > 1
          && to - from <= first.degree()
          && to < members.size()
          && members.get(to).kin() == first.kin()) {
        to++;
      }
      blocks.add(members.subList(from, to));
    }
    return blocks;
  }

  private double clusteringIn(List<List<Member>> blocks, Progress progress) {
    progress.checkCancelled();
    EdgePairs pairs = new EdgePairs((int) firstEdge(1));
    SplitMixStream dice = new SplitMixStream().at(shape.key(), 0);
    long[] inner = joinBlocks(blocks, pairs.room() - firstReceived(1), dice, pairs);
    List<Member> members = blocks.stream().flatMap(List::stream).toList();
    Map<Long, Integer> places = new HashMap<>();
    members.forEach(member -> places.put(member.id(), places.size()));
    SimpleGraph graph =
        SimpleGraph.undirected(
            members.size(),
            IntStream.range(0, pairs.size())
                .map(edge -> Objects.requireNonNull(places.get(pairs.source(edge))))
                .toArray(),
            IntStream.range(0, pairs.size())
                .map(edge -> Objects.requireNonNull(places.get(pairs.target(edge))))
                .toArray());
    progress.checkCancelled();
    // Phase 2 closes triangles too, as it leads to hubs, which are joined to much of the graph.
    double[] hubs =
        received.stubs() == 0
            ? new double[] {0, 0}
            : IntStream.range(0, PROBES)
                .mapToDouble(
                    probe ->
                        2.0 * (double) received.of(received.rankOf(dice.below(received.stubs()))))
                .toArray();
    double allStubs = 2.0 * (double) Math.max(1, received.stubs());
    double reach = Arrays.stream(hubs).average().orElseThrow() / allStubs;
    double acquainted =
        IntStream.range(1, hubs.length)
            .mapToDouble(i -> Math.min(1, hubs[i - 1] * hubs[i] / allStubs))
            .average()
            .orElseThrow();
    return IntStream.range(0, members.size())
        .filter(node -> members.get(node).degree() > 1)
        .mapToDouble(
            node -> {
              double degree =
                  (double)
                      Math.max(
                          members.get(node).degree(),
                          inner[node] + received.of(members.get(node).rank()));
              double outer = degree - (double) inner[node];
              double inBlock =
                  graph.clustering(node, dice) * (double) (inner[node] * (inner[node] - 1));
              double mixed = 2 * (double) inner[node] * outer * Math.min(1, outer * reach);
              return (inBlock + mixed + outer * (outer - 1) * acquainted) / (degree * (degree - 1));
            })
        .average()
        .orElse(0);
  }

  /** Picks so many of all pairs within blocks, and returns each member's edges among them. */
  private static long[] joinBlocks(
      List<List<Member>> blocks, long edges, SplitMixStream dice, EdgePairs pairs) {
    long[] inner = new long[blocks.stream().mapToInt(List::size).sum()];
    long candidates =
        blocks.stream().mapToLong(block -> block.size() * (block.size() - 1L) / 2).sum();
    int offset = 0;
    for (List<Member> block : blocks) {
      for (int a = 0; a < block.size(); a++) {
        for (int b = 0; b < a; b++) {
          if (dice.below(candidates--) < edges - pairs.size()) {
            long one = block.get(a).id();
            long other = block.get(b).id();
            pairs.add(
                StructureBounds.leads(one, other) ? one : other,
                StructureBounds.leads(one, other) ? other : one);
            inner[offset + a]++;
            inner[offset + b]++;
          }
        }
      }
      offset += block.size();
    }
    return inner;
  }

  private long firstReceived(long window) {
    return StructureBounds.prorated(received.stubs(), firstEdge(window), shape.edges());
  }

  @Override
  public long windows() {
    return windows;
  }

  @Override
  public long firstEdge(long window) {
    return degrees.stubsBefore(window, windows) / 2;
  }

  @Override
  public void fill(long window, SplitMixStream dice, EdgePairs pairs) {
    List<List<Member>> blocks = blocks(window);
    long stub = firstReceived(window);
    long endStub = firstReceived(window + 1);
    long[] spare = joinBlocks(blocks, pairs.room() - (endStub - stub), dice, pairs);
    pairs.markLocal();
    List<Member> members = blocks.stream().flatMap(List::stream).toList();
    Arrays.setAll(
        spare,
        node ->
            Math.max(
                0,
                members.get(node).degree() - received.of(members.get(node).rank()) - spare[node]));
    if (Arrays.stream(spare).sum() == 0) {
      Arrays.fill(spare, 1);
    }
    FeistelPermutation stubs = new FeistelPermutation(received.stubs(), shape.key() + 3);
    long all = Arrays.stream(spare).sum();
    long edges = pairs.room();
    long sum = 0;
    for (int node = 0; node < spare.length; node++) {
      sum += spare[node];
      while (edges - pairs.room() < edges * sum / all) {
        long rank =
            stub < endStub
                ? received.rankOf(stubs.at(stub++))
                : degrees.rankOf(dice.below(degrees.stubs()));
        pairs.add(members.get(node).id(), ids.at(rank));
      }
    }
  }

  @Override
  public long anyNode(EdgeSide end, long window, SplitMixStream dice) {
    return end == EdgeSide.TARGET
        ? dice.below(shape.targets())
        : ids.at(degrees.anyRank(window, windows, dice));
  }

  @Override
  public Optional<DegreeSequence> degrees(EdgeSide end) {
    return shape.symmetric() ? Optional.of(degrees) : Optional.empty();
  }

  @Override
  public OptionalDouble clustering() {
    return OptionalDouble.of(clustering);
  }
}
