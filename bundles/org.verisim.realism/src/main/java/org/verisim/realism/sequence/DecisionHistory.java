package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.base.SeedStreams;

/**
 * What one plan has chosen so far. People repeat themselves within a model, so its own past
 * foretells a choice better than other models do.
 *
 * <p>Source: a cache model, as in language modelling (Kuhn and De Mori 1990). Invariant: it counts
 * only decisions that are already made. Cost: constant for each decision.
 */
final class DecisionHistory {
  private static final int SHARES = 5;

  private final HashedTokens tokens;
  private final LongIndex keys = new LongIndex();
  private final IntList counts = new IntList();
  private final LongIndex steps = new LongIndex();
  private final List<List<PlannedNode>> chosen = new ArrayList<>();

  DecisionHistory(HashedTokens tokens) {
    this.tokens = tokens;
  }

  /** The step, for a class of node. */
  static long broadly(Decision decision) {
    PlannedNode node = decision.node;
    long situation = SeedStreams.derive(decision.step, node.type.id());
    if (!decision.question.picks()) {
      return SeedStreams.derive(situation, HashedTokens.fine(node.ends(decision.reference).size()));
    }
    return SeedStreams.derive(situation, node.container == null ? -1 : node.container.type.id());
  }

  /** The step, for a node with just these links, or in a container with just these. */
  static long narrowly(Decision decision) {
    PlannedNode node = decision.node;
    PlannedNode container = node.container;
    if (!decision.question.picks() || container == null || node.holder == null) {
      return SeedStreams.derive(broadly(decision), node.last + 3 * node.origin);
    }
    long place = HashedTokens.fine(container.ends(node.holder).size());
    return SeedStreams.derive(broadly(decision), container.last + 3 * container.origin + 5 * place);
  }

  void note(Decision decision, DecisionOption option) {
    note(broadly(decision), option);
    note(narrowly(decision), option);
    if (option.node != null) {
      chosen(decision.step).add(option.node);
    }
  }

  /** The nodes that were chosen or made at a step, oldest first. */
  List<PlannedNode> chosen(long step) {
    int number = steps.add(step);
    if (number == chosen.size()) {
      chosen.add(new ArrayList<>());
    }
    return chosen.get(number);
  }

  int count(long key) {
    int number = keys.find(key);
    return number == LongIndex.ABSENT ? 0 : counts.get(number);
  }

  /** How often the situation arose, and in what share of these such an option was chosen. */
  long describe(long situation, int total, DecisionOption option) {
    int count = total == 0 ? 0 : count(SeedStreams.derive(situation, option.sort()));
    int share = count == 0 ? 0 : count == total ? SHARES + 1 : 1 + SHARES * count / total;
    return tokens.then(HashedTokens.coarse(Math.min(total, 16)), HashedTokens.number(share));
  }

  private void note(long situation, DecisionOption option) {
    increment(situation);
    increment(SeedStreams.derive(situation, option.sort()));
  }

  private void increment(long key) {
    int number = keys.add(key);
    if (number == counts.size()) {
      counts.add(0);
    }
    counts.set(number, counts.get(number) + 1);
  }
}
