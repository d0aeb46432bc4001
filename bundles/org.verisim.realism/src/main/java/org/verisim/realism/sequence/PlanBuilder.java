package org.verisim.realism.sequence;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Tells one story, by asking an author. A part is told reference by reference; a child is told at
 * once; a link may call for a new part, which waits in its container for its turn. So the story
 * follows the links as a person drawing the model would, and small motifs are told in one go.
 *
 * <p>Source: an autoregressive graph model, like that of Li et al., "Learning deep generative
 * models of graphs" (2018), with log-linear choices. Invariant: the parts form a tree. Cost:
 * constant for each part and link.
 */
public final class PlanBuilder {
  /** Deeper parts wait for the root, which bounds the recursion. */
  public static final int DEEPEST = 100;

  private final IndexedVocabulary script;
  private final HashedTokens words;
  private final PlanGoal premise;
  private final DecisionPolicy author;
  private final PlanState cast;
  private final DecisionHistory habits;
  private final LinkCandidates surroundings;
  private final PredictorValues cues;
  private final Deque<PlannedNode> late = new ArrayDeque<>();
  private final Map<Long, PlannedNode> latestOfKind = new HashMap<>();
  private int nesting;
  private boolean cutShort;

  /** The parts that are chosen and still look for a home. */
  private int homeless;

  public PlanBuilder(
      IndexedVocabulary script, PlanGoal premise, DecisionPolicy author, SplittableRandom random) {
    this.script = script;
    this.premise = premise;
    this.author = author;
    words = script.words;
    cast = new PlanState(script);
    habits = new DecisionHistory(words);
    surroundings = new LinkCandidates(script, cast, habits, random);
    cues = new PredictorValues(script, premise, cast, habits);
  }

  public ModelPlan tell() {
    late.add(create(premise.root(), null, null));
    tellAll(late);
    return cast.story;
  }

  /** Whether the size limit was reached while parts still waited to be told. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Asks a part of the finished story once more, and tells whatever comes of it. */
  public void resume(PlannedNode part) {
    cast.waiting++;
    late.add(part);
    tellAll(late);
  }

  private void tellAll(Deque<PlannedNode> parts) {
    while (!parts.isEmpty()) {
      tell(parts.removeFirst());
    }
  }

  private void tell(PlannedNode part) {
    if (nesting >= DEEPEST) {
      late.add(part);
      return;
    }
    nesting++;
    cast.waiting--;
    if (part.stage == PlannedNode.Stage.WAITING) {
      part.analogy.begin(latestOfKind.put(SeedStreams.derive(part.origin, part.type.id()), part));
      allot(part);
    }
    part.stage = PlannedNode.Stage.OPEN;
    if (part.container != null) {
      PlannedNode latest = part.container.latest;
      part.elder = latest != null && latest.type.equals(part.type) ? latest : null;
      part.container.latest = part;
    }
    for (IndexedVocabulary.Topic topic : script.topics(part.type)) {
      do {
        if (topic.use().reference().isContainment()) {
          tellAll(part.waiting);
        }
      } while (grow(part, topic));
    }
    tellAll(part.waiting);
    part.stage = PlannedNode.Stage.TOLD;
    nesting--;
  }

  /** Settles the size of a large subtree before it is told, so that it can be told to fit. */
  private void allot(PlannedNode part) {
    part.section = part.container == null ? null : part.container.section;
    Integer greatest = script.bulky.get(part.type);
    if (greatest != null && part.holder != null) {
      Decision menu = new Decision(Decision.Question.BULK, part, part.holder, script.bulk, cues);
      for (int bulk = 0; bulk <= greatest; bulk++) {
        menu.offer(DecisionOption.Effect.SIZE, HashedTokens.number(bulk)).allowed =
            bulk <= ObservedVocabulary.bulk(premise.size());
      }
      part.bulk = menu.options.indexOf(ask(menu));
      part.section = part;
    }
  }

  /** Gives the reference one more link or child, unless the author stops. */
  private boolean grow(PlannedNode part, IndexedVocabulary.Topic topic) {
    Reference reference = topic.use().reference();
    int builtIns = Collections.frequency(part.builtIns, reference);
    int count = part.ends(reference).size() + builtIns;
    boolean room = count < reference.bounds().upper();
    Decision menu = new Decision(Decision.Question.MORE, part, reference, topic.growStep(), cues);
    DecisionOption stop = menu.offer(DecisionOption.Effect.STOP, script.stop);
    if (reference.isCross()) {
      menu.offer(DecisionOption.Effect.LINK, script.link).allowed =
          room && (builtIns == 0 || builtIns < topic.builtInWords().size());
    } else {
      topic.use().targets().forEach(type -> offerNew(menu, type, null).allowed &= room);
    }
    stop.allowed = false;
    stop.allowed = count >= reference.bounds().lower() || menu.allowedOptions() == 0;
    DecisionOption chosen = ask(menu);
    if (chosen.effect == DecisionOption.Effect.LINK) {
      return link(part, topic);
    } else if (chosen.type != null) {
      part.last = chosen.word;
      PlannedNode child = create(chosen.type, part, reference);
      part.analogy.made(menu.number, child, menu.counterpart);
      tell(child);
      part.analogy.hear(child.analogy);
    }
    return chosen.type != null;
  }

  private boolean link(PlannedNode source, IndexedVocabulary.Topic topic) {
    ObservedVocabulary.Use use = topic.use();
    Reference reference = use.reference();
    Decision menu =
        new Decision(Decision.Question.TARGET, source, reference, topic.targetStep(), cues);
    for (NodeType type : use.targets()) {
      offerNew(menu, type, null).allowed &= !script.homes(type).isEmpty();
    }
    for (int i = 0; i < use.builtIns().size(); i++) {
      menu.offer(DecisionOption.Effect.BUILT_IN, topic.builtInWords().get(i)).builtIn =
          use.builtIns().get(i);
    }
    PlannedNode wish = author.wish(Decision.Question.TARGET);
    surroundings.offer(menu, use.targets(), null, wish);
    if (wish == null && menu.allowedOptions() == 0) {
      return false;
    }
    DecisionOption chosen = ask(menu);
    if (chosen.builtIn != null) {
      cast.link(source, reference, chosen.builtIn);
    } else {
      PlannedNode target = partOf(chosen, menu);
      if (target == null) {
        return false;
      }
      cast.link(source, reference, target);
    }
    source.last = words.plus(chosen.word, chosen.walk);
    if (source.container != null) {
      source.container.last = source.last;
    }
    return true;
  }

  /** The part that was chosen, which may have to be made; null if there is no place for it. */
  private @Nullable PlannedNode partOf(DecisionOption chosen, Decision asked) {
    if (chosen.part != null || chosen.type == null) {
      return chosen.part;
    }
    long step =
        words.then(words.then(script.home, script.word(asked.reference)), script.word(chosen.type));
    Decision menu = new Decision(Decision.Question.HOME, asked.part, asked.reference, step, cues);
    PlannedNode wish = author.wish(Decision.Question.HOME);
    homeless++;
    for (ObservedVocabulary.Use home : script.homes(chosen.type)) {
      offerNew(menu, home.type(), home.reference()).allowed &=
          homeless < DEEPEST && !script.homes(home.type()).isEmpty();
      surroundings.offer(menu, List.of(home.type()), home.reference(), wish);
    }
    DecisionOption home = wish != null || menu.allowedOptions() > 0 ? ask(menu) : null;
    PlannedNode container = home == null ? null : partOf(home, menu);
    homeless--;
    if (home == null || container == null) {
      return null;
    }
    PlannedNode part = create(chosen.type, container, home.holder);
    PlannedNode finder = asked.part;
    part.finder = finder;
    finder.analogy.made(asked.number, part, asked.counterpart);
    part.origin =
        words.then(
            script.word(asked.reference),
            script.word(finder.container == null ? finder.type : finder.container.type));
    habits.chosen(asked.step).add(part);
    PlannedNode host = container;
    while (host != null && host.stage == PlannedNode.Stage.TOLD) {
      host = host.container;
    }
    (host == null ? late : host.waiting).add(part);
    return part;
  }

  private DecisionOption offerNew(Decision menu, NodeType type, @Nullable Reference holder) {
    long word = words.then(script.fresh, script.word(type));
    DecisionOption option =
        menu.offer(
            DecisionOption.Effect.NEW,
            holder == null ? word : words.then(word, script.word(holder)));
    option.type = type;
    option.holder = holder;
    option.allowed = cast.size() + homeless < premise.limit();
    return option;
  }

  private DecisionOption ask(Decision menu) {
    DecisionOption chosen = author.choose(menu);
    habits.note(menu, chosen);
    menu.number = menu.part.analogy.choices();
    menu.counterpart = menu.part.analogy.note(menu, chosen);
    return chosen;
  }

  private PlannedNode create(
      NodeType type, @Nullable PlannedNode container, @Nullable Reference holder) {
    PlannedNode part = cast.add(type, container, holder);
    author.created(part);
    cutShort = cast.size() == premise.limit() && cast.waiting > 1;
    return part;
  }
}
