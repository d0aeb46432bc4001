package org.verisim.query.batch;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.expression.ExpressionEvaluator;

/** The steps that read the graph and the frame directly: loops that bind a slot, and tests. */
final class LoopSteps {
  private final BatchContext context;
  private final Graph graph;
  private final NegativeValueCodes codes;

  LoopSteps(BatchContext context) {
    this.context = context;
    graph = context.graph;
    codes = context.codes;
  }

  /** Binds a slot to each instance of a class, or to each node if that is null. */
  JoinStep scan(@Nullable NodeType type, int slot, JoinStep next) {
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
  JoinStep follow(FrameGoal.Link link, JoinStep next) {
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
  JoinStep read(FrameGoal.Value goal, JoinStep next) {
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

  JoinStep list(FrameGoal.OneOf goal, JoinStep next) {
    return frame -> {
      for (int code : goal.codes()) {
        if (bind(frame, goal.value(), code, next)) {
          return true;
        }
      }
      return false;
    };
  }

  JoinStep copy(int from, int to, JoinStep next) {
    return frame -> bind(frame, to, frame[from], next);
  }

  /** Binds a slot to each node that the search finds from another's, nearest first. */
  JoinStep walk(ResumableSearch search, int from, int to, JoinStep next) {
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

  JoinStep evaluate(FrameGoal.Eval goal, boolean bound, JoinStep next) {
    return frame -> {
      Object value =
          ExpressionEvaluator.evaluate(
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

  /** Goes on if the goal holds. All its slots are bound, as in the other tests. */
  JoinStep test(FrameGoal.Type is, JoinStep next) {
    return frame ->
        frame[is.node()] >= 0 && graph.isInstance(frame[is.node()], is.type()) && next.run(frame);
  }

  JoinStep test(FrameGoal.Link link, JoinStep next) {
    return frame ->
        (frame[link.source()] | frame[link.target()]) >= 0
            && graph.hasLink(frame[link.source()], link.reference(), frame[link.target()])
            && next.run(frame);
  }

  JoinStep test(FrameGoal.Value has, JoinStep next) {
    return frame ->
        hasValue(frame[has.node()], has.attribute(), frame[has.value()]) && next.run(frame);
  }

  JoinStep test(FrameGoal.OneOf oneOf, JoinStep next) {
    return frame -> oneOf.codes().contains(frame[oneOf.value()]) && next.run(frame);
  }

  JoinStep test(FrameGoal.Closure path, JoinStep next) {
    return context.closure(path.step()).test(path.source(), path.target(), next);
  }

  JoinStep test(FrameGoal.Compare compare, JoinStep next) {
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
    boolean byCode =
        value instanceof Double || (value instanceof Long && NegativeValueCodes.isNumber(code));
    return byCode ? codes.encode(value) == code : codes.decode(code).equals(value);
  }

  private boolean bind(int[] frame, int slot, int code, JoinStep next) {
    context.tick();
    frame[slot] = code;
    return next.run(frame);
  }
}
