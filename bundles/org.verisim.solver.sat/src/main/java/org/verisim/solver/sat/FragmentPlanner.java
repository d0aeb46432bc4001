package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.base.Progress;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.query.Aggregator;
import org.verisim.query.Constraint;
import org.verisim.query.Literal;
import org.verisim.query.LiteralSignature;
import org.verisim.query.LiteralVariables;
import org.verisim.query.Pattern;
import org.verisim.query.Term;
import org.verisim.query.expression.ValueKinds;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.SatBudget;
import org.verisim.solver.problem.SearchBudget;
import org.verisim.solver.problem.TypeScopeBound;

/**
 * Plans which objects a {@link LocalFragment} shows beside its centre: for each class of centre,
 * the targets of its required references and the objects that make its negated patterns match, as
 * far as a few slots go. Showing fewer only weakens a proof.
 *
 * <p>Source: our own. Invariant: no centre is given more slots than the budget allows. Cost: the
 * negations and counts times the classes.
 */
final class FragmentPlanner {
  private static final SatBudget BUDGET = SearchBudget.DEFAULT.sat();
  private static final int IMPOSSIBLE = 1000;

  private final Map<NodeType, Integer> spent = new HashMap<>();
  private final Map<List<?>, Integer> targets = new HashMap<>();
  private final Map<TypeScopeBound, Integer> instances = new HashMap<>();

  /** The classes of centre for which a negation or count has all that it could see. */
  private final IdentityHashMap<Literal, Set<NodeType>> shown = new IdentityHashMap<>();

  /** Those that look at no node but their arguments. */
  private final Set<Literal> selfContained = Collections.newSetFromMap(new IdentityHashMap<>());

  private int forScopes;

  FragmentPlanner(Problem problem, List<NodeType> centres, Progress progress) {
    for (NodeType centre : centres) {
      spent.put(centre, 0);
      for (Reference reference : centre.references()) {
        int wanted =
            reference.isContainer()
                ? 0
                : Math.min(reference.bounds().lower(), BUDGET.targetsPerReference());
        if (!reference.isDerived() && afford(centre, wanted)) {
          // The container is shown in any case.
          targets.put(
              List.of(centre, reference),
              Math.min(reference.bounds().lower(), BUDGET.targetsPerReference()));
        }
      }
    }
    Set<Pattern> patterns = new LinkedHashSet<>();
    for (Constraint constraint : problem.constraints()) {
      patterns.add(constraint.pattern());
      AttributeUsage.literalsUnder(constraint.pattern()).stream()
          .map(literal -> LiteralSignature.of(literal).callee())
          .filter(Objects::nonNull)
          .forEach(patterns::add);
    }
    for (Pattern pattern : patterns) {
      progress.checkCancelled();
      pattern
          .bodies()
          .forEach(body -> body.forEach(literal -> plan(literal, body, pattern, centres)));
    }
    for (TypeScopeBound scope : problem.scopes()) {
      int wanted = Math.min(scope.bounds().lower(), BUDGET.slotsForScopes() - forScopes);
      if (wanted > 1 && scope.type() != null && instances.putIfAbsent(scope, wanted) == null) {
        forScopes += wanted;
      }
    }
  }

  /**
   * The slots needed beside the root or the start model: the centre, its container and the rest.
   */
  int slots() {
    return 2 + forScopes + spent.values().stream().mapToInt(Integer::intValue).max().orElse(0);
  }

  int targets(NodeType centre, Reference reference) {
    return targets.getOrDefault(List.of(centre, reference), 0);
  }

  int instances(TypeScopeBound scope) {
    return instances.getOrDefault(scope, 0);
  }

  boolean isSelfContained(Literal literal) {
    return selfContained.contains(literal);
  }

  Set<NodeType> centresShowing(Literal literal) {
    return shown.getOrDefault(literal, Set.of());
  }

  private void plan(Literal literal, List<Literal> body, Pattern owner, List<NodeType> centres) {
    LiteralSignature signature = LiteralSignature.of(literal);
    Pattern callee = signature.callee();
    boolean counts =
        literal instanceof Literal.Aggregate aggregate
            && aggregate.aggregator() == Aggregator.COUNT
            && AttributeUsage.literalsUnder(aggregate.pattern()).stream()
                .noneMatch(Literal.Not.class::isInstance);
    if (callee == null
        || !(counts || literal instanceof Literal.Not)
        || shown.containsKey(literal)) {
      return;
    }
    Set<Term.Variable> locals = LiteralVariables.localTo(literal, body, owner.parameters());
    List<? extends Term> arguments = signature.inputs();
    List<NodeType> fitting = new ArrayList<>(centres);
    int nodes = innerNodes(callee);
    boolean oneQuestion = true;
    for (int i = 0; i < arguments.size(); i++) {
      boolean isNode = ValueKinds.ofParameter(callee, i) == null;
      Term argument = arguments.get(i);
      if (locals.contains(argument)) {
        nodes += isNode ? 1 : 0;
      } else if (isNode) {
        fitting.removeIf(centre -> !admits(body, argument, centre));
      } else {
        oneQuestion &= argument instanceof Term.Constant;
      }
    }
    if (nodes == 0) {
      selfContained.add(literal);
    } else if (oneQuestion) {
      int wanted = nodes * (counts ? LocalFragment.COUNTED : 1);
      shown.put(
          literal,
          fitting.stream().filter(centre -> afford(centre, wanted)).collect(Collectors.toSet()));
    }
  }

  private static boolean admits(List<Literal> body, Term variable, NodeType centre) {
    return body.stream()
        .noneMatch(
            it ->
                it instanceof Literal.IsType is
                    && is.node().equals(variable)
                    && !centre.conformsTo(is.type()));
  }

  /** The most nodes beside its arguments that one match of the pattern rests on. */
  private static int innerNodes(Pattern pattern) {
    int most = 0;
    for (List<Literal> body : pattern.bodies()) {
      Set<Term> nodes = new HashSet<>();
      int called = 0;
      for (Literal literal : body) {
        called += literal.accept(new Support(nodes));
      }
      pattern.parameters().forEach(nodes::remove);
      nodes.removeAll(ValueKinds.ofVariables(body).keySet());
      most = Math.max(most, nodes.size() + called);
    }
    return Math.min(most, IMPOSSIBLE);
  }

  private boolean afford(NodeType centre, int slots) {
    int total = spent.getOrDefault(centre, 0) + slots;
    if (total <= BUDGET.slotsPerCentre()) {
      spent.put(centre, total);
    }
    return total <= BUDGET.slotsPerCentre();
  }

  /** Collects the variables that a literal's truth rests on, and counts the nodes hidden in it. */
  private record Support(Set<Term> variables) implements Literal.Visitor<Integer> {
    @Override
    public Integer visit(Literal.IsType is) {
      return own(is);
    }

    @Override
    public Integer visit(Literal.Link link) {
      return own(link);
    }

    @Override
    public Integer visit(Literal.HasValue has) {
      return own(has);
    }

    @Override
    public Integer visit(Literal.OneOf oneOf) {
      return own(oneOf);
    }

    @Override
    public Integer visit(Literal.Call call) {
      return own(call) + innerNodes(call.pattern());
    }

    @Override
    public Integer visit(Literal.Closure path) {
      return IMPOSSIBLE;
    }

    @Override
    public Integer visit(Literal.Not not) {
      return 0;
    }

    @Override
    public Integer visit(Literal.Equal equal) {
      return own(equal);
    }

    @Override
    public Integer visit(Literal.NotEqual differ) {
      return own(differ);
    }

    @Override
    public Integer visit(Literal.Aggregate fold) {
      return IMPOSSIBLE;
    }

    @Override
    public Integer visit(Literal.Check check) {
      return own(check);
    }

    @Override
    public Integer visit(Literal.Eval eval) {
      return own(eval);
    }

    private int own(Literal literal) {
      variables.addAll(LiteralVariables.of(literal));
      return 0;
    }
  }
}
