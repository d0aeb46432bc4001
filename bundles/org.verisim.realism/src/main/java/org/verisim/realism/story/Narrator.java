package org.verisim.realism.story;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Seeds;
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
public final class Narrator {
  /** Deeper parts wait for the root, which bounds the recursion. */
  public static final int DEEPEST = 100;

  private final Script script;
  private final Words words;
  private final Premise premise;
  private final Author author;
  private final Cast cast;
  private final Habits habits;
  private final Surroundings surroundings;
  private final Cues cues;
  private final Deque<Part> late = new ArrayDeque<>();
  private final Map<Long, Part> latestOfKind = new HashMap<>();
  private int nesting;
  private boolean cutShort;

  /** The parts that are chosen and still look for a home. */
  private int homeless;

  public Narrator(Script script, Premise premise, Author author, SplittableRandom random) {
    this.script = script;
    this.premise = premise;
    this.author = author;
    words = script.words;
    cast = new Cast(script);
    habits = new Habits(words);
    surroundings = new Surroundings(script, cast, habits, random);
    cues = new Cues(script, premise, cast, habits);
  }

  public Story tell() {
    late.add(create(premise.root(), null, null));
    tellAll(late);
    return cast.story;
  }

  /** Whether the size limit was reached while parts still waited to be told. */
  public boolean wasCutShort() {
    return cutShort;
  }

  /** Asks a part of the finished story once more, and tells whatever comes of it. */
  public void resume(Part part) {
    cast.waiting++;
    late.add(part);
    tellAll(late);
  }

  private void tellAll(Deque<Part> parts) {
    while (!parts.isEmpty()) {
      tell(parts.removeFirst());
    }
  }

  private void tell(Part part) {
    if (nesting >= DEEPEST) {
      late.add(part);
      return;
    }
    nesting++;
    cast.waiting--;
    if (part.stage == Part.Stage.WAITING) {
      part.analogy.begin(latestOfKind.put(Seeds.derive(part.origin, part.type.id()), part));
      allot(part);
    }
    part.stage = Part.Stage.OPEN;
    if (part.container != null) {
      Part latest = part.container.latest;
      part.elder = latest != null && latest.type.equals(part.type) ? latest : null;
      part.container.latest = part;
    }
    for (Script.Topic topic : script.topics(part.type)) {
      do {
        if (topic.use().reference().isContainment()) {
          tellAll(part.waiting);
        }
      } while (grow(part, topic));
    }
    tellAll(part.waiting);
    part.stage = Part.Stage.TOLD;
    nesting--;
  }

  /** Settles the size of a large subtree before it is told, so that it can be told to fit. */
  private void allot(Part part) {
    part.section = part.container == null ? null : part.container.section;
    Integer greatest = script.bulky.get(part.type);
    if (greatest != null && part.holder != null) {
      Menu menu = new Menu(Menu.Question.BULK, part, part.holder, script.bulk, cues);
      for (int bulk = 0; bulk <= greatest; bulk++) {
        menu.offer(Option.Effect.SIZE, Words.number(bulk)).allowed =
            bulk <= Repertoire.bulk(premise.size());
      }
      part.bulk = menu.options.indexOf(ask(menu));
      part.section = part;
    }
  }

  /** Gives the reference one more link or child, unless the author stops. */
  private boolean grow(Part part, Script.Topic topic) {
    Reference reference = topic.use().reference();
    int builtIns = Collections.frequency(part.builtIns, reference);
    int count = part.ends(reference).size() + builtIns;
    boolean room = count < reference.bounds().upper();
    Menu menu = new Menu(Menu.Question.MORE, part, reference, topic.growStep(), cues);
    Option stop = menu.offer(Option.Effect.STOP, script.stop);
    if (reference.isCross()) {
      menu.offer(Option.Effect.LINK, script.link).allowed =
          room && (builtIns == 0 || builtIns < topic.builtInWords().size());
    } else {
      topic.use().targets().forEach(type -> offerNew(menu, type, null).allowed &= room);
    }
    stop.allowed = false;
    stop.allowed = count >= reference.bounds().lower() || menu.allowedOptions() == 0;
    Option chosen = ask(menu);
    if (chosen.effect == Option.Effect.LINK) {
      return link(part, topic);
    } else if (chosen.type != null) {
      part.last = chosen.word;
      Part child = create(chosen.type, part, reference);
      part.analogy.made(menu.number, child, menu.counterpart);
      tell(child);
      part.analogy.hear(child.analogy);
    }
    return chosen.type != null;
  }

  private boolean link(Part source, Script.Topic topic) {
    Repertoire.Use use = topic.use();
    Reference reference = use.reference();
    Menu menu = new Menu(Menu.Question.TARGET, source, reference, topic.targetStep(), cues);
    for (NodeType type : use.targets()) {
      offerNew(menu, type, null).allowed &= !script.homes(type).isEmpty();
    }
    for (int i = 0; i < use.builtIns().size(); i++) {
      menu.offer(Option.Effect.BUILT_IN, topic.builtInWords().get(i)).builtIn =
          use.builtIns().get(i);
    }
    Part wish = author.wish(Menu.Question.TARGET);
    surroundings.offer(menu, use.targets(), null, wish);
    if (wish == null && menu.allowedOptions() == 0) {
      return false;
    }
    Option chosen = ask(menu);
    if (chosen.builtIn != null) {
      cast.link(source, reference, chosen.builtIn);
    } else {
      Part target = partOf(chosen, menu);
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
  private @Nullable Part partOf(Option chosen, Menu asked) {
    if (chosen.part != null || chosen.type == null) {
      return chosen.part;
    }
    long step =
        words.then(words.then(script.home, script.word(asked.reference)), script.word(chosen.type));
    Menu menu = new Menu(Menu.Question.HOME, asked.part, asked.reference, step, cues);
    Part wish = author.wish(Menu.Question.HOME);
    homeless++;
    for (Repertoire.Use home : script.homes(chosen.type)) {
      offerNew(menu, home.type(), home.reference()).allowed &=
          homeless < DEEPEST && !script.homes(home.type()).isEmpty();
      surroundings.offer(menu, List.of(home.type()), home.reference(), wish);
    }
    Option home = wish != null || menu.allowedOptions() > 0 ? ask(menu) : null;
    Part container = home == null ? null : partOf(home, menu);
    homeless--;
    if (home == null || container == null) {
      return null;
    }
    Part part = create(chosen.type, container, home.holder);
    Part finder = asked.part;
    part.finder = finder;
    finder.analogy.made(asked.number, part, asked.counterpart);
    part.origin =
        words.then(
            script.word(asked.reference),
            script.word(finder.container == null ? finder.type : finder.container.type));
    habits.chosen(asked.step).add(part);
    Part host = container;
    while (host != null && host.stage == Part.Stage.TOLD) {
      host = host.container;
    }
    (host == null ? late : host.waiting).add(part);
    return part;
  }

  private Option offerNew(Menu menu, NodeType type, @Nullable Reference holder) {
    long word = words.then(script.fresh, script.word(type));
    Option option =
        menu.offer(
            Option.Effect.NEW, holder == null ? word : words.then(word, script.word(holder)));
    option.type = type;
    option.holder = holder;
    option.allowed = cast.size() + homeless < premise.limit();
    return option;
  }

  private Option ask(Menu menu) {
    Option chosen = author.choose(menu);
    habits.note(menu, chosen);
    menu.number = menu.part.analogy.choices();
    menu.counterpart = menu.part.analogy.note(menu, chosen);
    return chosen;
  }

  private Part create(NodeType type, @Nullable Part container, @Nullable Reference holder) {
    Part part = cast.add(type, container, holder);
    author.created(part);
    cutShort = cast.size() == premise.limit() && cast.waiting > 1;
    return part;
  }
}
