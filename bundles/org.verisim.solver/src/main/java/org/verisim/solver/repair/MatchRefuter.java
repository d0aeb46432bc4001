package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.List;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;

/**
 * Reads off a match the edits that would end it: each makes one of its atoms false.
 *
 * <p>Our own method. A match is a conjunction, so one false atom ends it; the repairs are only
 * listed here, at a constant cost for each atom, and carried out when they are drawn.
 */
final class MatchRefuter {
  // The weights prefer repairs that add to those that take earlier work away.
  private static final double BUILD = 8;
  private static final double REDIRECT = 4;
  private static final double REMOVE = 2;
  private static final double UNSET = 0.1;

  private final DraftModel draft;
  private final AttributeAssigner values;
  private final WitnessBuilder witnesses;
  private final ValueRepair valueRepair;

  MatchRefuter(DraftModel draft, AttributeAssigner values, LinkPartners partners) {
    this.draft = draft;
    this.values = values;
    witnesses = new WitnessBuilder(draft, values, partners, this);
    valueRepair = new ValueRepair(draft, values, this);
  }

  WitnessBuilder witnesses() {
    return witnesses;
  }

  ValueRepair valueRepair() {
    return valueRepair;
  }

  RepairCandidates repairs(RuleMatch violation) {
    RepairCandidates repairs = new RepairCandidates(violation.rule().atoms());
    collect(violation, repairs);
    return repairs;
  }

  /** Applies one repair that ends the match. */
  boolean refute(RuleMatch match, int attempt) {
    RepairCandidates repairs = new RepairCandidates();
    collect(match, repairs);
    RepairCandidates.Repair repair = repairs.draw(draft.random);
    return repair != null && repair.apply(attempt);
  }

  private void collect(RuleMatch match, RepairCandidates repairs) {
    AtomRefuter byKind = new AtomRefuter(match, repairs);
    for (RuleAtom atom : match.rule().atoms()) {
      atom.dispatch(byKind);
    }
  }

  private void collectRemoval(
      int source, Reference reference, int target, RepairCandidates repairs) {
    if (draft.isBold() && draft.isRemovable(source, reference, target)) {
      repairs.addOnce(REMOVE, attempt -> draft.unlink(source, reference, target));
    }
  }

  /** Two nodes stop being different when the link to one is turned to the other. */
  private void collectRedirections(RuleMatch match, int from, int to, RepairCandidates repairs) {
    for (RuleAtom atom : match.rule().atoms()) {
      if (atom instanceof RuleAtom.Link link && (link.source() == from || link.target() == from)) {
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
  private void collectCuts(RuleMatch match, RuleAtom.Closure path, RepairCandidates repairs) {
    if (draft.isBold()) {
      int[][] ends = {
        {match.get(path.source()), ValueCodes.UNBOUND},
        {ValueCodes.UNBOUND, match.get(path.target())}
      };
      for (int[] end : ends) {
        draft
            .engine
            .matches(path.query(), end, draft.budget.repair().cutsPerPathEnd())
            .forEach(step -> collect(step, repairs));
      }
    }
  }

  private void collectUnsetting(RuleMatch match, RuleAtom.Value has, RepairCandidates repairs) {
    int node = match.get(has.node());
    Attribute attribute = has.attribute();
    if (attribute.defaultValue() == null
        && draft.graph.values(node, attribute).size() > attribute.bounds().lower()
        && draft.isChangeable(node, attribute)) {
      repairs.addOnce(
          UNSET,
          attempt -> {
            List<?> rest = new ArrayList<>(draft.graph.values(node, attribute));
            return rest.remove(draft.engine.codes().decode(match.get(has.value())))
                && values.setAll(node, attribute, rest);
          });
    }
  }

  /** Adds the repairs that make one atom of a match false. */
  private final class AtomRefuter implements RuleAtom.Handler {
    private final RuleMatch match;
    private final RepairCandidates repairs;

    AtomRefuter(RuleMatch match, RepairCandidates repairs) {
      this.match = match;
      this.repairs = repairs;
    }

    @Override
    public void handle(RuleAtom.Link link) {
      collectRemoval(match.get(link.source()), link.reference(), match.get(link.target()), repairs);
    }

    @Override
    public void handle(RuleAtom.Value has) {
      valueRepair.collectIfPinned(match, has, has.value(), repairs);
      collectUnsetting(match, has, repairs);
    }

    @Override
    public void handle(RuleAtom.OneOf choice) {
      // It reads nothing; the atom that gives its variable a value is repaired instead.
    }

    @Override
    public void handle(RuleAtom.Distinct pair) {
      if (match.rule().domain(pair.left()) == null) {
        valueRepair.collect(match, pair, repairs);
      } else {
        collectRedirections(match, pair.left(), pair.right(), repairs);
        collectRedirections(match, pair.right(), pair.left(), repairs);
      }
    }

    @Override
    public void handle(RuleAtom.Call call) {
      RuleMatch inner = draft.engine.first(call.query(), match.arguments(call));
      if (inner != null) {
        collect(inner, repairs);
      }
    }

    @Override
    public void handle(RuleAtom.Not not) {
      if (witnesses.isConceivable(not.query(), match.arguments(not))) {
        repairs.add(
            BUILD, attempt -> witnesses.build(not.query(), match.arguments(not), false, attempt));
      }
    }

    @Override
    public void handle(RuleAtom.Closure path) {
      collectCuts(match, path, repairs);
    }

    @Override
    public void handle(RuleAtom.Aggregate fold) {
      valueRepair.collectIfPinned(match, fold, fold.result(), repairs);
    }

    @Override
    public void handle(RuleAtom.Check check) {
      valueRepair.collect(match, check, repairs);
    }

    @Override
    public void handle(RuleAtom.Eval eval) {
      valueRepair.collectIfPinned(match, eval, eval.result(), repairs);
    }
  }
}
