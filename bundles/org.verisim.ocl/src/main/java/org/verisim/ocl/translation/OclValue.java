package org.verisim.ocl.translation;

import java.util.List;
import org.verisim.ocl.types.OclType;

/**
 * What an expression denotes. A single value is a collection of at most one element, and null is
 * the empty one. The members never yield the same occurrence twice.
 *
 * @param optional whether it can be null or empty in a model whose bounds are met
 * @param invalid when evaluation fails, as by navigating from null
 */
record OclValue(
    OclType sort,
    List<GuardedElement> members,
    boolean many,
    boolean optional,
    DisjunctiveFormula invalid) {
  static final OclValue NULL =
      new OclValue(OclType.ANY_OBJECT, List.of(), false, true, DisjunctiveFormula.FALSE);

  static final OclValue INVALID =
      new OclValue(OclType.ANY_OBJECT, List.of(), false, false, DisjunctiveFormula.TRUE);

  static OclValue single(OclType sort, GuardedElement member) {
    return new OclValue(sort, List.of(member), false, false, DisjunctiveFormula.FALSE);
  }

  static OclValue collection(
      OclType sort, List<GuardedElement> members, DisjunctiveFormula invalid) {
    return new OclValue(sort, members, true, true, invalid);
  }

  /** It has an element. */
  DisjunctiveFormula exists() {
    return members.stream()
        .map(GuardedElement::exists)
        .reduce(DisjunctiveFormula.FALSE, DisjunctiveFormula::or);
  }

  /** The sort that covers the elements of both. */
  OclType sortWith(OclValue other) {
    return members.isEmpty() ? other.sort : other.members.isEmpty() ? sort : sort.join(other.sort);
  }
}
