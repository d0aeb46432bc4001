package org.verisim.dataset.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.structure.EdgePairs;
import org.verisim.dataset.structure.StructureBounds;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.EndRule;
import org.verisim.dataset.values.PropertyReference;
import org.verisim.values.random.SplitMixStream;

/**
 * Consecutive edges, and the two ways to change them: two edges exchange their targets, or one
 * takes another node. Invariant: a settled edge is no loop or repeat, and keeps every rule.
 */
public final class EdgeWindow {
  final EdgeType type;
  final SplitMixStream dice;
  final EndTable sources;
  final EndTable targets;

  /** The edges before this one are within communities. */
  final int local;

  long moved;
  long unmatched;

  private final long index;
  private final long firstEdge;
  private final int size;
  private final boolean[] settled;
  private final boolean needsLeads;
  private final Check[] checks;

  /** The settled pairs; or, if an end has one edge at most, that end's nodes that have it. */
  private final PairSet taken;

  private final List<EdgeSide> limited;

  /** A rule with the places of its operands in the end tables. */
  private record Check(
      EndRule rule, boolean leftAtSource, int left, boolean rightAtSource, int right) {}

  EdgeWindow(EdgeType type, long index, Progress progress) {
    this.type = type;
    this.index = index;
    firstEdge = type.structure.firstEdge(index);
    size = Math.toIntExact(type.structure.firstEdge(index + 1) - firstEdge);
    dice = new SplitMixStream().at(type.shape.key(), index);
    EdgePairs pairs = new EdgePairs(size);
    type.structure.fill(index, dice, pairs);
    local = pairs.local();
    List<EndRule.Operand> operands = new ArrayList<>();
    checks =
        type.rules.stream()
            .map(
                rule ->
                    new Check(
                        rule,
                        rule.left().side() == EdgeSide.SOURCE,
                        place(rule.left(), operands),
                        rule.right().side() == EdgeSide.SOURCE,
                        place(rule.right(), operands)))
            .toArray(Check[]::new);
    Map<Long, Integer> classes = new HashMap<>();
    sources =
        new EndTable(
            EdgeSide.SOURCE, type.ends.source().row(), type.joint, classes, operands, size + 1);
    targets =
        new EndTable(
            EdgeSide.TARGET, type.ends.target().row(), type.joint, classes, operands, size + 1);
    Cardinality cardinality = type.shape.cardinality();
    limited =
        Stream.of(EdgeSide.SOURCE, EdgeSide.TARGET)
            .filter(
                end ->
                    end == EdgeSide.SOURCE
                        ? cardinality.limitsSources()
                        : cardinality.limitsTargets())
            .toList();
    needsLeads = type.shape.symmetric() && type.structure.needsLeads();
    settled = new boolean[size];
    taken = new PairSet(size * Math.max(1, limited.size()));
    for (int edge = 0; edge < size; edge++) {
      progress.poll(edge);
      sources.set(edge, pairs.source(edge));
      targets.set(edge, pairs.target(edge));
      for (EdgeSide end : limited) {
        taken.add(table(end).id(edge), end.ordinal());
      }
      if (fits(edge, edge)) {
        settle(edge);
      }
    }
  }

  private static int place(EndRule.Operand operand, List<EndRule.Operand> operands) {
    operands.add(operand);
    return (int) operands.stream().filter(other -> other.side() == operand.side()).count() - 1;
  }

  public long firstEdge() {
    return firstEdge;
  }

  public int size() {
    return size;
  }

  public long source(int edge) {
    return sources.id(edge);
  }

  public long target(int edge) {
    return targets.id(edge);
  }

  /** How many edges left a node whose degree was asked for. */
  public long moved() {
    return moved;
  }

  /** How many edges lie in cells of the match that have too many. */
  public long unmatched() {
    return unmatched;
  }

  EndTable table(EdgeSide end) {
    return end == EdgeSide.SOURCE ? sources : targets;
  }

  boolean isSettled(int edge) {
    return settled[edge];
  }

  /** Whether the source in one slot and the target in another would make a settled edge. */
  private boolean fits(int from, int to) {
    long source = sources.id(from);
    long target = targets.id(to);
    return !(type.shape.oneType() && source == target)
        && (!needsLeads || StructureBounds.leads(source, target))
        && broken(from, to) == null
        && (!limited.isEmpty() || !taken.contains(source, target));
  }

  @Nullable EndRule broken(int from, int to) {
    for (Check check : checks) {
      long left =
          check.leftAtSource() ? sources.code(from, check.left()) : targets.code(to, check.left());
      long right =
          check.rightAtSource()
              ? sources.code(from, check.right())
              : targets.code(to, check.right());
      if (left != PropertyReference.MISSING
          && right != PropertyReference.MISSING
          && !check.rule().operator().holds(Long.compare(left, right))) {
        return check.rule();
      }
    }
    return null;
  }

  /** An end's code in the first rule that wants both ends equal; missing if there is none. */
  long codeToEqual(EdgeSide end, int edge) {
    for (Check check : checks) {
      if (check.rule().equatesEnds()) {
        return table(end)
            .code(
                edge,
                check.leftAtSource() == (end == EdgeSide.SOURCE) ? check.left() : check.right());
      }
    }
    return PropertyReference.MISSING;
  }

  private void settle(int edge) {
    settled[edge] = true;
    if (limited.isEmpty()) {
      taken.add(source(edge), target(edge));
    }
  }

  private void unsettle(int edge) {
    if (settled[edge] && limited.isEmpty()) {
      taken.remove(source(edge), target(edge));
    }
    settled[edge] = false;
  }

  /** Exchanges two edges' targets if that settles the first and does not unsettle the second. */
  boolean exchange(int edge, int other) {
    if (edge == other || !fits(edge, other) || (settled[other] && !fits(other, edge))) {
      return false;
    }
    boolean bothFit = settled[other];
    unsettle(edge);
    unsettle(other);
    targets.swap(edge, other);
    settle(edge);
    if (bothFit || fits(other, other)) {
      settle(other);
    }
    return true;
  }

  /** Puts a node for an edge's end into the spare slot: a random one, or the edge's own. */
  boolean propose(int edge, EdgeSide end, boolean another) {
    if (!another) {
      table(end).copy(edge, size);
      return true;
    }
    long node = type.structure.anyNode(end, index, dice);
    if (node < 0 || (limited.contains(end) && taken.contains(node, end.ordinal()))) {
      return false;
    }
    table(end).set(size, node);
    return true;
  }

  /** Gives an edge the ends in the spare slot, if they fit. */
  boolean accept(int edge) {
    if (!fits(size, size)) {
      return false;
    }
    unsettle(edge);
    for (EdgeSide end : limited) {
      taken.remove(table(end).id(edge), end.ordinal());
      taken.add(table(end).id(size), end.ordinal());
    }
    sources.copy(size, edge);
    targets.copy(size, edge);
    settle(edge);
    return true;
  }
}
