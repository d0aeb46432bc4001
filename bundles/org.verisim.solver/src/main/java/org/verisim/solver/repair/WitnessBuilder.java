package org.verisim.solver.repair;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.TypeSet;
import org.verisim.query.incremental.CompiledQuery;
import org.verisim.query.incremental.QueryRule;
import org.verisim.query.incremental.RuleAtom;
import org.verisim.query.incremental.ValueCodes;

/**
 * Makes a query match, from nodes near by or new ones.
 *
 * <p>It picks an alternative that the arguments do not rule out, and leaves the rest to a {@link
 * WitnessAttempt}.
 */
final class WitnessBuilder {
  private final DraftModel draft;
  private final AttributeAssigner values;
  private final LinkPartners partners;
  private final MatchRefuter refuter;

  WitnessBuilder(
      DraftModel draft, AttributeAssigner values, LinkPartners partners, MatchRefuter refuter) {
    this.draft = draft;
    this.values = values;
    this.partners = partners;
    this.refuter = refuter;
  }

  /** False if no edit can give a match with these arguments, for their classes or containers. */
  boolean isConceivable(CompiledQuery query, int[] arguments) {
    for (QueryRule rule : query.rules()) {
      if (frameFor(rule, arguments) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Builds a match by one alternative, chosen at random, and fills in the unbound arguments.
   *
   * @param another whether there are matches already, so that it must add something
   */
  boolean build(CompiledQuery query, int[] arguments, boolean another, int attempt) {
    List<QueryRule> rules = query.rules();
    int offset = rules.size() > 1 ? draft.random.nextInt(rules.size()) : 0;
    for (int i = 0; i < rules.size(); i++) {
      QueryRule rule = rules.get((offset + i) % rules.size());
      int[] frame = frameFor(rule, arguments);
      if (frame != null) {
        boolean built =
            new WitnessAttempt(draft, values, partners, refuter, rule, frame, another, attempt)
                .build();
        Arrays.setAll(arguments, position -> frame[rule.parameters().get(position)]);
        return built;
      }
    }
    return false;
  }

  private int @Nullable [] frameFor(QueryRule rule, int[] arguments) {
    int[] frame = rule.newFrame(draft.engine.codes());
    for (int i = 0; i < arguments.length; i++) {
      int variable = rule.parameters().get(i);
      int value = arguments[i];
      if (value != ValueCodes.UNBOUND) {
        TypeSet domain = rule.domain(variable);
        if ((frame[variable] != ValueCodes.UNBOUND && frame[variable] != value)
            || (domain != null && (value < 0 || !domain.contains(draft.graph.typeOf(value))))) {
          return null;
        }
        frame[variable] = value;
      }
    }
    for (RuleAtom atom : rule.atoms()) {
      if (atom instanceof RuleAtom.Link link
          && link.reference().isContainment()
          && isHousedElsewhere(link, frame)) {
        return null;
      }
    }
    return frame;
  }

  private boolean isHousedElsewhere(RuleAtom.Link link, int[] frame) {
    int child = frame[link.target()];
    if (child < 0 || draft.isMovable(child)) {
      return false;
    }
    int container = frame[link.source()];
    return !link.reference().equals(draft.graph.containment(child))
        || (container >= 0 && container != draft.graph.container(child));
  }
}
