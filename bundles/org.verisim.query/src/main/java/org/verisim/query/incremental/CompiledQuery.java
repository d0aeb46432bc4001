package org.verisim.query.incremental;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.TypeSet;

/** A compiled pattern: the union of its rules. Immutable, and compared by identity. */
public final class CompiledQuery {
  private final int arity;
  private final List<QueryRule> rules;
  private final boolean monotone;

  CompiledQuery(int arity, List<QueryRule> rules) {
    this.arity = arity;
    this.rules = List.copyOf(rules);
    monotone = rules.stream().allMatch(QueryRule::isMonotone);
  }

  public int arity() {
    return arity;
  }

  /** The alternatives that can match at all. */
  public List<QueryRule> rules() {
    return rules;
  }

  /** The classes that a parameter can have; null if it is a value or nothing can match. */
  public @Nullable TypeSet domain(int parameter) {
    TypeSet union = null;
    for (QueryRule rule : rules) {
      TypeSet domain = rule.domain(rule.parameters().get(parameter));
      if (domain == null) {
        return null;
      }
      union = union == null ? domain : union.union(domain);
    }
    return union;
  }

  boolean isMonotone() {
    return monotone;
  }
}
