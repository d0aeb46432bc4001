package org.verisim.query.incremental;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.TypeSet;

/** One alternative of a pattern, with equalities merged and simple calls inlined. Immutable. */
public final class QueryRule {
  /**
   * What a variable can hold.
   *
   * @param domain the classes of its node; null if it holds a value
   * @param constant its fixed value, if it has one
   */
  public record Slot(@Nullable TypeSet domain, @Nullable Object constant) {}

  private final List<Slot> slots;
  private final List<Integer> parameters;
  private final List<RuleAtom> atoms;
  private final boolean monotone;
  private final boolean path;

  QueryRule(List<Slot> slots, List<Integer> parameters, List<RuleAtom> atoms) {
    this.slots = List.copyOf(slots);
    this.parameters = List.copyOf(parameters);
    this.atoms = List.copyOf(atoms);
    monotone = atoms.stream().allMatch(RuleAtom::isMonotone);
    path = atoms.stream().anyMatch(RuleAtom.Closure.class::isInstance);
  }

  public List<Slot> slots() {
    return slots;
  }

  /** The variable of each parameter. Two parameters may share one. */
  public List<Integer> parameters() {
    return parameters;
  }

  public List<RuleAtom> atoms() {
    return atoms;
  }

  public @Nullable TypeSet domain(int variable) {
    return slots.get(variable).domain();
  }

  public boolean isConstant(int variable) {
    return slots.get(variable).constant() != null;
  }

  /** Whether a match survives whatever is added to the graph. */
  public boolean isMonotone() {
    return monotone;
  }

  /** Whether one of its own atoms is a closure. */
  public boolean hasPath() {
    return path;
  }

  /** A frame in which only the constants are bound. */
  public int[] newFrame(ValueCodes codes) {
    int[] frame = new int[slots.size()];
    for (int variable = 0; variable < frame.length; variable++) {
      Object constant = slots.get(variable).constant();
      frame[variable] = constant == null ? ValueCodes.UNBOUND : codes.encode(constant);
    }
    return frame;
  }

  /** This rule with further variables, numbered after its own, and further conditions. */
  QueryRule extended(List<Slot> moreSlots, List<RuleAtom> moreAtoms) {
    return new QueryRule(
        Stream.concat(slots.stream(), moreSlots.stream()).toList(),
        parameters,
        Stream.concat(atoms.stream(), moreAtoms.stream()).toList());
  }
}
