package org.verisim.query.incremental;

import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;

/** The steps that read links and attributes. */
final class FeatureSteps {
  private FeatureSteps() {}

  /** Tests a link between two bound nodes. */
  static final class LinkTest extends SearchStep {
    private final RuleAtom.Link link;

    LinkTest(RuleSearch search, RuleAtom.Link link) {
      super(search);
      this.link = link;
    }

    @Override
    boolean run() {
      return graph.hasLink(frame[link.source()], link.reference(), frame[link.target()])
          && proceed();
    }
  }

  /** Follows a reference from a bound node. */
  static final class Walk extends SearchStep {
    private final Reference reference;
    private final int from;
    private final int to;

    Walk(RuleSearch search, Reference reference, int from, int to) {
      super(search);
      this.reference = reference;
      this.from = from;
      this.to = to;
    }

    @Override
    int cost() {
      return graph.degree(frame[from], reference);
    }

    @Override
    boolean run() {
      int node = frame[from];
      int degree = graph.degree(node, reference);
      for (int i = 0; i < degree; i++) {
        engine.spend();
        if (search.bind(to, graph.target(node, reference, i)) && proceed()) {
          return true;
        }
      }
      return false;
    }
  }

  /** Reads an attribute of a bound node. */
  static final class Read extends SearchStep {
    private final RuleAtom.Value has;
    private final boolean isBound;

    Read(RuleSearch search, RuleAtom.Value has, boolean isBound) {
      super(search);
      this.has = has;
      this.isBound = isBound;
    }

    @Override
    boolean run() {
      Object stored = graph.value(frame[has.node()], has.attribute());
      if (!Graph.isSeveral(stored)) {
        return proceedWith(has.value(), isBound, stored);
      }
      for (Object value : graph.values(frame[has.node()], has.attribute())) {
        if (proceedWith(has.value(), isBound, value)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Finds the nodes that have a bound value. */
  static final class LookUp extends SearchStep {
    private final RuleAtom.Value has;

    LookUp(RuleSearch search, RuleAtom.Value has) {
      super(search);
      this.has = has;
    }

    @Override
    int cost() {
      ValueIndex index = engine.index(has.attribute());
      return index.count(index.listOf(frame[has.value()]));
    }

    @Override
    boolean run() {
      ValueIndex index = engine.index(has.attribute());
      int list = index.listOf(frame[has.value()]);
      for (int i = 0; i < index.count(list); i++) {
        engine.spend();
        if (search.bind(has.node(), index.holder(list, i)) && proceed()) {
          return true;
        }
      }
      return false;
    }

    /** An index costs something at every edit, so it must save much before it is built. */
    @Override
    boolean isWorthWeighingAgainst(int cost) {
      return engine.isLarge(cost) || engine.hasIndex(has.attribute());
    }
  }
}
