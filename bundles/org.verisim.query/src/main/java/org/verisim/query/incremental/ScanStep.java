package org.verisim.query.incremental;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.TypeSet;

/**
 * Tries every node of a variable's domain: the last resort of a join. Where the rule asks for nodes
 * that lack something, and there are many, it only tries those not known to have it.
 */
final class ScanStep extends SearchStep {

  private final int variable;
  private final TypeSet domain;
  private final NodeType[] types;
  private final RuleAtom.@Nullable Not lack;

  ScanStep(RuleSearch search, int variable) {
    super(search);
    this.variable = variable;
    domain = Objects.requireNonNull(search.rule.domain(variable));
    types = domain.types().toArray(NodeType[]::new);
    lack =
        search.rule.atoms().stream()
            .filter(
                atom -> atom instanceof RuleAtom.Not && atom.variables().equals(List.of(variable)))
            .map(RuleAtom.Not.class::cast)
            .findFirst()
            .orElse(null);
  }

  /**
   * Weighed above a walk of the same length, whose nodes are at least related to the bound ones.
   */
  @Override
  int cost() {
    int population = graph.count(domain);
    return 2
        * (lack != null && engine.isLarge(population)
            ? engine.lacking(lack, domain).size()
            : population);
  }

  @Override
  boolean run() {
    if (lack != null && engine.isLarge(graph.count(domain))) {
      for (int node : engine.lacking(lack, domain).nodes()) {
        if (visit(node)) {
          return true;
        }
      }
      return false;
    }
    for (NodeType type : types) {
      for (int i = 0; i < graph.directCount(type); i++) {
        if (visit(graph.directInstance(type, i))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean visit(int node) {
    engine.spend();
    frame[variable] = node;
    return proceed();
  }
}
