package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.Feature;

/**
 * Orders the atoms of a search. Tests and to-one navigations have a fixed order, cheapest first.
 * Among steps that fan out, the smallest is picked each time from the actual degrees, so that a hub
 * is entered only when there is no way round it.
 *
 * <p>Source: our own adaptive join ordering. Invariant: an atom runs only when its prerequisites
 * are bound. Cost: each state of bound variables is planned once, when a search first reaches it.
 */
final class AtomPlanner {
  /** When a step should run, soonest first. */
  private enum Urgency {
    TEST,
    FOLLOW,
    NESTED_TEST,
    PATH_TEST,
    FAN_OUT,
    /** Fans out by a value index, which is only built if the others are costly. */
    LOOK_UP,
    NOT_READY
  }

  private final RuleSearch search;
  private final List<RuleAtom> atoms;
  private final @Nullable BitSet wanted;
  private final Map<List<BitSet>, SearchStep> plans = new HashMap<>();

  AtomPlanner(RuleSearch search, @Nullable BitSet wanted) {
    this.search = search;
    this.wanted = wanted;
    atoms = search.rule.atoms();
  }

  SearchStep plan(BitSet bound, BitSet done) {
    return plans.computeIfAbsent(List.of(bound, done), state -> nextStep(bound, done));
  }

  private SearchStep nextStep(BitSet bound, BitSet done) {
    List<Integer> open =
        IntStream.range(0, atoms.size())
            .filter(i -> !done.get(i))
            .boxed()
            .sorted(Comparator.comparing(i -> urgency(atoms.get(i), bound)))
            .toList();
    Urgency soonest = open.isEmpty() ? Urgency.NOT_READY : urgency(atoms.get(open.get(0)), bound);
    if (soonest != Urgency.TEST && wanted != null && wanted.stream().allMatch(bound::get)) {
      return new BasicSteps.Emit(search);
    }
    if (soonest.compareTo(Urgency.FAN_OUT) < 0) {
      return step(open.get(0), bound, done);
    }
    List<SearchStep> options = new ArrayList<>();
    for (int index : open) {
      if (urgency(atoms.get(index), bound) != Urgency.NOT_READY) {
        options.add(step(index, bound, done));
      }
    }
    for (int variable = 0; variable < search.frame.length; variable++) {
      if (!bound.get(variable) && search.rule.domain(variable) != null) {
        options.add(new ScanStep(search, variable).leadingTo(with(bound, List.of(variable)), done));
      }
    }
    if (options.isEmpty() && !open.isEmpty()) {
      throw new IllegalStateException("nothing binds the variables of " + atoms.get(open.get(0)));
    }
    return switch (options.size()) {
      case 0 -> new BasicSteps.Emit(search);
      case 1 -> options.get(0);
      default -> new BasicSteps.Cheapest(search, options);
    };
  }

  private static Urgency urgency(RuleAtom atom, BitSet bound) {
    return atom.prerequisites().stream().allMatch(bound::get)
        ? atom.accept(new Ranking(bound, atom.variables().stream().allMatch(bound::get)))
        : Urgency.NOT_READY;
  }

  /** The urgency of an atom whose prerequisites are bound. */
  private record Ranking(BitSet bound, boolean allBound) implements RuleAtom.Visitor<Urgency> {
    @Override
    public Urgency visit(RuleAtom.Link link) {
      if (allBound) {
        return Urgency.TEST;
      } else if (bound.get(link.source())) {
        return following(link.reference());
      }
      return bound.get(link.target()) ? following(link.reference().inverse()) : Urgency.NOT_READY;
    }

    @Override
    public Urgency visit(RuleAtom.Value has) {
      if (bound.get(has.node())) {
        return allBound ? Urgency.TEST : following(has.attribute());
      }
      return bound.get(has.value()) ? Urgency.LOOK_UP : Urgency.NOT_READY;
    }

    @Override
    public Urgency visit(RuleAtom.OneOf oneOf) {
      return allBound ? Urgency.TEST : Urgency.FAN_OUT;
    }

    @Override
    public Urgency visit(RuleAtom.Distinct pair) {
      return Urgency.TEST;
    }

    @Override
    public Urgency visit(RuleAtom.Call call) {
      return allBound ? Urgency.NESTED_TEST : Urgency.FAN_OUT;
    }

    @Override
    public Urgency visit(RuleAtom.Not not) {
      return Urgency.NESTED_TEST;
    }

    @Override
    public Urgency visit(RuleAtom.Closure path) {
      // A cycle through a node is the last thing to look for: every other test is cheaper.
      boolean anyBound = bound.get(path.source()) || bound.get(path.target());
      return allBound ? Urgency.PATH_TEST : anyBound ? Urgency.FAN_OUT : Urgency.NOT_READY;
    }

    @Override
    public Urgency visit(RuleAtom.Aggregate fold) {
      return Urgency.NESTED_TEST;
    }

    @Override
    public Urgency visit(RuleAtom.Check check) {
      return Urgency.TEST;
    }

    @Override
    public Urgency visit(RuleAtom.Eval eval) {
      return allBound ? Urgency.TEST : Urgency.FOLLOW;
    }
  }

  private static Urgency following(Feature feature) {
    return feature.bounds().isMany() ? Urgency.FAN_OUT : Urgency.FOLLOW;
  }

  private SearchStep step(int index, BitSet bound, BitSet done) {
    RuleAtom atom = atoms.get(index);
    return atom.accept(new StepMaker(search, bound))
        .leadingTo(with(bound, atom.variables()), with(done, List.of(index)));
  }

  private record StepMaker(RuleSearch search, BitSet bound)
      implements RuleAtom.Visitor<SearchStep> {
    @Override
    public SearchStep visit(RuleAtom.Link link) {
      if (bound.get(link.source()) && bound.get(link.target())) {
        return new FeatureSteps.LinkTest(search, link);
      }
      return bound.get(link.source())
          ? new FeatureSteps.Walk(search, link.reference(), link.source(), link.target())
          : new FeatureSteps.Walk(search, link.reference().inverse(), link.target(), link.source());
    }

    @Override
    public SearchStep visit(RuleAtom.Value has) {
      return bound.get(has.node())
          ? new FeatureSteps.Read(search, has, bound.get(has.value()))
          : new FeatureSteps.LookUp(search, has);
    }

    @Override
    public SearchStep visit(RuleAtom.OneOf oneOf) {
      return new BasicSteps.Choose(search, oneOf, bound.get(oneOf.value()));
    }

    @Override
    public SearchStep visit(RuleAtom.Distinct pair) {
      return new BasicSteps.Differ(search, pair);
    }

    @Override
    public SearchStep visit(RuleAtom.Call call) {
      return call.variables().stream().allMatch(bound::get)
          ? new NestedSteps.Exists(search, call)
          : new NestedSteps.Join(search, call, bound);
    }

    @Override
    public SearchStep visit(RuleAtom.Not not) {
      return new NestedSteps.Exists(search, not);
    }

    @Override
    public SearchStep visit(RuleAtom.Closure path) {
      return new NestedSteps.Reach(search, path, bound);
    }

    @Override
    public SearchStep visit(RuleAtom.Aggregate fold) {
      return new NestedSteps.Aggregate(search, fold, bound.get(fold.result()));
    }

    @Override
    public SearchStep visit(RuleAtom.Check check) {
      return new BasicSteps.Test(search, check);
    }

    @Override
    public SearchStep visit(RuleAtom.Eval eval) {
      return new BasicSteps.Compute(search, eval, bound.get(eval.result()));
    }
  }

  private static BitSet with(BitSet set, List<Integer> more) {
    BitSet extended = (BitSet) set.clone();
    more.forEach(extended::set);
    return extended;
  }
}
