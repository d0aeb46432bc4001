package org.verisim.query.incremental;

import java.util.Arrays;

/** A binding of all variables of a rule under which it holds. */
public final class RuleMatch {
  private final QueryRule rule;
  private final int[] frame;

  /** Keeps a copy of the frame, which holds a node or a value's code for each variable. */
  public RuleMatch(QueryRule rule, int[] frame) {
    this.rule = rule;
    this.frame = Arrays.copyOf(frame, rule.slots().size());
  }

  public QueryRule rule() {
    return rule;
  }

  public int get(int variable) {
    return frame[variable];
  }

  public int parameter(int index) {
    return frame[rule.parameters().get(index)];
  }

  /** The arguments of a nested atom, unbound where any value will do. */
  public int[] arguments(RuleAtom.Nested atom) {
    int[] arguments = new int[atom.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      int variable = atom.arguments().get(i);
      arguments[i] = variable == RuleAtom.ANY ? ValueCodes.UNBOUND : frame[variable];
    }
    return arguments;
  }

  public boolean sameAs(RuleMatch other) {
    return rule == other.rule && Arrays.equals(frame, other.frame);
  }
}
