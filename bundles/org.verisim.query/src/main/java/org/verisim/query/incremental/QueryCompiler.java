package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.verisim.query.Literal;
import org.verisim.query.Pattern;

/** Compiles patterns to queries, each once. */
public final class QueryCompiler {
  private final Map<Pattern, CompiledQuery> compiled = new IdentityHashMap<>();

  public CompiledQuery compile(Pattern pattern) {
    CompiledQuery query = compiled.get(pattern);
    if (query == null) {
      List<QueryRule> rules = new ArrayList<>();
      for (List<Literal> body : pattern.bodies()) {
        new RuleBuilder(this).build(pattern, body).ifPresent(rules::add);
      }
      query = new CompiledQuery(pattern.parameters().size(), rules);
      compiled.put(pattern, query);
    }
    return query;
  }
}
