package org.verisim.emf.ocl;

import java.util.List;

/**
 * What an expression denotes. A single value is a collection of at most one element, and null is
 * the empty one. The members never yield the same occurrence twice.
 *
 * @param optional whether it can be null or empty in a model whose bounds are met
 * @param invalid when evaluation fails, as by navigating from null
 */
record Value(Sort sort, List<Member> members, boolean many, boolean optional, Formula invalid) {
  static final Value NULL = new Value(Sort.ANY_OBJECT, List.of(), false, true, Formula.FALSE);

  static final Value INVALID = new Value(Sort.ANY_OBJECT, List.of(), false, false, Formula.TRUE);

  static Value single(Sort sort, Member member) {
    return new Value(sort, List.of(member), false, false, Formula.FALSE);
  }

  static Value collection(Sort sort, List<Member> members, Formula invalid) {
    return new Value(sort, members, true, true, invalid);
  }

  /** It has an element. */
  Formula exists() {
    return members.stream().map(Member::exists).reduce(Formula.FALSE, Formula::or);
  }

  /** The sort that covers the elements of both. */
  Sort sortWith(Value other) {
    return members.isEmpty() ? other.sort : other.members.isEmpty() ? sort : sort.join(other.sort);
  }
}
