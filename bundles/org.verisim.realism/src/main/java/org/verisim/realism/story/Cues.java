package org.verisim.realism.story;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;

/** Finds the value of each {@link Cue} for a menu and its options. */
final class Cues {
  private static final int LONGEST_PATH = 4;
  private static final int LONGEST_KIN = 12;
  private static final int REMEMBERED_CHOICES = 4;
  private static final int FIRST_OF_OPTION = Cue.OPTION.ordinal();

  private final Script script;
  private final Words words;
  private final Premise premise;
  private final Cast cast;
  private final Habits habits;

  Cues(Script script, Premise premise, Cast cast, Habits habits) {
    this.script = script;
    this.premise = premise;
    this.cast = cast;
    this.habits = habits;
    words = script.words;
  }

  void describe(Menu menu) {
    menu.cues = new long[FIRST_OF_OPTION];
    describePart(menu.cues, menu);
    describeContainer(menu.cues, menu.part);
    describeStory(menu.cues);
    describeQuota(menu.cues, menu.part.section);
    long broad = Habits.broadly(menu);
    long narrow = Habits.narrowly(menu);
    int broadTotal = habits.count(broad);
    int narrowTotal = habits.count(narrow);
    if (menu.question.picks()) {
      countPeers(menu);
    }
    for (Option option : menu.options) {
      if (!option.allowed) {
        continue;
      }
      option.cues =
          new long[(option.part == null ? Cue.PATH.ordinal() : Cue.TOTAL) - FIRST_OF_OPTION];
      set(option, Cue.OPTION, option.word);
      set(option, Cue.HABIT, habits.describe(broad, broadTotal, option));
      set(option, Cue.ECHO, habits.describe(narrow, narrowTotal, option));
      set(option, Cue.TWIN, menu.part.analogy.describe(menu.step, option, words));
      if (option.part != null) {
        describeOther(menu, option, option.part);
      }
    }
  }

  private void describePart(long[] cues, Menu menu) {
    Part part = menu.part;
    int count = part.ends(menu.reference).size();
    cues[Cue.STEP.ordinal()] = menu.step;
    cues[Cue.CLASS.ordinal()] = script.word(part.type);
    cues[Cue.COUNT.ordinal()] = Words.fine(count);
    cues[Cue.ROUGH_COUNT.ordinal()] = Words.coarse(count);
    if (part.elder != null) {
      int lead = count - part.elder.ends(menu.reference).size();
      cues[Cue.ELDER.ordinal()] = Words.number(3 + Math.max(-3, Math.min(2, lead)));
    }
    cues[Cue.SHAPE.ordinal()] = part.shape;
    cues[Cue.TIES.ordinal()] = part.ties;
    cues[Cue.ORIGIN.ordinal()] = part.origin;
    cues[Cue.LAST.ordinal()] = part.last;
    cues[Cue.DEPTH.ordinal()] = Words.fine(part.depth);
    cues[Cue.WEIGHT.ordinal()] = Words.fine(part.weight);
    cues[Cue.FINDER_TIES.ordinal()] = finderTies(part);
  }

  private void describeContainer(long[] cues, Part part) {
    Part container = part.container;
    if (container == null || part.holder == null) {
      return;
    }
    cues[Cue.CONTAINER.ordinal()] = script.word(container.type);
    cues[Cue.CONTAINER_COUNT.ordinal()] = Words.fine(container.ends(part.holder).size());
    cues[Cue.CONTAINER_SHAPE.ordinal()] = container.shape;
    cues[Cue.CONTAINER_TIES.ordinal()] = container.ties;
    cues[Cue.CONTAINER_ORIGIN.ordinal()] = container.origin;
    cues[Cue.CONTAINER_LAST.ordinal()] = container.last;
    cues[Cue.CONTAINER_WEIGHT.ordinal()] = Words.coarse(container.weight);
    cues[Cue.CONTAINER_FINDER_TIES.ordinal()] = finderTies(container);
    if (container.container != null) {
      cues[Cue.SCOPE_WEIGHT.ordinal()] = Words.fine(container.container.weight);
    }
  }

  private static long finderTies(Part part) {
    return part.finder == null || part.finder.container == null
        ? Words.NONE
        : part.finder.container.ties;
  }

  private static void describeQuota(long[] cues, @Nullable Part section) {
    if (section != null) {
      int quota = Repertoire.nodes(section.bulk);
      cues[Cue.QUOTA.ordinal()] = Words.number(section.bulk);
      cues[Cue.QUOTA_LEFT.ordinal()] = Words.fine(quota - section.weight + 3);
      cues[Cue.QUOTA_PROGRESS.ordinal()] = Words.number(Math.min(7, 6 * section.weight / quota));
    }
  }

  private void describeStory(long[] cues) {
    int left = premise.size() - cast.size();
    cues[Cue.SIZE.ordinal()] = Words.coarse(premise.size());
    cues[Cue.LEFT.ordinal()] = Words.fine(left + 3);
    cues[Cue.PROGRESS.ordinal()] = Words.number(Math.min(8, 8 * cast.size() / premise.size()));
    cues[Cue.WAITING.ordinal()] = Words.fine(cast.waiting);
    cues[Cue.ROOM.ordinal()] = Words.fine(left / (cast.waiting + 1));
    cues[Cue.FAMILY.ordinal()] = Words.number(premise.family());
    cues[Cue.STYLE.ordinal()] = Words.number(premise.style());
  }

  private void countPeers(Menu menu) {
    LongIndex groups = new LongIndex();
    int[] groupOf = new int[menu.options.size()];
    int[] sizes = new int[groupOf.length];
    for (int i = 0; i < groupOf.length; i++) {
      Option option = menu.options.get(i);
      option.path = option.part == null ? Words.NONE : path(menu.part, option.part);
      groupOf[i] = groups.add(option.word + 3 * option.path);
      sizes[groupOf[i]]++;
    }
    for (int i = 0; i < groupOf.length; i++) {
      menu.options.get(i).peers = sizes[groupOf[i]];
    }
  }

  private void describeOther(Menu menu, Option option, Part other) {
    Reference filled = option.holder == null ? menu.reference.inverse() : option.holder;
    set(option, Cue.PATH, option.path);
    set(option, Cue.WALK, option.walk);
    set(option, Cue.WALKS, option.walks);
    set(option, Cue.KIN, kin(menu.part, other));
    set(option, Cue.PEERS, Words.coarse(option.peers));
    set(option, Cue.DEGREE, Words.fine(other.ends(filled).size()));
    set(option, Cue.OTHER_SHAPE, other.shape);
    set(option, Cue.OTHER_TIES, other.ties);
    set(option, Cue.OTHER_WEIGHT, Words.fine(other.weight));
    if (other.container != null) {
      set(option, Cue.OTHER_VISITORS, Words.fine(other.container.visitors));
      set(option, Cue.OTHER_SIBLINGS, Words.coarse(other.container.weight));
    }
    set(option, Cue.STAGE, Words.number(other.stage.ordinal()));
    set(option, Cue.RANK, Words.coarse(Math.min(other.rank, 4)));
    set(option, Cue.AGE, Words.coarse(cast.ofType(other.type).size() - 1 - other.serial));
    List<Part> chosen = habits.chosen(menu.step);
    for (int ago = Math.min(REMEMBERED_CHOICES, chosen.size()); ago > 0; ago--) {
      if (chosen.get(chosen.size() - ago).index == other.index) {
        set(option, Cue.CHOSEN, Words.number(ago));
      }
    }
  }

  private long path(Part from, Part to) {
    return meeting(from, to, part -> part.container, LONGEST_PATH);
  }

  private long kin(Part from, Part to) {
    return meeting(from, to, part -> part.finder, LONGEST_KIN);
  }

  /** The steps up from each part to where they meet, in a tree whose parents are older. */
  private long meeting(Part from, Part to, Function<Part, @Nullable Part> parent, int most) {
    Part first = from;
    Part second = to;
    int up = 0;
    int down = 0;
    while (first != null && second != null && up <= most && down <= most) {
      if (first.index == second.index) {
        return words.then(Words.number(up), Words.number(down));
      } else if (first.index > second.index) {
        first = parent.apply(first);
        up++;
      } else {
        second = parent.apply(second);
        down++;
      }
    }
    return Words.NONE;
  }

  private static void set(Option option, Cue cue, long token) {
    option.cues[cue.ordinal() - FIRST_OF_OPTION] = token;
  }
}
