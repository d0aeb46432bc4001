package org.verisim.dataset.wiring;

import java.util.HashMap;
import java.util.Map;
import org.verisim.base.InputException;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.structure.EdgeStructure;
import org.verisim.dataset.values.EdgeSide;
import org.verisim.dataset.values.EndRule;
import org.verisim.dataset.values.PropertyReference;

/**
 * Settles every edge of a window, by the gentlest change that works: an exchange, then a new node
 * at an end whose degrees are free, and only then one at the cost of a degree. The order is our
 * own; an exchange is the usual degree-preserving swap. Invariant: a settled edge stays settled. An
 * edge costs a bounded number of tries, and mostly one.
 */
final class EdgeRepair {
  private static final int EXCHANGES = 64;
  private static final int STUBBORN_EXCHANGES = 1024;
  private static final int NEW_ENDS = 256;
  private static final int NEW_EDGES = 1 << 21;

  private final EdgeWindow window;
  private final Progress progress;
  private final EdgeStructure structure;

  /** Long searches that failed lately. Where few succeed, they are not worth their time. */
  private int letDowns;

  EdgeRepair(EdgeWindow window, Progress progress) {
    this.window = window;
    this.progress = progress;
    structure = window.type.structure;
  }

  void run() {
    if (window.type.rules.stream().anyMatch(EndRule::equatesEnds)) {
      pairEquals();
      borrowEquals();
    }
    for (int edge = 0; edge < window.size(); edge++) {
      progress.poll(edge);
      if (!window.isSettled(edge) && !exchange(edge, window.local, EXCHANGES)) {
        progress.checkCancelled();
        move(edge);
      }
    }
  }

  /** Chance would seldom bring equal values together, so they are looked up. */
  private void pairEquals() {
    Map<Long, IntList> offers = new HashMap<>();
    for (int edge = 0; edge < window.size(); edge++) {
      offer(edge, offers);
    }
    for (int edge = 0; edge < window.size() && !offers.isEmpty(); edge++) {
      progress.poll(edge);
      long wanted = window.codeToEqual(EdgeSide.SOURCE, edge);
      IntList edges = offers.get(wanted);
      for (int tries = 0;
          tries < EXCHANGES && edges != null && !edges.isEmpty() && !window.isSettled(edge); ) {
        int at = window.dice.index(edges.size());
        int other = edges.get(at);
        if (window.isSettled(other) || window.codeToEqual(EdgeSide.TARGET, other) != wanted) {
          edges.swapRemove(at);
        } else if (window.exchange(edge, other)) {
          offer(other, offers);
        } else {
          tries++;
        }
      }
    }
  }

  /** Where the window has too few of a value at one end, some of those nodes get more edges. */
  private void borrowEquals() {
    Cardinality cardinality = window.type.shape.cardinality();
    boolean newSource =
        !cardinality.limitsSources()
            && (cardinality.limitsTargets() || !structure.isFree(EdgeSide.TARGET));
    EdgeSide lender = newSource ? EdgeSide.SOURCE : EdgeSide.TARGET;
    EdgeSide kept = newSource ? EdgeSide.TARGET : EdgeSide.SOURCE;
    Map<Long, IntList> lenders = new HashMap<>();
    for (int edge = 0; edge < window.size() && cardinality != Cardinality.ONE_TO_ONE; edge++) {
      if (window.isSettled(edge)) {
        lenders.computeIfAbsent(window.codeToEqual(lender, edge), key -> new IntList()).add(edge);
      }
    }
    for (int edge = 0; edge < window.size(); edge++) {
      progress.poll(edge);
      IntList edges = lenders.get(window.codeToEqual(kept, edge));
      for (int tries = 0; tries < EXCHANGES && edges != null && !window.isSettled(edge); tries++) {
        window.propose(edges.get(window.dice.index(edges.size())), lender, false);
        window.propose(edge, kept, false);
        window.moved += window.accept(edge) && !structure.isFree(lender) ? 1 : 0;
      }
    }
  }

  private void offer(int edge, Map<Long, IntList> offers) {
    long code =
        window.isSettled(edge)
            ? PropertyReference.MISSING
            : window.codeToEqual(EdgeSide.TARGET, edge);
    if (code != PropertyReference.MISSING) {
      offers.computeIfAbsent(code, key -> new IntList()).add(edge);
    }
  }

  private boolean exchange(int edge, int firstPartner, int tries) {
    for (int i = 0; i < tries && firstPartner < window.size(); i++) {
      if (window.exchange(edge, firstPartner + window.dice.index(window.size() - firstPartner))) {
        return true;
      }
    }
    return false;
  }

  private void move(int edge) {
    boolean freeSource = structure.isFree(EdgeSide.SOURCE);
    boolean freeTarget = structure.isFree(EdgeSide.TARGET);
    if ((freeTarget && renew(edge, false, true, NEW_ENDS))
        || (freeSource && renew(edge, true, false, NEW_ENDS))) {
      return;
    }
    if (letDowns < 32 || window.dice.index(16) == 0) {
      boolean found = exchange(edge, 0, STUBBORN_EXCHANGES);
      letDowns = found ? 0 : letDowns + 1;
      if (found) {
        return;
      }
    }
    window.moved += freeSource && freeTarget ? 0 : 1;
    if (renew(edge, false, true, NEW_ENDS)
        || renew(edge, true, false, NEW_ENDS)
        || renew(edge, true, true, NEW_EDGES)
        || exchange(edge, 0, 8 * window.size())
        || renew(edge, true, false, NEW_EDGES)
        || renew(edge, false, true, NEW_EDGES)) {
      return;
    }
    EndRule rule = window.broken(edge, edge);
    EdgeSpec spec = window.type.spec;
    throw rule == null
        ? new InputException(
            spec.location(),
            "too few pairs of nodes are left for the '"
                + spec.name()
                + "' edges; ask for fewer, or make more nodes")
        : new InputException(
            rule.origin().location(),
            "too few pairs of nodes keep '"
                + rule.origin().text()
                + "' for the '"
                + spec.name()
                + "' edges; widen the properties' ranges, or ask for fewer edges");
  }

  private boolean renew(int edge, boolean source, boolean target, int tries) {
    for (int i = 0; i < tries; i++) {
      if (window.propose(edge, EdgeSide.SOURCE, source)
          && window.propose(edge, EdgeSide.TARGET, target)
          && window.accept(edge)) {
        return true;
      }
    }
    return false;
  }
}
