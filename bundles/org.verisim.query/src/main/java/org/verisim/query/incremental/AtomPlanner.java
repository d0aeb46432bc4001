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
    boolean allBound = atom.variables().stream().allMatch(bound::get);
    if (atom instanceof RuleAtom.Closure path) {
      // A cycle through a node is the last thing to look for: every other test is cheaper.
      boolean anyBound = bound.get(path.source()) || bound.get(path.target());
      return allBound ? Urgency.PATH_TEST : anyBound ? Urgency.FAN_OUT : Urgency.NOT_READY;
    } else if (atom instanceof RuleAtom.Call) {
      return allBound ? Urgency.NESTED_TEST : Urgency.FAN_OUT;
    } else if (atom instanceof RuleAtom.Nested nested) {
      return nested.inputs().stream().allMatch(bound::get)
          ? Urgency.NESTED_TEST
          : Urgency.NOT_READY;
    } else if (allBound) {
      return Urgency.TEST;
    } else if (atom instanceof RuleAtom.Link link
        && (bound.get(link.source()) || bound.get(link.target()))) {
      return following(bound.get(link.source()) ? link.reference() : link.reference().inverse());
    } else if (atom instanceof RuleAtom.Value has) {
      return bound.get(has.node())
          ? following(has.attribute())
          : bound.get(has.value()) ? Urgency.LOOK_UP : Urgency.NOT_READY;
    } else if (atom instanceof RuleAtom.Eval eval) {
      return eval.formula().variables().stream().allMatch(bound::get)
          ? Urgency.FOLLOW
          : Urgency.NOT_READY;
    }
    return atom instanceof RuleAtom.OneOf ? Urgency.FAN_OUT : Urgency.NOT_READY;
  }

  private static Urgency following(Feature feature) {
    return feature.bounds().isMany() ? Urgency.FAN_OUT : Urgency.FOLLOW;
  }

  private SearchStep step(int index, BitSet bound, BitSet done) {
    RuleAtom atom = atoms.get(index);
    return create(atom, bound).leadingTo(with(bound, atom.variables()), with(done, List.of(index)));
  }

  private SearchStep create(RuleAtom atom, BitSet bound) {
    if (atom instanceof RuleAtom.Link link) {
      if (bound.get(link.source()) && bound.get(link.target())) {
        return new FeatureSteps.LinkTest(search, link);
      }
      return bound.get(link.source())
          ? new FeatureSteps.Walk(search, link.reference(), link.source(), link.target())
          : new FeatureSteps.Walk(search, link.reference().inverse(), link.target(), link.source());
    } else if (atom instanceof RuleAtom.Value has) {
      return bound.get(has.node())
          ? new FeatureSteps.Read(search, has, bound.get(has.value()))
          : new FeatureSteps.LookUp(search, has);
    } else if (atom instanceof RuleAtom.OneOf choice) {
      return new BasicSteps.Choose(search, choice, bound.get(choice.value()));
    } else if (atom instanceof RuleAtom.Distinct pair) {
      return new BasicSteps.Differ(search, pair);
    } else if (atom instanceof RuleAtom.Check check) {
      return new BasicSteps.Test(search, check);
    } else if (atom instanceof RuleAtom.Eval eval) {
      return new BasicSteps.Compute(search, eval, bound.get(eval.result()));
    } else if (atom instanceof RuleAtom.Closure path) {
      return new NestedSteps.Reach(search, path, bound);
    } else if (atom instanceof RuleAtom.Aggregate fold) {
      return new NestedSteps.Aggregate(search, fold, bound.get(fold.result()));
    } else if (atom instanceof RuleAtom.Call call
        && !call.variables().stream().allMatch(bound::get)) {
      return new NestedSteps.Join(search, call, bound);
    }
    return new NestedSteps.Exists(search, (RuleAtom.Nested) atom);
  }

  private static BitSet with(BitSet set, List<Integer> more) {
    BitSet extended = (BitSet) set.clone();
    more.forEach(extended::set);
    return extended;
  }
}
