package org.verisim.dataset.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.dataset.structure.EdgeStructure;
import org.verisim.dataset.values.EdgeSide;

/**
 * Brings a settled window to the joint distribution. Each cell has a quota of edges. An edge in a
 * cell over its quota takes the target of another such edge, from a list by class, whenever that
 * lowers the total excess. So no more edges change than must, and the cost is linear. What
 * exchanges cannot reach, because an end has too few of a value, is drawn anew at free ends. The
 * method is our own.
 */
final class CorrelationMatcher {
  private static final int PASSES = 12;
  private static final int PARTNERS = 4;
  private static final int NEW_ENDS = 200;
  private static final int FAILURES_IN_A_ROW = 200;

  /** A prime above any window's size, so that its multiples visit every edge in a mixed order. */
  private static final long STRIDE = 2_654_435_761L;

  private final EdgeWindow window;
  private final JointDistribution joint;
  private final Progress progress;
  private final int[] excess;
  private final List<IntList> offers = new ArrayList<>();
  private int total;

  CorrelationMatcher(EdgeWindow window, JointDistribution joint, Progress progress) {
    this.window = window;
    this.joint = joint;
    this.progress = progress;
    excess = new int[joint.cells()];
    double due = window.dice.unit();
    int given = 0;
    for (int cell = 0; cell < excess.length; cell++) {
      due += joint.share(cell) * window.size();
      excess[cell] = given - Math.min(window.size(), (int) due);
      given -= excess[cell];
    }
    for (int edge = 0; edge < window.size(); edge++) {
      excess[cell(edge, edge)]++;
    }
    total = Arrays.stream(excess).filter(over -> over > 0).sum();
  }

  /** Returns the excess that is left. */
  int run() {
    if (window.local > 0) {
      exchangeFrom(window.local);
    }
    exchangeFrom(0);
    EdgeStructure structure = window.type.structure;
    boolean freeSource = structure.isFree(EdgeSide.SOURCE);
    boolean freeTarget = structure.isFree(EdgeSide.TARGET);
    if (freeTarget) {
      renew(false, true);
    }
    if (freeSource) {
      renew(true, false);
    }
    if (freeSource && freeTarget) {
      renew(true, true);
    }
    return total;
  }

  private int cell(int from, int to) {
    return joint.cell(window.sources.classOf(from), window.targets.classOf(to));
  }

  private boolean isOver(int edge) {
    return excess[cell(edge, edge)] > 0;
  }

  private void exchangeFrom(int first) {
    int count = window.size() - first;
    for (int pass = 0, before = -1;
        pass < PASSES && total > 0 && total != before && count > 0;
        pass++) {
      before = total;
      offers.clear();
      for (int edge = first; edge < window.size(); edge++) {
        offer(edge);
      }
      int step = (int) (STRIDE % count);
      for (int seen = 0, at = 0;
          seen < count && total > 0;
          seen++, at = at + step - (at + step < count ? 0 : count)) {
        progress.poll(seen);
        for (int tries = 0; tries < PARTNERS && isOver(first + at); tries++) {
          if (improve(first + at, partner(first + at, first))) {
            break;
          }
        }
      }
    }
  }

  private void offer(int edge) {
    if (isOver(edge)) {
      int targetClass = window.targets.classOf(edge);
      while (offers.size() <= targetClass) {
        offers.add(new IntList());
      }
      offers.get(targetClass).add(edge);
    }
  }

  /** An edge whose target this one could do with, or -1. */
  private int partner(int edge, int first) {
    int sourceClass = window.sources.classOf(edge);
    if (joint.isSameness()) {
      return cell(edge, edge) == 0
          ? offered(sourceClass)
          : first + window.dice.index(window.size() - first);
    }
    int start = window.dice.index(joint.width());
    for (int i = 0; i < joint.width(); i++) {
      int targetClass = (start + i) % joint.width();
      int partner = excess[joint.cell(sourceClass, targetClass)] < 0 ? offered(targetClass) : -1;
      if (partner >= 0) {
        return partner;
      }
    }
    return -1;
  }

  private int offered(int targetClass) {
    while (targetClass < offers.size() && !offers.get(targetClass).isEmpty()) {
      IntList edges = offers.get(targetClass);
      int at = window.dice.index(edges.size());
      int edge = edges.get(at);
      if (window.targets.classOf(edge) == targetClass && isOver(edge)) {
        return edge;
      }
      edges.swapRemove(at);
    }
    return -1;
  }

  private boolean improve(int edge, int other) {
    if (other < 0) {
      return false;
    }
    int before = total;
    int mine = cell(edge, edge);
    int theirs = cell(other, other);
    int myNew = cell(edge, other);
    int theirNew = cell(other, edge);
    shift(mine, myNew);
    shift(theirs, theirNew);
    if (total < before && window.exchange(edge, other)) {
      offer(other);
      return true;
    }
    shift(myNew, mine);
    shift(theirNew, theirs);
    return false;
  }

  private void shift(int from, int to) {
    total -= excess[from]-- > 0 ? 1 : 0;
    total += ++excess[to] > 0 ? 1 : 0;
  }

  private void renew(boolean source, boolean target) {
    int spare = window.size();
    for (int seen = 0, failures = 0;
        seen < spare && total > 0 && failures < FAILURES_IN_A_ROW;
        seen++) {
      // An edge may take hundreds of tries.
      progress.poll(16L * seen);
      int edge = (int) (seen * STRIDE % spare);
      int old = cell(edge, edge);
      for (int tries = 0; tries < NEW_ENDS && excess[old] > 0; tries++) {
        failures += tries == 0 ? 1 : 0;
        if (window.propose(edge, EdgeSide.SOURCE, source)
            && window.propose(edge, EdgeSide.TARGET, target)
            && excess[cell(spare, spare)] < 0
            && window.accept(edge)) {
          shift(old, cell(edge, edge));
          failures = 0;
          break;
        }
      }
    }
  }
}
