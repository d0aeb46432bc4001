package org.verisim.solver.values;

import org.verisim.query.incremental.RuleAtom;

/**
 * A visitor for work on values, to which the atoms that neither compute nor compare one are alike.
 */
public interface ValueAtomVisitor<R> extends RuleAtom.Visitor<R> {
  /** The result for a link, a listed choice, a call, a negation or a path. */
  R visitOther(RuleAtom atom);

  @Override
  default R visit(RuleAtom.Link atom) {
    return visitOther(atom);
  }

  @Override
  default R visit(RuleAtom.OneOf atom) {
    return visitOther(atom);
  }

  @Override
  default R visit(RuleAtom.Call atom) {
    return visitOther(atom);
  }

  @Override
  default R visit(RuleAtom.Not atom) {
    return visitOther(atom);
  }

  @Override
  default R visit(RuleAtom.Closure atom) {
    return visitOther(atom);
  }
}
