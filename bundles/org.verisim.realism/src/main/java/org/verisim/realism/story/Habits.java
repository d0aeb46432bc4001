package org.verisim.realism.story;

import java.util.ArrayList;
import java.util.List;
import org.verisim.base.IntList;
import org.verisim.base.Seeds;

/**
 * What one story has chosen so far. People repeat themselves within a model, so its own past
 * foretells a choice better than other models do.
 */
final class Habits {
  private static final int SHARES = 5;

  private final Words words;
  private final LongIndex keys = new LongIndex();
  private final IntList counts = new IntList();
  private final LongIndex steps = new LongIndex();
  private final List<List<Part>> chosen = new ArrayList<>();

  Habits(Words words) {
    this.words = words;
  }

  /** The step, for a class of part. */
  static long broadly(Menu menu) {
    Part part = menu.part;
    long situation = Seeds.derive(menu.step, part.type.id());
    if (!menu.question.picks()) {
      return Seeds.derive(situation, Words.fine(part.ends(menu.reference).size()));
    }
    return Seeds.derive(situation, part.container == null ? -1 : part.container.type.id());
  }

  /** The step, for a part with just these links, or in a container with just these. */
  static long narrowly(Menu menu) {
    Part part = menu.part;
    Part container = part.container;
    if (!menu.question.picks() || container == null || part.holder == null) {
      return Seeds.derive(broadly(menu), part.last + 3 * part.origin);
    }
    long place = Words.fine(container.ends(part.holder).size());
    return Seeds.derive(broadly(menu), container.last + 3 * container.origin + 5 * place);
  }

  void note(Menu menu, Option option) {
    note(broadly(menu), option);
    note(narrowly(menu), option);
    if (option.part != null) {
      chosen(menu.step).add(option.part);
    }
  }

  /** The parts that were chosen or made at a step, oldest first. */
  List<Part> chosen(long step) {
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
  long describe(long situation, int total, Option option) {
    int count = total == 0 ? 0 : count(Seeds.derive(situation, option.sort()));
    int share = count == 0 ? 0 : count == total ? SHARES + 1 : 1 + SHARES * count / total;
    return words.then(Words.coarse(Math.min(total, 16)), Words.number(share));
  }

  private void note(long situation, Option option) {
    increment(situation);
    increment(Seeds.derive(situation, option.sort()));
  }

  private void increment(long key) {
    int number = keys.add(key);
    if (number == counts.size()) {
      counts.add(0);
    }
    counts.set(number, counts.get(number) + 1);
  }
}
