package org.verisim.realism.sequence;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Builds one plan from the decisions of a policy. A node is expanded reference by reference; a
 * child is expanded at once; a link may call for a new node, which waits in its container for its
 * turn. So the plan follows the links as a person drawing the model would, and small motifs are
 * built in one go.
 *
 * <p>Source: an autoregressive graph model, like that of Li et al., "Learning deep generative
 * models of graphs" (2018), with log-linear choices. Invariant: the nodes form a tree. Cost:
 * constant for each node and link.
 */
public final class PlanBuilder {
  /** Deeper nodes wait for the root, which bounds the recursion. */
  public static final int DEEPEST = 100;

  private static final int DECISIONS_BETWEEN_POLLS = 256;

  private final IndexedVocabulary vocabulary;
  private final HashedTokens tokens;
  private final PlanGoal goal;
  private final DecisionPolicy policy;
  private final PlanState state;
  private final DecisionHistory history;
  private final LinkCandidates candidates;
  private final PredictorValues predictors;
  private final Deque<PlannedNode> late = new ArrayDeque<>();
  private final Map<Long, PlannedNode> latestOfKind = new HashMap<>();
  private final Progress progress;
  private int asked;
  private int nesting;
  private boolean cutShort;

  /** The nodes that are chosen and still look for a home. */
  private int homeless;

  public PlanBuilder(
      IndexedVocabulary vocabulary,
      PlanGoal goal,
      DecisionPolicy policy,
      SplittableRandom random,
      Progress progress) {
    this.progress = progress;
    this.vocabulary = vocabulary;
    this.goal = goal;
    this.policy = policy;
    tokens = vocabulary.tokens;
    state = new PlanState(vocabulary);
    history = new DecisionHistory(tokens);
    candidates = new LinkCandidates(vocabulary, state, history, random);
    predictors = new PredictorValues(vocabulary, goal, state, history);
  }

  public ModelPlan build() {
    late.add(create(goal.root(), null, null));
    expandAll(late);
    return state.plan;
  }

  /** Whether the size limit was reached while nodes still waited to be expanded. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Expands a node of the finished plan once more, with whatever comes of it. */
  public void resume(PlannedNode node) {
    state.waiting++;
    late.add(node);
    expandAll(late);
  }

  private void expandAll(Deque<PlannedNode> nodes) {
    while (!nodes.isEmpty()) {
      expand(nodes.removeFirst());
    }
  }

  private void expand(PlannedNode node) {
    if (nesting >= DEEPEST) {
      late.add(node);
      return;
    }
    nesting++;
    state.waiting--;
    if (node.stage == PlannedNode.Stage.WAITING) {
      node.alignment.begin(latestOfKind.put(SeedStreams.derive(node.origin, node.type.id()), node));
      allot(node);
    }
    node.stage = PlannedNode.Stage.OPEN;
    if (node.container != null) {
      PlannedNode latest = node.container.latest;
      node.elder = latest != null && latest.type.equals(node.type) ? latest : null;
      node.container.latest = node;
    }
    for (IndexedVocabulary.ReferenceSteps steps : vocabulary.referenceSteps(node.type)) {
      do {
        if (steps.use().reference().isContainment()) {
          expandAll(node.waiting);
        }
      } while (grow(node, steps));
    }
    expandAll(node.waiting);
    node.stage = PlannedNode.Stage.DONE;
    nesting--;
  }

  /** Settles the size of a large subtree before it is expanded, so that it can be built to fit. */
  private void allot(PlannedNode node) {
    node.section = node.container == null ? null : node.container.section;
    Integer greatest = vocabulary.bulky.get(node.type);
    if (greatest != null && node.holder != null) {
      Decision decision =
          new Decision(Decision.Question.BULK, node, node.holder, vocabulary.bulk, predictors);
      for (int bulk = 0; bulk <= greatest; bulk++) {
        decision.offer(DecisionOption.Effect.SIZE, HashedTokens.number(bulk)).allowed =
            bulk <= ObservedVocabulary.bulk(goal.size());
      }
      node.bulk = decision.options.indexOf(ask(decision));
      node.section = node;
    }
  }

  /** Gives the reference one more link or child, unless the policy stops. */
  private boolean grow(PlannedNode node, IndexedVocabulary.ReferenceSteps steps) {
    Reference reference = steps.use().reference();
    int builtIns = Collections.frequency(node.builtIns, reference);
    int count = node.ends(reference).size() + builtIns;
    boolean room = count < reference.bounds().upper();
    Decision decision =
        new Decision(Decision.Question.MORE, node, reference, steps.growStep(), predictors);
    DecisionOption stop = decision.offer(DecisionOption.Effect.STOP, vocabulary.stop);
    if (reference.isCross()) {
      decision.offer(DecisionOption.Effect.LINK, vocabulary.link).allowed =
          room && (builtIns == 0 || builtIns < steps.builtInWords().size());
    } else {
      steps.use().targets().forEach(type -> offerNew(decision, type, null).allowed &= room);
    }
    stop.allowed = false;
    stop.allowed = count >= reference.bounds().lower() || decision.allowedOptions() == 0;
    DecisionOption chosen = ask(decision);
    if (chosen.effect == DecisionOption.Effect.LINK) {
      return link(node, steps);
    } else if (chosen.type != null) {
      node.last = chosen.word;
      PlannedNode child = create(chosen.type, node, reference);
      node.alignment.made(decision.number, child, decision.counterpart);
      expand(child);
      node.alignment.adoptStreak(child.alignment);
    }
    return chosen.type != null;
  }

  private boolean link(PlannedNode source, IndexedVocabulary.ReferenceSteps steps) {
    ObservedVocabulary.Use use = steps.use();
    Reference reference = use.reference();
    Decision decision =
        new Decision(Decision.Question.TARGET, source, reference, steps.targetStep(), predictors);
    for (NodeType type : use.targets()) {
      offerNew(decision, type, null).allowed &= !vocabulary.homes(type).isEmpty();
    }
    for (int i = 0; i < use.builtIns().size(); i++) {
      decision.offer(DecisionOption.Effect.BUILT_IN, steps.builtInWords().get(i)).builtIn =
          use.builtIns().get(i);
    }
    PlannedNode required = policy.requiredCandidate(Decision.Question.TARGET);
    candidates.offer(decision, use.targets(), null, required);
    if (required == null && decision.allowedOptions() == 0) {
      return false;
    }
    DecisionOption chosen = ask(decision);
    if (chosen.builtIn != null) {
      state.link(source, reference, chosen.builtIn);
    } else {
      PlannedNode target = nodeOf(chosen, decision);
      if (target == null) {
        return false;
      }
      state.link(source, reference, target);
    }
    source.last = tokens.plus(chosen.word, chosen.walk);
    if (source.container != null) {
      source.container.last = source.last;
    }
    return true;
  }

  /** The node that was chosen, which may have to be made; null if there is no place for it. */
  private @Nullable PlannedNode nodeOf(DecisionOption chosen, Decision asked) {
    if (chosen.node != null || chosen.type == null) {
      return chosen.node;
    }
    long step =
        tokens.then(
            tokens.then(vocabulary.home, vocabulary.word(asked.reference)),
            vocabulary.word(chosen.type));
    Decision decision =
        new Decision(Decision.Question.HOME, asked.node, asked.reference, step, predictors);
    PlannedNode required = policy.requiredCandidate(Decision.Question.HOME);
    homeless++;
    for (ObservedVocabulary.Use home : vocabulary.homes(chosen.type)) {
      offerNew(decision, home.type(), home.reference()).allowed &=
          homeless < DEEPEST && !vocabulary.homes(home.type()).isEmpty();
      candidates.offer(decision, List.of(home.type()), home.reference(), required);
    }
    DecisionOption home = required != null || decision.allowedOptions() > 0 ? ask(decision) : null;
    PlannedNode container = home == null ? null : nodeOf(home, decision);
    homeless--;
    if (home == null || container == null) {
      return null;
    }
    PlannedNode node = create(chosen.type, container, home.holder);
    PlannedNode finder = asked.node;
    node.finder = finder;
    finder.alignment.made(asked.number, node, asked.counterpart);
    node.origin =
        tokens.then(
            vocabulary.word(asked.reference),
            vocabulary.word(finder.container == null ? finder.type : finder.container.type));
    history.chosen(asked.step).add(node);
    PlannedNode host = container;
    while (host != null && host.stage == PlannedNode.Stage.DONE) {
      host = host.container;
    }
    (host == null ? late : host.waiting).add(node);
    return node;
  }

  private DecisionOption offerNew(Decision decision, NodeType type, @Nullable Reference holder) {
    long word = tokens.then(vocabulary.fresh, vocabulary.word(type));
    DecisionOption option =
        decision.offer(
            DecisionOption.Effect.NEW,
            holder == null ? word : tokens.then(word, vocabulary.word(holder)));
    option.type = type;
    option.holder = holder;
    option.allowed = state.size() + homeless < goal.limit();
    return option;
  }

  private DecisionOption ask(Decision decision) {
    if (asked++ % DECISIONS_BETWEEN_POLLS == 0) {
      progress.checkCancelled();
    }
    DecisionOption chosen = policy.choose(decision);
    history.note(decision, chosen);
    decision.number = decision.node.alignment.choices();
    decision.counterpart = decision.node.alignment.note(decision, chosen);
    return chosen;
  }

  private PlannedNode create(
      NodeType type, @Nullable PlannedNode container, @Nullable Reference holder) {
    PlannedNode node = state.add(type, container, holder);
    policy.created(node);
    cutShort = state.size() == goal.limit() && state.waiting > 1;
    return node;
  }
}
