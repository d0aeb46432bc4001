package org.verisim.query.batch;

/** Ranks the tests of goals, so that a cheap one can spare a dear one. */
enum TestCost {
  LIGHT,
  READING,
  SEARCHING;

  static TestCost of(FrameGoal goal) {
    return goal.accept(new ByKind());
  }

  private static final class ByKind implements FrameGoal.Visitor<TestCost> {
    @Override
    public TestCost visit(FrameGoal.Type is) {
      return LIGHT;
    }

    @Override
    public TestCost visit(FrameGoal.Link link) {
      return READING;
    }

    @Override
    public TestCost visit(FrameGoal.Value has) {
      return READING;
    }

    @Override
    public TestCost visit(FrameGoal.OneOf oneOf) {
      return LIGHT;
    }

    @Override
    public TestCost visit(FrameGoal.Compare compare) {
      return LIGHT;
    }

    @Override
    public TestCost visit(FrameGoal.Closure path) {
      return SEARCHING;
    }

    @Override
    public TestCost visit(FrameGoal.Choice choice) {
      return SEARCHING;
    }

    @Override
    public TestCost visit(FrameGoal.Not not) {
      return SEARCHING;
    }

    @Override
    public TestCost visit(FrameGoal.Eval eval) {
      return READING;
    }

    @Override
    public TestCost visit(FrameGoal.Fold fold) {
      return SEARCHING;
    }
  }
}
