package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;
import org.verisim.solver.problem.SearchBudget.WitnessBudget;

/**
 * One try at making a rule hold. It takes the atoms from the most determined to the least, keeps
 * what the graph has where that serves, and adds the rest. It never backtracks: its caller undoes
 * it and tries again with other random choices.
 *
 * <p>Our own method. Invariant: each atom held when it was taken; a later edit may undo that, which
 * the caller sees when it looks at the violation again. Cost: a few samples and edits for each
 * atom.
 */
final class WitnessAttempt implements RuleAtom.Visitor<Boolean> {
  private static final int UNBOUND = ValueCodes.UNBOUND;

  private final WitnessBudget budget;
  private final DraftModel draft;
  private final Graph graph;
  private final ValueCodes codes;
  private final AttributeAssigner values;
  private final LinkPartners partners;
  private final MatchRefuter refuter;
  private final QueryRule rule;
  private final PartialMatch partial;
  private final int[] frame;
  private final int attempt;
  private final List<RuleAtom> open;

  /** The mark of the graph while something new is still owed; else -1. */
  private final long owedSince;

  WitnessAttempt(
      DraftModel draft,
      AttributeAssigner values,
      LinkPartners partners,
      MatchRefuter refuter,
      QueryRule rule,
      int[] frame,
      boolean another,
      int attempt) {
    this.draft = draft;
    this.values = values;
    this.partners = partners;
    this.refuter = refuter;
    this.rule = rule;
    this.frame = frame;
    this.attempt = attempt;
    graph = draft.graph;
    codes = draft.engine.codes();
    budget = draft.budget.witness();
    partial = new PartialMatch(draft.engine, rule, frame);
    open = partial.open;
    owedSince = another ? graph.mark() : -1;
  }

  boolean build() {
    bindAroundPath();
    while (true) {
      RuleAtom next = partial.takeNext();
      if (next != null) {
        if (!next.accept(this)) {
          return false;
        }
        continue;
      }
      int loose = partial.looseNode();
      if (loose < 0) {
        return open.isEmpty();
      }
      if (!bindLoose(loose)) {
        return false;
      }
    }
  }

  /** If only a path is missing, the nodes at its ends are those that the graph already has. */
  private void bindAroundPath() {
    RuleAtom.Closure path = null;
    for (RuleAtom atom : open) {
      path = path == null && atom instanceof RuleAtom.Closure closure ? closure : path;
    }
    RuleMatch rest =
        path != null && hasSpecialEnds(path) && !owesSomething()
            ? draft.engine.firstWithout(rule, path, frame)
            : null;
    if (path != null && rest != null) {
      Arrays.setAll(frame, rest::get);
      open.retainAll(List.of(path));
    }
  }

  private boolean hasSpecialEnds(RuleAtom.Closure path) {
    return open.size() > 1
        || !partial.domain(path.source()).equals(path.query().domain(0))
        || !partial.domain(path.target()).equals(path.query().domain(1));
  }

  @Override
  public Boolean visit(RuleAtom.Distinct pair) {
    return frame[pair.left()] != frame[pair.right()] || (frame[pair.left()] < 0 && enforce(pair));
  }

  @Override
  public Boolean visit(RuleAtom.OneOf choice) {
    List<Object> choices = choice.values();
    if (partial.isBound(choice.value())) {
      return choices.contains(codes.decode(frame[choice.value()]));
    }
    return !choices.isEmpty()
        && partial.bind(
            choice.value(), codes.encode(choices.get(draft.random.nextInt(choices.size()))));
  }

  @Override
  public Boolean visit(RuleAtom.Not not) {
    RuleMatch blocking = draft.engine.first(not.query(), partial.sofar().arguments(not));
    return blocking == null || refuter.refute(blocking, attempt);
  }

  @Override
  public Boolean visit(RuleAtom.Check check) {
    return Boolean.TRUE.equals(check.formula().evaluate(frame, codes)) || enforce(check);
  }

  @Override
  public Boolean visit(RuleAtom.Eval eval) {
    return satisfyResult(eval, eval.result(), eval.formula().evaluate(frame, codes));
  }

  @Override
  public Boolean visit(RuleAtom.Aggregate fold) {
    if (draft.engine.aggregate(fold, partial.sofar().arguments(fold)) == null) {
      refuter.witnesses().build(fold.query(), partial.sofar().arguments(fold), true, attempt);
    }
    return satisfyResult(
        fold, fold.result(), draft.engine.aggregate(fold, partial.sofar().arguments(fold)));
  }

  private boolean satisfyResult(RuleAtom atom, int result, @Nullable Object value) {
    return value != null && (partial.bind(result, codes.encode(value)) || enforce(atom));
  }

  /** Changes a value or a count so that the atom holds, and reads the changed values again. */
  private boolean enforce(RuleAtom atom) {
    if (!refuter.valueRepair().enforce(partial.sofar(), atom, attempt)) {
      return false;
    }
    for (RuleAtom done : rule.atoms()) {
      if (done instanceof RuleAtom.Value has
          && !open.contains(has)
          && !rule.isConstant(has.value())
          && graph.values(frame[has.node()], has.attribute()).size() == 1) {
        frame[has.value()] = codes.encode(graph.values(frame[has.node()], has.attribute()).get(0));
      }
    }
    return true;
  }

  @Override
  public Boolean visit(RuleAtom.Link link) {
    if (partial.isBound(link.source()) && partial.isBound(link.target())) {
      int source = frame[link.source()];
      int target = frame[link.target()];
      return graph.hasLink(source, link.reference(), target)
          || draft.linkInstead(source, link.reference(), target);
    }
    boolean forward = partial.isBound(link.source());
    int from = frame[forward ? link.source() : link.target()];
    int far = forward ? link.target() : link.source();
    Reference reference = forward ? link.reference() : link.reference().inverse();
    int neighbour = bestNeighbour(from, reference, far);
    if (neighbour != Graph.NONE && keeps(from, reference, far, neighbour)) {
      return partial.bind(far, neighbour);
    }
    int target =
        partners.link(
            from,
            reference,
            partial.domain(far),
            candidate -> partial.misfit(far, candidate),
            attempt);
    return target != Graph.NONE && partial.bind(far, target);
  }

  /** Whether to build on a link that exists, as opposed to adding one. */
  private boolean keeps(int from, Reference reference, int far, int neighbour) {
    if (!draft.hasRoom(from, reference)) {
      return !reference.isCross() || !takesDetour();
    }
    boolean leadsOn =
        open.stream()
            .anyMatch(
                atom -> !(atom instanceof RuleAtom.Distinct) && atom.variables().contains(far));
    if (owesSomething()) {
      return leadsOn && draft.random.nextInt(budget.varietyOdds()) == 0;
    }
    return (!leadsOn && attempt == 0)
        || draft.random.nextInt(10)
            < (partial.misfit(far, neighbour) == 0
                ? budget.keepFitTenths()
                : budget.keepUnfitTenths());
  }

  private int bestNeighbour(int from, Reference reference, int far) {
    int degree = graph.degree(from, reference);
    int offset = degree > 1 ? draft.random.nextInt(degree) : 0;
    int best = Graph.NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < Math.min(degree, budget.neighboursTried()) && least > 0; i++) {
      int neighbour = graph.target(from, reference, (offset + i) % degree);
      int unmet =
          partial.domain(far).contains(graph.typeOf(neighbour))
              ? partial.misfit(far, neighbour)
              : -1;
      if (unmet >= 0 && unmet < least) {
        best = neighbour;
        least = unmet;
      }
    }
    return best;
  }

  @Override
  public Boolean visit(RuleAtom.Value has) {
    int node = frame[has.node()];
    List<?> present = graph.values(node, has.attribute());
    if (partial.isBound(has.value())) {
      if (frame[has.value()] >= 0) {
        return false;
      }
      Object wanted = codes.decode(frame[has.value()]);
      return present.contains(wanted) || values.put(node, has.attribute(), wanted);
    }
    if (!present.isEmpty() && !(owesSomething() && has.attribute().bounds().isMany())) {
      return partial.bind(
          has.value(), codes.encode(present.get(draft.random.nextInt(present.size()))));
    }
    Object value = values.plausible(node, has.attribute());
    return value != null
        && values.put(node, has.attribute(), value)
        && partial.bind(has.value(), codes.encode(value));
  }

  @Override
  public Boolean visit(RuleAtom.Call call) {
    int[] arguments = partial.sofar().arguments(call);
    if (!owesSomething() || !open.isEmpty()) {
      List<RuleMatch> present =
          new ArrayList<>(draft.engine.matches(call.query(), arguments, budget.neighboursTried()));
      int[] before = frame.clone();
      while (!present.isEmpty()) {
        RuleMatch match = present.remove(draft.random.nextInt(present.size()));
        if (partial.bindAll(call, match::parameter) && partial.keepsDistinct()) {
          return true;
        }
        System.arraycopy(before, 0, frame, 0, frame.length);
      }
    }
    boolean another = draft.engine.first(call.query(), arguments) != null;
    return refuter.witnesses().build(call.query(), arguments, another, attempt)
        && partial.bindAll(call, position -> arguments[position]);
  }

  /**
   * Adds one step at the newer end of a path. It most likely meets what the other end reaches; if
   * it does not, the violation stays and the repair is tried again.
   */
  @Override
  public Boolean visit(RuleAtom.Closure path) {
    int[] ends = partial.sofar().arguments(path);
    if (ends[0] == UNBOUND || ends[1] == UNBOUND) {
      return refuter.witnesses().build(path.query(), ends, owesSomething(), attempt)
          && partial.bindAll(path, position -> ends[position]);
    }
    if (attempt == 0 || draft.random.nextInt(budget.directPathOdds()) > 0) {
      boolean atTarget = (ends[1] > ends[0]) != takesDetour();
      ends[atTarget ? 0 : 1] = UNBOUND;
    }
    return refuter.witnesses().build(path.query(), ends, true, attempt);
  }

  private boolean bindLoose(int variable) {
    boolean onlyNewHelps =
        owesSomething() && open.stream().noneMatch(atom -> atom.variables().contains(variable));
    boolean preferNew =
        onlyNewHelps
            || ((attempt > 0 || owesSomething())
                && draft.random.nextInt(budget.varietyOdds()) == 0);
    int node = preferNew ? partners.create(null, partial.domain(variable)) : Graph.NONE;
    for (int i = 0; i < budget.neighboursTried() && node == Graph.NONE; i++) {
      int candidate = partners.any(partial.domain(variable));
      node =
          candidate != Graph.NONE && partial.misfit(variable, candidate) >= 0
              ? candidate
              : Graph.NONE;
    }
    node = node == Graph.NONE ? partners.create(null, partial.domain(variable)) : node;
    return node != Graph.NONE && partial.bind(variable, node);
  }

  private boolean takesDetour() {
    return attempt >= budget.plainAttempts() && draft.random.nextInt(budget.detourOdds()) == 0;
  }

  private boolean owesSomething() {
    return owedSince == graph.mark();
  }
}
