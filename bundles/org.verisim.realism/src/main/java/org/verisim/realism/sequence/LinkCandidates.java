package org.verisim.realism.sequence;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.verisim.base.SeedStreams;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Offers existing nodes as options: those within three links, those lately chosen, and a few
 * others. Their number does not grow with the plan.
 *
 * <p>Source: our own. Invariant: no node is offered twice in one decision. Cost: the kinds of link
 * within three steps, each followed a bounded number of times.
 */
final class LinkCandidates {
  private static final int LONGEST_WALK = 3;

  /** A walk follows the newest so many links of a kind, and enters no container of more. */
  private static final int FAN_OUT = 6;

  /** So many nodes of a class are all offered. */
  private static final int FEW = 16;

  private static final int MOST_WALKS = 96;

  private final IndexedVocabulary vocabulary;
  private final PlanState state;
  private final DecisionHistory history;
  private final SplittableRandom random;
  private final LongIndex seenWalks = new LongIndex();
  private int decisions;
  private int walks;

  /** What one decision is open to. */
  private record Search(Decision decision, List<NodeType> types, @Nullable Reference holder) {}

  LinkCandidates(
      IndexedVocabulary vocabulary,
      PlanState state,
      DecisionHistory history,
      SplittableRandom random) {
    this.vocabulary = vocabulary;
    this.state = state;
    this.history = history;
    this.random = random;
  }

  /** Offers nodes of these classes, as targets or else as containers with the holder. */
  void offer(
      Decision decision,
      List<NodeType> types,
      @Nullable Reference holder,
      @Nullable PlannedNode required) {
    Search search = new Search(decision, types, holder);
    PlannedNode asker = decision.node;
    decisions++;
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
    offerSome(search, history.chosen(decision.step), FEW / 2);
    for (NodeType type : types) {
      offerSome(search, state.ofType(type), Math.max(4, FEW / types.size()));
    }
    if (required != null) {
      offer(search, required);
    }
  }

  /** All of a short list; else its first, its last few, and some at random. */
  private void offerSome(Search search, List<PlannedNode> nodes, int most) {
    int size = nodes.size();
    for (int i = 0; i < Math.min(size, most); i++) {
      boolean recent = size <= most || i < most / 2;
      offer(search, nodes.get(recent ? size - 1 - i : i == most - 1 ? 0 : random.nextInt(size)));
    }
  }

  private void walk(Search search, PlannedNode previous, PlannedNode at, long way, int left) {
    for (int b = 0; b < at.bundles.size(); b++) {
      PlannedNode.Bundle bundle = at.bundles.get(b);
      List<PlannedNode> ends = bundle.ends();
      if (ends.size() > FAN_OUT && bundle.direction().isContainment()) {
        continue;
      }
      long word = vocabulary.word(bundle.direction());
      long longer = way == HashedTokens.NONE ? word : vocabulary.tokens.then(way, word);
      for (int i = Math.max(0, ends.size() - FAN_OUT); i < ends.size() && walks < MOST_WALKS; i++) {
        PlannedNode end = ends.get(i);
        if (end.index == search.decision().node.index
            || (left > 1 && end.index == previous.index)) {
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
      if (seenWalks.add(SeedStreams.derive(way + decisions, end.index)) == known) {
        option.walk = option.walk == HashedTokens.NONE ? way : option.walk;
        option.walks = vocabulary.tokens.plus(option.walks, way);
      }
    }
  }

  private @Nullable DecisionOption offer(Search search, PlannedNode node) {
    Decision decision = search.decision();
    if (node.offeredIn == decisions) {
      return decision.options.get(node.offeredAs);
    } else if (!search.types().contains(node.type)) {
      return null;
    }
    node.offeredIn = decisions;
    node.offeredAs = decision.options.size();
    Reference holder = search.holder();
    long word = vocabulary.tokens.then(vocabulary.old, vocabulary.word(node.type));
    DecisionOption option =
        decision.offer(
            DecisionOption.Effect.OLD,
            holder == null ? word : vocabulary.tokens.then(word, vocabulary.word(holder)));
    option.node = node;
    option.type = node.type;
    option.holder = holder;
    Reference filled = holder == null ? decision.reference.inverse() : holder;
    option.allowed =
        node.ends(filled).size() < filled.bounds().upper()
            && (holder != null || !isLinked(decision.node, decision.reference, node));
    return option;
  }

  private static boolean isLinked(PlannedNode source, Reference reference, PlannedNode target) {
    List<PlannedNode> forward = source.ends(reference);
    List<PlannedNode> backward = target.ends(reference.inverse());
    return forward.size() <= backward.size() ? forward.contains(target) : backward.contains(source);
  }
}
