package org.verisim.realism.sequence;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Puts existing parts on a menu: those within three links, those lately chosen, and a few others.
 * Their number does not grow with the story.
 */
final class LinkCandidates {
  private static final int LONGEST_WALK = 3;

  /** A walk follows the newest so many links of a kind, and enters no container of more. */
  private static final int FAN_OUT = 6;

  /** So many parts of a class are all offered. */
  private static final int FEW = 16;

  private static final int MOST_WALKS = 96;

  private final IndexedVocabulary script;
  private final PlanState cast;
  private final DecisionHistory habits;
  private final SplittableRandom random;
  private final LongIndex seenWalks = new LongIndex();
  private int menus;
  private int walks;

  /** What one menu is open to. */
  private record Search(Decision menu, List<NodeType> types, @Nullable Reference holder) {}

  LinkCandidates(
      IndexedVocabulary script, PlanState cast, DecisionHistory habits, SplittableRandom random) {
    this.script = script;
    this.cast = cast;
    this.habits = habits;
    this.random = random;
  }

  /** Offers parts of these classes, as targets or else as containers with the holder. */
  void offer(
      Decision menu, List<NodeType> types, @Nullable Reference holder, @Nullable PlannedNode wish) {
    Search search = new Search(menu, types, holder);
    PlannedNode asker = menu.part;
    menus++;
    walks = 0;
    for (int length = 1; length <= LONGEST_WALK; length++) {
      walk(search, asker, asker, HashedTokens.NONE, length);
    }
    offer(search, asker);
    PlannedNode above = asker.container;
    for (int level = 0; level < 3 && above != null; level++, above = above.container) {
      offer(search, above);
      for (PlannedNode.Bundle bundle : above.bundles) {
        if (level < 2 && bundle.direction().isContainment()) {
          offerSome(search, bundle.ends(), FEW);
        }
      }
    }
    offerSome(search, habits.chosen(menu.step), FEW / 2);
    for (NodeType type : types) {
      offerSome(search, cast.ofType(type), Math.max(4, FEW / types.size()));
    }
    if (wish != null) {
      offer(search, wish);
    }
  }

  /** All of a short list; else its first, its last few, and some at random. */
  private void offerSome(Search search, List<PlannedNode> parts, int most) {
    int size = parts.size();
    for (int i = 0; i < Math.min(size, most); i++) {
      boolean recent = size <= most || i < most / 2;
      offer(search, parts.get(recent ? size - 1 - i : i == most - 1 ? 0 : random.nextInt(size)));
    }
  }

  private void walk(Search search, PlannedNode previous, PlannedNode at, long way, int left) {
    for (int b = 0; b < at.bundles.size(); b++) {
      PlannedNode.Bundle bundle = at.bundles.get(b);
      List<PlannedNode> ends = bundle.ends();
      if (ends.size() > FAN_OUT && bundle.direction().isContainment()) {
        continue;
      }
      long word = script.word(bundle.direction());
      long longer = way == HashedTokens.NONE ? word : script.words.then(way, word);
      for (int i = Math.max(0, ends.size() - FAN_OUT); i < ends.size() && walks < MOST_WALKS; i++) {
        PlannedNode end = ends.get(i);
        if (end.index == search.menu().part.index || (left > 1 && end.index == previous.index)) {
          continue;
        }
        if (left > 1) {
          walk(search, at, end, longer, left - 1);
        } else {
          arrive(search, end, longer);
        }
      }
    }
  }

  private void arrive(Search search, PlannedNode end, long way) {
    DecisionOption option = offer(search, end);
    if (option != null) {
      walks++;
      int known = seenWalks.size();
      if (seenWalks.add(SeedStreams.derive(way + menus, end.index)) == known) {
        option.walk = option.walk == HashedTokens.NONE ? way : option.walk;
        option.walks = script.words.plus(option.walks, way);
      }
    }
  }

  private @Nullable DecisionOption offer(Search search, PlannedNode part) {
    Decision menu = search.menu();
    if (part.offeredIn == menus) {
      return menu.options.get(part.offeredAs);
    } else if (!search.types().contains(part.type)) {
      return null;
    }
    part.offeredIn = menus;
    part.offeredAs = menu.options.size();
    Reference holder = search.holder();
    long word = script.words.then(script.old, script.word(part.type));
    DecisionOption option =
        menu.offer(
            DecisionOption.Effect.OLD,
            holder == null ? word : script.words.then(word, script.word(holder)));
    option.part = part;
    option.type = part.type;
    option.holder = holder;
    Reference filled = holder == null ? menu.reference.inverse() : holder;
    option.allowed =
        part.ends(filled).size() < filled.bounds().upper()
            && (holder != null || !isLinked(menu.part, menu.reference, part));
    return option;
  }

  private static boolean isLinked(PlannedNode source, Reference reference, PlannedNode target) {
    List<PlannedNode> forward = source.ends(reference);
    List<PlannedNode> backward = target.ends(reference.inverse());
    return forward.size() <= backward.size() ? forward.contains(target) : backward.contains(source);
  }
}
