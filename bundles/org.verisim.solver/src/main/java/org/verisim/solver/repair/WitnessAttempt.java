package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;

/**
 * One try at making a rule hold. It takes the atoms from the most determined to the least, keeps
 * what the graph has where that serves, and adds the rest. It never backtracks: its caller undoes
 * it and tries again with other random choices.
 */
final class WitnessAttempt {
  private static final int UNBOUND = ValueCodes.UNBOUND;
  private static final int NOT_READY = Integer.MAX_VALUE;
  private static final int NEIGHBOURS_TRIED = 12;

  private final DraftModel draft;
  private final Graph graph;
  private final ValueCodes codes;
  private final AttributeAssigner values;
  private final LinkPartners partners;
  private final MatchRefuter refuter;
  private final QueryRule rule;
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
    open = new ArrayList<>(rule.atoms());
    owedSince = another ? graph.mark() : -1;
  }

  boolean build() {
    bindAroundPath();
    while (true) {
      RuleAtom next = null;
      int soonest = NOT_READY;
      for (RuleAtom atom : open) {
        int rank = rank(atom);
        if (rank < soonest) {
          next = atom;
          soonest = rank;
        }
      }
      if (next != null) {
        open.remove(next);
        if (!satisfy(next)) {
          return false;
        }
        continue;
      }
      int loose = looseNode();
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
        || !domain(path.source()).equals(path.query().domain(0))
        || !domain(path.target()).equals(path.query().domain(1));
  }

  private int rank(RuleAtom atom) {
    if (atom instanceof RuleAtom.Link link) {
      if (isBound(link.source()) == isBound(link.target())) {
        return isBound(link.source()) ? 1 : NOT_READY;
      }
      Reference reference = isBound(link.source()) ? link.reference() : link.reference().inverse();
      boolean settled =
          !reference.bounds().isMany()
              && graph.degree(
                      frame[isBound(link.source()) ? link.source() : link.target()], reference)
                  > 0;
      return settled ? 2 : reference.isContainment() ? 4 : 5;
    } else if (atom instanceof RuleAtom.Value has) {
      return isBound(has.node()) ? 1 : NOT_READY;
    } else if (atom instanceof RuleAtom.Call || atom instanceof RuleAtom.Closure) {
      boolean anchored = atom.variables().stream().anyMatch(this::isBound) || looseNode() < 0;
      return anchored ? 6 : atom instanceof RuleAtom.Call ? 9 : NOT_READY;
    } else if (atom instanceof RuleAtom.OneOf choice) {
      return isBound(choice.value()) ? 0 : 10;
    }
    List<Integer> needed =
        atom instanceof RuleAtom.Nested nested
            ? nested.inputs()
            : atom instanceof RuleAtom.Eval eval
                ? List.copyOf(eval.formula().slots().values())
                : atom.variables();
    return !needed.stream().allMatch(this::isBound)
        ? NOT_READY
        : atom instanceof RuleAtom.Distinct ? 0 : atom instanceof RuleAtom.Not ? 8 : 7;
  }

  private boolean satisfy(RuleAtom atom) {
    if (atom instanceof RuleAtom.Link link) {
      return satisfyLink(link);
    } else if (atom instanceof RuleAtom.Value has) {
      return satisfyValue(has);
    } else if (atom instanceof RuleAtom.Distinct pair) {
      return frame[pair.left()] != frame[pair.right()] || (frame[pair.left()] < 0 && enforce(pair));
    } else if (atom instanceof RuleAtom.OneOf choice) {
      return isBound(choice.value())
          ? choice.values().contains(codes.decode(frame[choice.value()]))
          : !choice.values().isEmpty()
              && bind(
                  choice.value(),
                  codes.encode(choice.values().get(draft.random.nextInt(choice.values().size()))));
    } else if (atom instanceof RuleAtom.Call call) {
      return satisfyCall(call);
    } else if (atom instanceof RuleAtom.Closure path) {
      return satisfyPath(path);
    } else if (atom instanceof RuleAtom.Not not) {
      RuleMatch blocking = draft.engine.first(not.query(), sofar().arguments(not));
      return blocking == null || refuter.refute(blocking, attempt);
    } else if (atom instanceof RuleAtom.Check check) {
      return Boolean.TRUE.equals(check.formula().evaluate(frame, codes)) || enforce(check);
    } else if (atom instanceof RuleAtom.Eval eval) {
      return satisfyResult(eval, eval.result(), eval.formula().evaluate(frame, codes));
    }
    RuleAtom.Aggregate fold = (RuleAtom.Aggregate) atom;
    if (draft.engine.aggregate(fold, sofar().arguments(fold)) == null) {
      refuter.witnesses().build(fold.query(), sofar().arguments(fold), true, attempt);
    }
    return satisfyResult(
        fold, fold.result(), draft.engine.aggregate(fold, sofar().arguments(fold)));
  }

  private boolean satisfyResult(RuleAtom atom, int result, @Nullable Object value) {
    return value != null && (bind(result, codes.encode(value)) || enforce(atom));
  }

  /** Changes a value or a count so that the atom holds, and reads the changed values again. */
  private boolean enforce(RuleAtom atom) {
    if (!refuter.valueRepair().enforce(sofar(), atom, attempt)) {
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

  private boolean satisfyLink(RuleAtom.Link link) {
    if (isBound(link.source()) && isBound(link.target())) {
      int source = frame[link.source()];
      int target = frame[link.target()];
      return graph.hasLink(source, link.reference(), target)
          || draft.linkInstead(source, link.reference(), target);
    }
    boolean forward = isBound(link.source());
    int from = frame[forward ? link.source() : link.target()];
    int far = forward ? link.target() : link.source();
    Reference reference = forward ? link.reference() : link.reference().inverse();
    int neighbour = bestNeighbour(from, reference, far);
    if (neighbour != Graph.NONE && keeps(from, reference, far, neighbour)) {
      return bind(far, neighbour);
    }
    int target =
        partners.link(from, reference, domain(far), candidate -> misfit(far, candidate), attempt);
    return target != Graph.NONE && bind(far, target);
  }

  /** Whether to build on a link that exists, as opposed to adding one. */
  private boolean keeps(int from, Reference reference, int far, int neighbour) {
    if (!draft.hasRoom(from, reference)) {
      return !reference.isCross() || attempt < 2 || draft.random.nextInt(4) > 0;
    }
    boolean leadsOn =
        open.stream()
            .anyMatch(
                atom -> !(atom instanceof RuleAtom.Distinct) && atom.variables().contains(far));
    if (owesSomething()) {
      return leadsOn && draft.random.nextInt(3) == 0;
    }
    return (!leadsOn && attempt == 0)
        || draft.random.nextInt(10) < (misfit(far, neighbour) == 0 ? 7 : 3);
  }

  private int bestNeighbour(int from, Reference reference, int far) {
    int degree = graph.degree(from, reference);
    int offset = degree > 1 ? draft.random.nextInt(degree) : 0;
    int best = Graph.NONE;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < Math.min(degree, NEIGHBOURS_TRIED) && least > 0; i++) {
      int neighbour = graph.target(from, reference, (offset + i) % degree);
      int unmet = domain(far).contains(graph.typeOf(neighbour)) ? misfit(far, neighbour) : -1;
      if (unmet >= 0 && unmet < least) {
        best = neighbour;
        least = unmet;
      }
    }
    return best;
  }

  /**
   * How many open atoms would need an edit if the variable were this node; -1 if one cannot hold.
   */
  private int misfit(int variable, int node) {
    frame[variable] = node;
    int unmet = 0;
    for (int i = 0; i < open.size() && unmet >= 0; i++) {
      RuleAtom atom = open.get(i);
      if (atom instanceof RuleAtom.Distinct pair
          && isBound(pair.left())
          && frame[pair.left()] == frame[pair.right()]) {
        unmet = -1;
      } else if (atom instanceof RuleAtom.Link link
          && (link.source() == variable || link.target() == variable)
          && isBound(link.source())
          && isBound(link.target())) {
        unmet +=
            graph.hasLink(frame[link.source()], link.reference(), frame[link.target()]) ? 0 : 1;
      } else if (atom instanceof RuleAtom.Value has
          && has.node() == variable
          && isBound(has.value())) {
        unmet +=
            graph.values(node, has.attribute()).contains(codes.decode(frame[has.value()])) ? 0 : 1;
      }
    }
    frame[variable] = UNBOUND;
    return unmet;
  }

  private boolean satisfyValue(RuleAtom.Value has) {
    int node = frame[has.node()];
    List<?> present = graph.values(node, has.attribute());
    if (isBound(has.value())) {
      if (frame[has.value()] >= 0) {
        return false;
      }
      Object wanted = codes.decode(frame[has.value()]);
      return present.contains(wanted) || values.put(node, has.attribute(), wanted);
    }
    if (!present.isEmpty() && !(owesSomething() && has.attribute().bounds().isMany())) {
      return bind(has.value(), codes.encode(present.get(draft.random.nextInt(present.size()))));
    }
    Object value = values.plausible(node, has.attribute());
    return value != null
        && values.put(node, has.attribute(), value)
        && bind(has.value(), codes.encode(value));
  }

  private boolean satisfyCall(RuleAtom.Call call) {
    int[] arguments = sofar().arguments(call);
    if (!owesSomething() || !open.isEmpty()) {
      List<RuleMatch> present =
          new ArrayList<>(draft.engine.matches(call.query(), arguments, NEIGHBOURS_TRIED));
      int[] before = frame.clone();
      while (!present.isEmpty()) {
        RuleMatch match = present.remove(draft.random.nextInt(present.size()));
        if (bindAll(call, match::parameter) && keepsDistinct()) {
          return true;
        }
        System.arraycopy(before, 0, frame, 0, frame.length);
      }
    }
    boolean another = draft.engine.first(call.query(), arguments) != null;
    return refuter.witnesses().build(call.query(), arguments, another, attempt)
        && bindAll(call, position -> arguments[position]);
  }

  private boolean keepsDistinct() {
    return open.stream()
        .noneMatch(
            atom ->
                atom instanceof RuleAtom.Distinct pair
                    && isBound(pair.left())
                    && frame[pair.left()] == frame[pair.right()]);
  }

  /**
   * Adds one step at the newer end of a path. It most likely meets what the other end reaches; if
   * it does not, the violation stays and the repair is tried again.
   */
  private boolean satisfyPath(RuleAtom.Closure path) {
    int[] ends = sofar().arguments(path);
    if (ends[0] == UNBOUND || ends[1] == UNBOUND) {
      return refuter.witnesses().build(path.query(), ends, owesSomething(), attempt)
          && bindAll(path, position -> ends[position]);
    }
    if (attempt == 0 || draft.random.nextInt(6) > 0) {
      boolean atTarget = (ends[1] > ends[0]) != (attempt > 1 && draft.random.nextInt(4) == 0);
      ends[atTarget ? 0 : 1] = UNBOUND;
    }
    return refuter.witnesses().build(path.query(), ends, true, attempt);
  }

  /** The unbound node variable with the fewest candidates, or -1. */
  private int looseNode() {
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

  private boolean bindLoose(int variable) {
    boolean onlyNewHelps =
        owesSomething() && open.stream().noneMatch(atom -> atom.variables().contains(variable));
    boolean preferNew =
        onlyNewHelps || ((attempt > 0 || owesSomething()) && draft.random.nextInt(3) == 0);
    int node = preferNew ? partners.create(null, domain(variable)) : Graph.NONE;
    for (int i = 0; i < NEIGHBOURS_TRIED && node == Graph.NONE; i++) {
      int candidate = partners.any(domain(variable));
      node = candidate != Graph.NONE && misfit(variable, candidate) >= 0 ? candidate : Graph.NONE;
    }
    node = node == Graph.NONE ? partners.create(null, domain(variable)) : node;
    return node != Graph.NONE && bind(variable, node);
  }

  private boolean bindAll(RuleAtom.Nested atom, IntUnaryOperator valueAt) {
    return IntStream.range(0, atom.arguments().size())
        .allMatch(i -> bind(atom.arguments().get(i), valueAt.applyAsInt(i)));
  }

  private boolean bind(int variable, int value) {
    if (isBound(variable)) {
      return frame[variable] == value;
    }
    frame[variable] = value;
    return rule.domain(variable) == null
        || (value >= 0 && domain(variable).contains(graph.typeOf(value)));
  }

  private boolean owesSomething() {
    return owedSince == graph.mark();
  }

  private boolean isBound(int variable) {
    return frame[variable] != UNBOUND;
  }

  private TypeSet domain(int variable) {
    return Objects.requireNonNull(rule.domain(variable));
  }

  private RuleMatch sofar() {
    return new RuleMatch(rule, frame);
  }
}
