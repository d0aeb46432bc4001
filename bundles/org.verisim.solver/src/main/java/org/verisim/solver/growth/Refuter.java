package org.verisim.solver.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.query.incremental.Atom;
import org.verisim.query.incremental.Match;
import org.verisim.query.incremental.ValueCodes;

/** Reads off a match the edits that would end it: each makes one of its atoms false. */
final class Refuter {
  private static final double BUILD = 8;
  private static final double REDIRECT = 4;
  private static final double REMOVE = 2;
  private static final double UNSET = 0.1;

  private final Draft draft;
  private final Values values;
  private final Witnesses witnesses;
  private final ValueRepair valueRepair;

  Refuter(Draft draft, Values values, Partners partners) {
    this.draft = draft;
    this.values = values;
    witnesses = new Witnesses(draft, values, partners, this);
    valueRepair = new ValueRepair(draft, values, this);
  }

  Witnesses witnesses() {
    return witnesses;
  }

  ValueRepair valueRepair() {
    return valueRepair;
  }

  Repairs repairs(Match violation) {
    Repairs repairs = new Repairs(violation.rule().atoms());
    collect(violation, repairs);
    return repairs;
  }

  /** Applies one repair that ends the match. */
  boolean refute(Match match, int attempt) {
    Repairs repairs = new Repairs();
    collect(match, repairs);
    Repairs.Repair repair = repairs.draw(draft.random);
    return repair != null && repair.apply(attempt);
  }

  private void collect(Match match, Repairs repairs) {
    for (Atom atom : match.rule().atoms()) {
      if (atom instanceof Atom.Not not) {
        if (witnesses.isConceivable(not.query(), match.arguments(not))) {
          repairs.add(
              BUILD, attempt -> witnesses.build(not.query(), match.arguments(not), false, attempt));
        }
      } else if (atom instanceof Atom.Link link) {
        collectRemoval(
            match.get(link.source()), link.reference(), match.get(link.target()), repairs);
      } else if (atom instanceof Atom.Distinct pair && match.rule().domain(pair.left()) != null) {
        collectRedirections(match, pair.left(), pair.right(), repairs);
        collectRedirections(match, pair.right(), pair.left(), repairs);
      } else if (atom instanceof Atom.Call call) {
        Optional.ofNullable(draft.engine.first(call.query(), match.arguments(call)))
            .ifPresent(inner -> collect(inner, repairs));
      } else if (atom instanceof Atom.Closure path) {
        collectCuts(match, path, repairs);
      } else {
        valueRepair.collect(match, atom, repairs);
      }
      if (atom instanceof Atom.Value has) {
        collectUnsetting(match, has, repairs);
      }
    }
  }

  private void collectRemoval(int source, Reference reference, int target, Repairs repairs) {
    if (draft.isBold() && draft.isRemovable(source, reference, target)) {
      repairs.addOnce(REMOVE, attempt -> draft.unlink(source, reference, target));
    }
  }

  /** Two nodes stop being different when the link to one is turned to the other. */
  private void collectRedirections(Match match, int from, int to, Repairs repairs) {
    for (Atom atom : match.rule().atoms()) {
      if (atom instanceof Atom.Link link && (link.source() == from || link.target() == from)) {
        Reference reference = link.target() == from ? link.reference() : link.reference().inverse();
        int holder = match.get(link.target() == from ? link.source() : link.target());
        if (!reference.bounds().isMany()
            && draft.isRemovable(holder, reference, match.get(from))
            && match.get(to) >= 0) {
          repairs.addOnce(REDIRECT, attempt -> draft.linkInstead(holder, reference, match.get(to)));
        }
      }
    }
  }

  /** A path is cut at its first or last step. */
  private void collectCuts(Match match, Atom.Closure path, Repairs repairs) {
    if (draft.isBold()) {
      int[][] ends = {
        {match.get(path.source()), ValueCodes.UNBOUND},
        {ValueCodes.UNBOUND, match.get(path.target())}
      };
      for (int[] end : ends) {
        draft.engine.matches(path.query(), end, 3).forEach(step -> collect(step, repairs));
      }
    }
  }

  private void collectUnsetting(Match match, Atom.Value has, Repairs repairs) {
    int node = match.get(has.node());
    Attribute attribute = has.attribute();
    if (attribute.defaultValue() == null
        && draft.graph.values(node, attribute).size() > attribute.bounds().lower()
        && values.isChangeable(node, attribute)) {
      repairs.addOnce(
          UNSET,
          attempt -> {
            List<?> rest = new ArrayList<>(draft.graph.values(node, attribute));
            return rest.remove(draft.engine.codes().decode(match.get(has.value())))
                && values.setAll(node, attribute, rest);
          });
    }
  }
}
