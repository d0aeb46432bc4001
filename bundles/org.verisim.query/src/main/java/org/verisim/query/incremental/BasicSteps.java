package org.verisim.query.incremental;

import java.util.List;

/** The steps that do not read the graph. */
final class BasicSteps {
  private BasicSteps() {}

  /** Reports a match. */
  static final class Emit extends SearchStep {
    Emit(RuleSearch search) {
      super(search);
    }

    @Override
    boolean run() {
      return search.emit();
    }
  }

  /** Runs whichever option fans out least. */
  static final class Cheapest extends SearchStep {
    /** Weighing further options would cost more than it could save. */
    private static final int GOOD_ENOUGH = 6;

    private final SearchStep[] options;

    Cheapest(RuleSearch search, List<SearchStep> options) {
      super(search);
      this.options = options.toArray(SearchStep[]::new);
    }

    @Override
    boolean run() {
      SearchStep best = options[0];
      int least = best.cost();
      for (int i = 1; i < options.length && least > GOOD_ENOUGH; i++) {
        int cost = options[i].isWorthWeighingAgainst(least) ? options[i].cost() : least;
        if (cost < least) {
          best = options[i];
          least = cost;
        }
      }
      return best.run();
    }
  }

  /** Tests that two variables differ. */
  static final class Differ extends SearchStep {
    private final RuleAtom.Distinct pair;

    Differ(RuleSearch search, RuleAtom.Distinct pair) {
      super(search);
      this.pair = pair;
    }

    @Override
    boolean run() {
      return frame[pair.left()] != frame[pair.right()] && proceed();
    }
  }

  /** Tries each listed value. */
  static final class Choose extends SearchStep {
    private final int variable;
    private final int[] codes;
    private final boolean isBound;

    Choose(RuleSearch search, RuleAtom.OneOf choice, boolean isBound) {
      super(search);
      this.isBound = isBound;
      variable = choice.value();
      codes = choice.values().stream().mapToInt(engine.codes()::encode).toArray();
    }

    @Override
    int cost() {
      return codes.length;
    }

    @Override
    boolean run() {
      for (int code : codes) {
        if ((isBound ? frame[variable] == code : search.bind(variable, code)) && proceed()) {
          return true;
        }
      }
      return false;
    }
  }

  /** Tests a formula. */
  static final class Test extends SearchStep {
    private final RuleExpression formula;

    Test(RuleSearch search, RuleAtom.Check check) {
      super(search);
      formula = check.formula();
    }

    @Override
    boolean run() {
      return Boolean.TRUE.equals(formula.evaluate(frame, engine.codes())) && proceed();
    }
  }

  /** Binds a formula's value. */
  static final class Compute extends SearchStep {
    private final RuleAtom.Eval eval;
    private final boolean isBound;

    Compute(RuleSearch search, RuleAtom.Eval eval, boolean isBound) {
      super(search);
      this.eval = eval;
      this.isBound = isBound;
    }

    @Override
    boolean run() {
      return proceedWith(eval.result(), isBound, eval.formula().evaluate(frame, engine.codes()));
    }
  }
}
