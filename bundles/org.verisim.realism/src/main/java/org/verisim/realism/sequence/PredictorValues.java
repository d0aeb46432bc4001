package org.verisim.realism.sequence;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;

/** Finds the value of each {@link Predictor} for a menu and its options. */
final class PredictorValues {
  private static final int LONGEST_PATH = 4;
  private static final int LONGEST_KIN = 12;
  private static final int REMEMBERED_CHOICES = 4;
  private static final int FIRST_OF_OPTION = Predictor.OPTION.ordinal();

  private final IndexedVocabulary script;
  private final HashedTokens words;
  private final PlanGoal premise;
  private final PlanState cast;
  private final DecisionHistory habits;

  PredictorValues(
      IndexedVocabulary script, PlanGoal premise, PlanState cast, DecisionHistory habits) {
    this.script = script;
    this.premise = premise;
    this.cast = cast;
    this.habits = habits;
    words = script.words;
  }

  void describe(Decision menu) {
    menu.cues = new long[FIRST_OF_OPTION];
    describePart(menu.cues, menu);
    describeContainer(menu.cues, menu.part);
    describeStory(menu.cues);
    describeQuota(menu.cues, menu.part.section);
    long broad = DecisionHistory.broadly(menu);
    long narrow = DecisionHistory.narrowly(menu);
    int broadTotal = habits.count(broad);
    int narrowTotal = habits.count(narrow);
    if (menu.question.picks()) {
      countPeers(menu);
    }
    for (DecisionOption option : menu.options) {
      if (!option.allowed) {
        continue;
      }
      option.cues =
          new long
              [(option.part == null ? Predictor.PATH.ordinal() : Predictor.TOTAL)
                  - FIRST_OF_OPTION];
      set(option, Predictor.OPTION, option.word);
      set(option, Predictor.HABIT, habits.describe(broad, broadTotal, option));
      set(option, Predictor.ECHO, habits.describe(narrow, narrowTotal, option));
      set(option, Predictor.TWIN, menu.part.analogy.describe(menu.step, option, words));
      if (option.part != null) {
        describeOther(menu, option, option.part);
      }
    }
  }

  private void describePart(long[] cues, Decision menu) {
    PlannedNode part = menu.part;
    int count = part.ends(menu.reference).size();
    cues[Predictor.STEP.ordinal()] = menu.step;
    cues[Predictor.CLASS.ordinal()] = script.word(part.type);
    cues[Predictor.COUNT.ordinal()] = HashedTokens.fine(count);
    cues[Predictor.ROUGH_COUNT.ordinal()] = HashedTokens.coarse(count);
    if (part.elder != null) {
      int lead = count - part.elder.ends(menu.reference).size();
      cues[Predictor.ELDER.ordinal()] = HashedTokens.number(3 + Math.max(-3, Math.min(2, lead)));
    }
    cues[Predictor.SHAPE.ordinal()] = part.shape;
    cues[Predictor.TIES.ordinal()] = part.ties;
    cues[Predictor.ORIGIN.ordinal()] = part.origin;
    cues[Predictor.LAST.ordinal()] = part.last;
    cues[Predictor.DEPTH.ordinal()] = HashedTokens.fine(part.depth);
    cues[Predictor.WEIGHT.ordinal()] = HashedTokens.fine(part.weight);
    cues[Predictor.FINDER_TIES.ordinal()] = finderTies(part);
  }

  private void describeContainer(long[] cues, PlannedNode part) {
    PlannedNode container = part.container;
    if (container == null || part.holder == null) {
      return;
    }
    cues[Predictor.CONTAINER.ordinal()] = script.word(container.type);
    cues[Predictor.CONTAINER_COUNT.ordinal()] =
        HashedTokens.fine(container.ends(part.holder).size());
    cues[Predictor.CONTAINER_SHAPE.ordinal()] = container.shape;
    cues[Predictor.CONTAINER_TIES.ordinal()] = container.ties;
    cues[Predictor.CONTAINER_ORIGIN.ordinal()] = container.origin;
    cues[Predictor.CONTAINER_LAST.ordinal()] = container.last;
    cues[Predictor.CONTAINER_WEIGHT.ordinal()] = HashedTokens.coarse(container.weight);
    cues[Predictor.CONTAINER_FINDER_TIES.ordinal()] = finderTies(container);
    if (container.container != null) {
      cues[Predictor.SCOPE_WEIGHT.ordinal()] = HashedTokens.fine(container.container.weight);
    }
  }

  private static long finderTies(PlannedNode part) {
    return part.finder == null || part.finder.container == null
        ? HashedTokens.NONE
        : part.finder.container.ties;
  }

  private static void describeQuota(long[] cues, @Nullable PlannedNode section) {
    if (section != null) {
      int quota = ObservedVocabulary.nodes(section.bulk);
      cues[Predictor.QUOTA.ordinal()] = HashedTokens.number(section.bulk);
      cues[Predictor.QUOTA_LEFT.ordinal()] = HashedTokens.fine(quota - section.weight + 3);
      cues[Predictor.QUOTA_PROGRESS.ordinal()] =
          HashedTokens.number(Math.min(7, 6 * section.weight / quota));
    }
  }

  private void describeStory(long[] cues) {
    int left = premise.size() - cast.size();
    cues[Predictor.SIZE.ordinal()] = HashedTokens.coarse(premise.size());
    cues[Predictor.LEFT.ordinal()] = HashedTokens.fine(left + 3);
    cues[Predictor.PROGRESS.ordinal()] =
        HashedTokens.number(Math.min(8, 8 * cast.size() / premise.size()));
    cues[Predictor.WAITING.ordinal()] = HashedTokens.fine(cast.waiting);
    cues[Predictor.ROOM.ordinal()] = HashedTokens.fine(left / (cast.waiting + 1));
    cues[Predictor.FAMILY.ordinal()] = HashedTokens.number(premise.family());
    cues[Predictor.STYLE.ordinal()] = HashedTokens.number(premise.style());
  }

  private void countPeers(Decision menu) {
    LongIndex groups = new LongIndex();
    int[] groupOf = new int[menu.options.size()];
    int[] sizes = new int[groupOf.length];
    for (int i = 0; i < groupOf.length; i++) {
      DecisionOption option = menu.options.get(i);
      option.path = option.part == null ? HashedTokens.NONE : path(menu.part, option.part);
      groupOf[i] = groups.add(option.word + 3 * option.path);
      sizes[groupOf[i]]++;
    }
    for (int i = 0; i < groupOf.length; i++) {
      menu.options.get(i).peers = sizes[groupOf[i]];
    }
  }

  private void describeOther(Decision menu, DecisionOption option, PlannedNode other) {
    Reference filled = option.holder == null ? menu.reference.inverse() : option.holder;
    set(option, Predictor.PATH, option.path);
    set(option, Predictor.WALK, option.walk);
    set(option, Predictor.WALKS, option.walks);
    set(option, Predictor.KIN, kin(menu.part, other));
    set(option, Predictor.PEERS, HashedTokens.coarse(option.peers));
    set(option, Predictor.DEGREE, HashedTokens.fine(other.ends(filled).size()));
    set(option, Predictor.OTHER_SHAPE, other.shape);
    set(option, Predictor.OTHER_TIES, other.ties);
    set(option, Predictor.OTHER_WEIGHT, HashedTokens.fine(other.weight));
    if (other.container != null) {
      set(option, Predictor.OTHER_VISITORS, HashedTokens.fine(other.container.visitors));
      set(option, Predictor.OTHER_SIBLINGS, HashedTokens.coarse(other.container.weight));
    }
    set(option, Predictor.STAGE, HashedTokens.number(other.stage.ordinal()));
    set(option, Predictor.RANK, HashedTokens.coarse(Math.min(other.rank, 4)));
    set(
        option,
        Predictor.AGE,
        HashedTokens.coarse(cast.ofType(other.type).size() - 1 - other.serial));
    List<PlannedNode> chosen = habits.chosen(menu.step);
    for (int ago = Math.min(REMEMBERED_CHOICES, chosen.size()); ago > 0; ago--) {
      if (chosen.get(chosen.size() - ago).index == other.index) {
        set(option, Predictor.CHOSEN, HashedTokens.number(ago));
      }
    }
  }

  private long path(PlannedNode from, PlannedNode to) {
    return meeting(from, to, part -> part.container, LONGEST_PATH);
  }

  private long kin(PlannedNode from, PlannedNode to) {
    return meeting(from, to, part -> part.finder, LONGEST_KIN);
  }

  /** The steps up from each part to where they meet, in a tree whose parents are older. */
  private long meeting(
      PlannedNode from,
      PlannedNode to,
      Function<PlannedNode, @Nullable PlannedNode> parent,
      int most) {
    PlannedNode first = from;
    PlannedNode second = to;
    int up = 0;
    int down = 0;
    while (first != null && second != null && up <= most && down <= most) {
      if (first.index == second.index) {
        return words.then(HashedTokens.number(up), HashedTokens.number(down));
      } else if (first.index > second.index) {
        first = parent.apply(first);
        up++;
      } else {
        second = parent.apply(second);
        down++;
      }
    }
    return HashedTokens.NONE;
  }

  private static void set(DecisionOption option, Predictor cue, long token) {
    option.cues[cue.ordinal() - FIRST_OF_OPTION] = token;
  }
}
