package org.verisim.run.series;

/** Decides when to stop trying. It counts and never reads the clock, so that runs repeat. */
final class StoppingRule {
  private static final int FAILURES_BEFORE_ANY_MODEL = 8;
  private static final int FAILURES_ONCE_MODELS_EXIST = 40;
  private static final int LEAST_REPEATS = 8;
  private static final int REPEATS = 300;
  private static final int MORE_REPEATS_PER_MODEL = 30;
  private static final int REPEATED_OBJECTS = 200_000;

  private long models;
  private long failures;
  private long repeats;
  private long repeatedObjects;

  void sawNewModel() {
    models++;
    failures = 0;
    repeats = 0;
    repeatedObjects = 0;
  }

  void sawRepeat(int size) {
    failures = 0;
    repeats++;
    repeatedObjects += size;
  }

  void sawFailure() {
    failures++;
  }

  boolean lastWasInVain() {
    return failures + repeats > 0;
  }

  boolean tooManyFailures(int most) {
    return failures
        >= Math.min(most, models == 0 ? FAILURES_BEFORE_ANY_MODEL : FAILURES_ONCE_MODELS_EXIST);
  }

  /** The last of many models takes longer to hit; large models are too dear to repeat often. */
  boolean tooManyRepeats() {
    return repeats >= REPEATS + MORE_REPEATS_PER_MODEL * models
        || (repeats >= LEAST_REPEATS && repeatedObjects >= REPEATED_OBJECTS);
  }
}
