package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.incremental.QueryEngine;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;

/** A rule on its way to a match: the variables bound so far, and the atoms still open. */
final class PartialMatch {
  private static final int UNBOUND = ValueCodes.UNBOUND;
  private static final int CANNOT_HOLD = -1;

  /** When an atom is taken: tests that cost nothing first, and free choices last. */
  private enum Turn {
    TEST,
    DETERMINED,
    ONLY_TARGET,
    CHILD,
    TARGET,
    ANCHORED_QUERY,
    COMPUTATION,
    NEGATION,
    FREE_QUERY,
    FREE_CHOICE,
    NOT_READY
  }

  final int[] frame;
  final List<RuleAtom> open;
  private final QueryRule rule;
  private final Graph graph;
  private final ValueCodes codes;
  private final Turns turns = new Turns();
  private final Misfits misfits = new Misfits();

  PartialMatch(QueryEngine engine, QueryRule rule, int[] frame) {
    this.rule = rule;
    this.frame = frame;
    graph = engine.graph();
    codes = engine.codes();
    open = new ArrayList<>(rule.atoms());
  }

  /** Takes the most determined of the open atoms; null if none is ready. */
  @Nullable RuleAtom takeNext() {
    RuleAtom next = null;
    Turn soonest = Turn.NOT_READY;
    for (RuleAtom atom : open) {
      Turn turn = atom.accept(turns);
      if (turn.compareTo(soonest) < 0) {
        next = atom;
        soonest = turn;
      }
    }
    open.remove(next);
    return next;
  }

  /**
   * How many open atoms would need an edit if the variable were this node; -1 if one cannot hold.
   */
  int misfit(int variable, int node) {
    frame[variable] = node;
    misfits.variable = variable;
    int unmet = 0;
    for (int i = 0; i < open.size() && unmet != CANNOT_HOLD; i++) {
      int edits = open.get(i).accept(misfits);
      unmet = edits == CANNOT_HOLD ? edits : unmet + edits;
    }
    frame[variable] = UNBOUND;
    return unmet;
  }

  boolean isBound(int variable) {
    return frame[variable] != UNBOUND;
  }

  TypeSet domain(int variable) {
    return Objects.requireNonNull(rule.domain(variable));
  }

  boolean bind(int variable, int value) {
    if (isBound(variable)) {
      return frame[variable] == value;
    }
    frame[variable] = value;
    return rule.domain(variable) == null
        || (value >= 0 && domain(variable).contains(graph.typeOf(value)));
  }

  boolean bindAll(RuleAtom.Nested atom, IntUnaryOperator valueAt) {
    return IntStream.range(0, atom.arguments().size())
        .allMatch(i -> bind(atom.arguments().get(i), valueAt.applyAsInt(i)));
  }

  boolean keepsDistinct() {
    return open.stream()
        .noneMatch(
            atom ->
                atom instanceof RuleAtom.Distinct pair
                    && isBound(pair.left())
                    && frame[pair.left()] == frame[pair.right()]);
  }

  /** The unbound node variable with the fewest candidates, or -1. */
  int looseNode() {
    int loose = -1;
    for (int variable = 0; variable < frame.length; variable++) {
      if (!isBound(variable)
          && rule.domain(variable) != null
          && (loose < 0 || graph.count(domain(variable)) < graph.count(domain(loose)))) {
        loose = variable;
      }
    }
    return loose;
  }

  /** The bindings so far. */
  RuleMatch sofar() {
    return new RuleMatch(rule, frame);
  }

  private final class Turns implements RuleAtom.Visitor<Turn> {
    @Override
    public Turn visit(RuleAtom.Link link) {
      boolean forward = isBound(link.source());
      if (forward == isBound(link.target())) {
        return forward ? Turn.DETERMINED : Turn.NOT_READY;
      }
      Reference reference = forward ? link.reference() : link.reference().inverse();
      if (!reference.bounds().isMany()
          && graph.degree(frame[forward ? link.source() : link.target()], reference) > 0) {
        return Turn.ONLY_TARGET;
      }
      return reference.isContainment() ? Turn.CHILD : Turn.TARGET;
    }

    @Override
    public Turn visit(RuleAtom.Value has) {
      return isBound(has.node()) ? Turn.DETERMINED : Turn.NOT_READY;
    }

    @Override
    public Turn visit(RuleAtom.OneOf choice) {
      return isBound(choice.value()) ? Turn.TEST : Turn.FREE_CHOICE;
    }

    @Override
    public Turn visit(RuleAtom.Distinct pair) {
      return once(pair.variables(), Turn.TEST);
    }

    @Override
    public Turn visit(RuleAtom.Call call) {
      return isAnchored(call) ? Turn.ANCHORED_QUERY : Turn.FREE_QUERY;
    }

    @Override
    public Turn visit(RuleAtom.Not not) {
      return once(not.inputs(), Turn.NEGATION);
    }

    @Override
    public Turn visit(RuleAtom.Closure path) {
      return isAnchored(path) ? Turn.ANCHORED_QUERY : Turn.NOT_READY;
    }

    @Override
    public Turn visit(RuleAtom.Aggregate fold) {
      return once(fold.inputs(), Turn.COMPUTATION);
    }

    @Override
    public Turn visit(RuleAtom.Check check) {
      return once(check.variables(), Turn.COMPUTATION);
    }

    @Override
    public Turn visit(RuleAtom.Eval eval) {
      return once(eval.formula().slots().values(), Turn.COMPUTATION);
    }

    private boolean isAnchored(RuleAtom atom) {
      return atom.variables().stream().anyMatch(PartialMatch.this::isBound) || looseNode() < 0;
    }

    private Turn once(Collection<Integer> needed, Turn turn) {
      return needed.stream().allMatch(PartialMatch.this::isBound) ? turn : Turn.NOT_READY;
    }
  }

  /** The edits that an atom needs for the candidate's sake, where a glance shows it. */
  private final class Misfits implements RuleAtom.Visitor<Integer> {
    private int variable;

    @Override
    public Integer visit(RuleAtom.Link link) {
      boolean decided =
          (link.source() == variable || link.target() == variable)
              && isBound(link.source())
              && isBound(link.target());
      return decided && !graph.hasLink(frame[link.source()], link.reference(), frame[link.target()])
          ? 1
          : 0;
    }

    @Override
    public Integer visit(RuleAtom.Value has) {
      boolean decided = has.node() == variable && isBound(has.value());
      return decided
              && !graph
                  .values(frame[variable], has.attribute())
                  .contains(codes.decode(frame[has.value()]))
          ? 1
          : 0;
    }

    @Override
    public Integer visit(RuleAtom.Distinct pair) {
      return isBound(pair.left()) && frame[pair.left()] == frame[pair.right()] ? CANNOT_HOLD : 0;
    }

    @Override
    public Integer visit(RuleAtom.OneOf choice) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Call call) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Not not) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Closure path) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Aggregate fold) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Check check) {
      return 0;
    }

    @Override
    public Integer visit(RuleAtom.Eval eval) {
      return 0;
    }
  }
}
