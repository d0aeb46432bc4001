package org.verisim.query.batch;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.expression.Evaluator;

/** The steps that read the graph and the frame directly: loops that bind a slot, and tests. */
final class Loops {
  private final Context context;
  private final Graph graph;
  private final Codes codes;

  Loops(Context context) {
    this.context = context;
    graph = context.graph;
    codes = context.codes;
  }

  /** Binds a slot to each instance of a class, or to each node if that is null. */
  Step scan(@Nullable NodeType type, int slot, Step next) {
    List<NodeType> classes = type == null ? graph.schema().types() : type.concreteSubtypes();
    return frame -> {
      for (NodeType concrete : classes) {
        for (int i = 0, count = graph.directCount(concrete); i < count; i++) {
          if (bind(frame, slot, graph.directInstance(concrete, i), next)) {
            return true;
          }
        }
      }
      return false;
    };
  }

  /** Binds the link's target. */
  Step follow(Goal.Link link, Step next) {
    Reference reference = link.reference();
    return frame -> {
      int source = frame[link.source()];
      for (int i = 0, degree = source < 0 ? 0 : graph.degree(source, reference); i < degree; i++) {
        if (bind(frame, link.target(), graph.target(source, reference, i), next)) {
          return true;
        }
      }
      return false;
    };
  }

  /** Binds the attribute's value. */
  Step read(Goal.Value goal, Step next) {
    return frame -> {
      int node = frame[goal.node()];
      Object stored = node < 0 ? null : graph.value(node, goal.attribute());
      if (!Graph.isSeveral(stored)) {
        return stored != null && bind(frame, goal.value(), codes.encode(stored), next);
      }
      for (Object value : graph.values(node, goal.attribute())) {
        if (bind(frame, goal.value(), codes.encode(value), next)) {
          return true;
        }
      }
      return false;
    };
  }

  Step list(Goal.OneOf goal, Step next) {
    return frame -> {
      for (int code : goal.codes()) {
        if (bind(frame, goal.value(), code, next)) {
          return true;
        }
      }
      return false;
    };
  }

  Step copy(int from, int to, Step next) {
    return frame -> bind(frame, to, frame[from], next);
  }

  /** Binds a slot to each node that the search finds from another's, nearest first. */
  Step walk(Search search, int from, int to, Step next) {
    return frame -> {
      search.from(frame[from]);
      for (int i = 0, node; (node = search.reached(i)) != Graph.NONE; i++) {
        if (bind(frame, to, node, next)) {
          return true;
        }
      }
      return false;
    };
  }

  Step evaluate(Goal.Eval goal, boolean bound, Step next) {
    return frame -> {
      Object value =
          Evaluator.evaluate(
              goal.expression(),
              variable ->
                  codes.decode(frame[Objects.requireNonNull(goal.variables().get(variable))]));
      if (value == null) {
        return false;
      }
      return bound
          ? holds(frame[goal.result()], value) && next.run(frame)
          : bind(frame, goal.result(), codes.encode(value), next);
    };
  }

  /** Goes on if a goal without subgoals holds. All its slots are bound. */
  Step test(Goal goal, Step next) {
    if (goal instanceof Goal.Type is) {
      return frame ->
          frame[is.node()] >= 0 && graph.isInstance(frame[is.node()], is.type()) && next.run(frame);
    } else if (goal instanceof Goal.Link link) {
      return frame ->
          (frame[link.source()] | frame[link.target()]) >= 0
              && graph.hasLink(frame[link.source()], link.reference(), frame[link.target()])
              && next.run(frame);
    } else if (goal instanceof Goal.Value has) {
      return frame ->
          hasValue(frame[has.node()], has.attribute(), frame[has.value()]) && next.run(frame);
    } else if (goal instanceof Goal.OneOf oneOf) {
      return frame -> oneOf.codes().contains(frame[oneOf.value()]) && next.run(frame);
    } else if (goal instanceof Goal.Closure path) {
      return context.closure(path.step()).test(path.source(), path.target(), next);
    } else if (goal instanceof Goal.Eval eval) {
      return evaluate(eval, true, next);
    }
    Goal.Compare compare = (Goal.Compare) goal;
    return frame ->
        (frame[compare.left()] == frame[compare.right()]) == compare.equal() && next.run(frame);
  }

  private boolean hasValue(int node, Attribute attribute, int code) {
    Object stored = node < 0 ? null : graph.value(node, attribute);
    return Graph.isSeveral(stored)
        ? graph.values(node, attribute).stream().anyMatch(value -> holds(code, value))
        : stored != null && holds(code, stored);
  }

  private boolean holds(int code, Object value) {
    boolean byCode = value instanceof Double || (value instanceof Long && Codes.isNumber(code));
    return byCode ? codes.encode(value) == code : codes.decode(code).equals(value);
  }

  private boolean bind(int[] frame, int slot, int code, Step next) {
    context.tick();
    frame[slot] = code;
    return next.run(frame);
  }
}
