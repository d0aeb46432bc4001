package org.verisim.solver.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.RuleMatch;
import org.verisim.query.incremental.ValueCodes;

/** Reads off a match the edits that would end it: each makes one of its atoms false. */
final class MatchRefuter {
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
    for (RuleAtom atom : match.rule().atoms()) {
      if (atom instanceof RuleAtom.Not not) {
        if (witnesses.isConceivable(not.query(), match.arguments(not))) {
          repairs.add(
              BUILD, attempt -> witnesses.build(not.query(), match.arguments(not), false, attempt));
        }
      } else if (atom instanceof RuleAtom.Link link) {
        collectRemoval(
            match.get(link.source()), link.reference(), match.get(link.target()), repairs);
      } else if (atom instanceof RuleAtom.Distinct pair
          && match.rule().domain(pair.left()) != null) {
        collectRedirections(match, pair.left(), pair.right(), repairs);
        collectRedirections(match, pair.right(), pair.left(), repairs);
      } else if (atom instanceof RuleAtom.Call call) {
        Optional.ofNullable(draft.engine.first(call.query(), match.arguments(call)))
            .ifPresent(inner -> collect(inner, repairs));
      } else if (atom instanceof RuleAtom.Closure path) {
        collectCuts(match, path, repairs);
      } else {
        valueRepair.collect(match, atom, repairs);
      }
      if (atom instanceof RuleAtom.Value has) {
        collectUnsetting(match, has, repairs);
      }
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
        draft.engine.matches(path.query(), end, 3).forEach(step -> collect(step, repairs));
      }
    }
  }

  private void collectUnsetting(RuleMatch match, RuleAtom.Value has, RepairCandidates repairs) {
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
