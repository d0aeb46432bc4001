package org.verisim.realism.sequence;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.base.SeedStreams;

/**
 * What one story has chosen so far. People repeat themselves within a model, so its own past
 * foretells a choice better than other models do.
 */
final class DecisionHistory {
  private static final int SHARES = 5;

  private final HashedTokens words;
  private final LongIndex keys = new LongIndex();
  private final IntList counts = new IntList();
  private final LongIndex steps = new LongIndex();
  private final List<List<PlannedNode>> chosen = new ArrayList<>();

  DecisionHistory(HashedTokens words) {
    this.words = words;
  }

  /** The step, for a class of part. */
  static long broadly(Decision menu) {
    PlannedNode part = menu.part;
    long situation = SeedStreams.derive(menu.step, part.type.id());
    if (!menu.question.picks()) {
      return SeedStreams.derive(situation, HashedTokens.fine(part.ends(menu.reference).size()));
    }
    return SeedStreams.derive(situation, part.container == null ? -1 : part.container.type.id());
  }

  /** The step, for a part with just these links, or in a container with just these. */
  static long narrowly(Decision menu) {
    PlannedNode part = menu.part;
    PlannedNode container = part.container;
    if (!menu.question.picks() || container == null || part.holder == null) {
      return SeedStreams.derive(broadly(menu), part.last + 3 * part.origin);
    }
    long place = HashedTokens.fine(container.ends(part.holder).size());
    return SeedStreams.derive(broadly(menu), container.last + 3 * container.origin + 5 * place);
  }

  void note(Decision menu, DecisionOption option) {
    note(broadly(menu), option);
    note(narrowly(menu), option);
    if (option.part != null) {
      chosen(menu.step).add(option.part);
    }
  }

  /** The parts that were chosen or made at a step, oldest first. */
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
    return words.then(HashedTokens.coarse(Math.min(total, 16)), HashedTokens.number(share));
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
