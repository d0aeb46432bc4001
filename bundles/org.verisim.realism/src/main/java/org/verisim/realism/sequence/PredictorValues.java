package org.verisim.realism.sequence;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Reference;

/** Finds the value of each {@link Predictor} for a decision and its options. */
final class PredictorValues {
  private static final int LONGEST_PATH = 4;
  private static final int LONGEST_KIN = 12;
  private static final int REMEMBERED_CHOICES = 4;
  private static final int FIRST_OF_OPTION = Predictor.OPTION.ordinal();

  private final IndexedVocabulary vocabulary;
  private final HashedTokens tokens;
  private final PlanGoal goal;
  private final PlanState state;
  private final DecisionHistory history;

  PredictorValues(
      IndexedVocabulary vocabulary, PlanGoal goal, PlanState state, DecisionHistory history) {
    this.vocabulary = vocabulary;
    this.goal = goal;
    this.state = state;
    this.history = history;
    tokens = vocabulary.tokens;
  }

  void describe(Decision decision) {
    decision.predictors = new long[FIRST_OF_OPTION];
    describeNode(decision.predictors, decision);
    describeContainer(decision.predictors, decision.node);
    describePlan(decision.predictors);
    describeQuota(decision.predictors, decision.node.section);
    long broad = DecisionHistory.broadly(decision);
    long narrow = DecisionHistory.narrowly(decision);
    int broadTotal = history.count(broad);
    int narrowTotal = history.count(narrow);
    if (decision.question.picks()) {
      countPeers(decision);
    }
    for (DecisionOption option : decision.options) {
      if (!option.allowed) {
        continue;
      }
      option.predictors =
          new long
              [(option.node == null ? Predictor.PATH.ordinal() : Predictor.TOTAL)
                  - FIRST_OF_OPTION];
      set(option, Predictor.OPTION, option.word);
      set(option, Predictor.HABIT, history.describe(broad, broadTotal, option));
      set(option, Predictor.ECHO, history.describe(narrow, narrowTotal, option));
      set(option, Predictor.TWIN, decision.node.alignment.describe(decision.step, option, tokens));
      if (option.node != null) {
        describeOther(decision, option, option.node);
      }
    }
  }

  private void describeNode(long[] predictors, Decision decision) {
    PlannedNode node = decision.node;
    int count = node.ends(decision.reference).size();
    predictors[Predictor.STEP.ordinal()] = decision.step;
    predictors[Predictor.CLASS.ordinal()] = vocabulary.word(node.type);
    predictors[Predictor.COUNT.ordinal()] = HashedTokens.fine(count);
    predictors[Predictor.ROUGH_COUNT.ordinal()] = HashedTokens.coarse(count);
    if (node.elder != null) {
      int lead = count - node.elder.ends(decision.reference).size();
      predictors[Predictor.ELDER.ordinal()] =
          HashedTokens.number(3 + Math.max(-3, Math.min(2, lead)));
    }
    predictors[Predictor.SHAPE.ordinal()] = node.shape;
    predictors[Predictor.TIES.ordinal()] = node.ties;
    predictors[Predictor.ORIGIN.ordinal()] = node.origin;
    predictors[Predictor.LAST.ordinal()] = node.last;
    predictors[Predictor.DEPTH.ordinal()] = HashedTokens.fine(node.depth);
    predictors[Predictor.WEIGHT.ordinal()] = HashedTokens.fine(node.weight);
    predictors[Predictor.FINDER_TIES.ordinal()] = finderTies(node);
  }

  private void describeContainer(long[] predictors, PlannedNode node) {
    PlannedNode container = node.container;
    if (container == null || node.holder == null) {
      return;
    }
    predictors[Predictor.CONTAINER.ordinal()] = vocabulary.word(container.type);
    predictors[Predictor.CONTAINER_COUNT.ordinal()] =
        HashedTokens.fine(container.ends(node.holder).size());
    predictors[Predictor.CONTAINER_SHAPE.ordinal()] = container.shape;
    predictors[Predictor.CONTAINER_TIES.ordinal()] = container.ties;
    predictors[Predictor.CONTAINER_ORIGIN.ordinal()] = container.origin;
    predictors[Predictor.CONTAINER_LAST.ordinal()] = container.last;
    predictors[Predictor.CONTAINER_WEIGHT.ordinal()] = HashedTokens.coarse(container.weight);
    predictors[Predictor.CONTAINER_FINDER_TIES.ordinal()] = finderTies(container);
    if (container.container != null) {
      predictors[Predictor.SCOPE_WEIGHT.ordinal()] = HashedTokens.fine(container.container.weight);
    }
  }

  private static long finderTies(PlannedNode node) {
    return node.finder == null || node.finder.container == null
        ? HashedTokens.NONE
        : node.finder.container.ties;
  }

  private static void describeQuota(long[] predictors, @Nullable PlannedNode section) {
    if (section != null) {
      int quota = ObservedVocabulary.nodes(section.bulk);
      predictors[Predictor.QUOTA.ordinal()] = HashedTokens.number(section.bulk);
      predictors[Predictor.QUOTA_LEFT.ordinal()] = HashedTokens.fine(quota - section.weight + 3);
      predictors[Predictor.QUOTA_PROGRESS.ordinal()] =
          HashedTokens.number(Math.min(7, 6 * section.weight / quota));
    }
  }

  private void describePlan(long[] predictors) {
    int left = goal.size() - state.size();
    predictors[Predictor.SIZE.ordinal()] = HashedTokens.coarse(goal.size());
    predictors[Predictor.LEFT.ordinal()] = HashedTokens.fine(left + 3);
    predictors[Predictor.PROGRESS.ordinal()] =
        HashedTokens.number(Math.min(8, 8 * state.size() / goal.size()));
    predictors[Predictor.WAITING.ordinal()] = HashedTokens.fine(state.waiting);
    predictors[Predictor.ROOM.ordinal()] = HashedTokens.fine(left / (state.waiting + 1));
    predictors[Predictor.FAMILY.ordinal()] = HashedTokens.number(goal.family());
    predictors[Predictor.STYLE.ordinal()] = HashedTokens.number(goal.style());
  }

  private void countPeers(Decision decision) {
    LongIndex groups = new LongIndex();
    int[] groupOf = new int[decision.options.size()];
    int[] sizes = new int[groupOf.length];
    for (int i = 0; i < groupOf.length; i++) {
      DecisionOption option = decision.options.get(i);
      option.path = option.node == null ? HashedTokens.NONE : path(decision.node, option.node);
      groupOf[i] = groups.add(option.word + 3 * option.path);
      sizes[groupOf[i]]++;
    }
    for (int i = 0; i < groupOf.length; i++) {
      decision.options.get(i).peers = sizes[groupOf[i]];
    }
  }

  private void describeOther(Decision decision, DecisionOption option, PlannedNode other) {
    Reference filled = option.holder == null ? decision.reference.inverse() : option.holder;
    set(option, Predictor.PATH, option.path);
    set(option, Predictor.WALK, option.walk);
    set(option, Predictor.WALKS, option.walks);
    set(option, Predictor.KIN, kin(decision.node, other));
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
        HashedTokens.coarse(state.ofType(other.type).size() - 1 - other.serial));
    List<PlannedNode> chosen = history.chosen(decision.step);
    for (int ago = Math.min(REMEMBERED_CHOICES, chosen.size()); ago > 0; ago--) {
      if (chosen.get(chosen.size() - ago).index == other.index) {
        set(option, Predictor.CHOSEN, HashedTokens.number(ago));
      }
    }
  }

  private long path(PlannedNode from, PlannedNode to) {
    return meeting(from, to, node -> node.container, LONGEST_PATH);
  }

  private long kin(PlannedNode from, PlannedNode to) {
    return meeting(from, to, node -> node.finder, LONGEST_KIN);
  }

  /** The steps up from each node to where they meet, in a tree whose parents are older. */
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
        return tokens.then(HashedTokens.number(up), HashedTokens.number(down));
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

  private static void set(DecisionOption option, Predictor predictor, long token) {
    option.predictors[predictor.ordinal() - FIRST_OF_OPTION] = token;
  }
}
