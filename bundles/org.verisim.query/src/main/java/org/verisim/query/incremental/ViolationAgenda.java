package org.verisim.query.incremental;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.graph.schema.NodeType;

/**
 * The places where edits may have broken a constraint.
 *
 * <p>Invariant: every match that a constraint has gained since the agenda was last emptied is found
 * from one of its entries; for {@link MutualReachability}, at least one is. Whoever undoes edits
 * must drop the entries that they made.
 *
 * <p>Source: our own. Cost: an entry for each binding that {@link ChangeTracer} reports, and a
 * search from it when it is asked about.
 */
public final class ViolationAgenda {
  /** A way into one rule of one constraint. */
  private record Probe(int constraint, QueryRule rule, RuleSearch search, int width) {}

  private final QueryEngine engine;
  private Probe[] probes = new Probe[0];
  private final List<Integer> wholeRules = new ArrayList<>();
  private final IntList starts = new IntList();

  /** For each entry the number of its probe, then the probe's inputs. */
  private final IntList entries = new IntList();

  private int[] inputs = new int[0];

  public ViolationAgenda(QueryEngine engine, List<CompiledQuery> constraints) {
    this.engine = engine;
    ChangeTriggers triggers = engine.newEditTriggers();
    ChangeTracer tracer = new ChangeTracer(engine, triggers);
    for (int i = 0; i < constraints.size(); i++) {
      int constraint = i;
      for (QueryRule rule : constraints.get(i).rules()) {
        int whole = addProbe(engine, constraint, rule, rule, List.of());
        wholeRules.add(whole);
        Optional<MutualReachability> connected = MutualReachability.demandedBy(rule);
        if (connected.isPresent()) {
          int probe = addProbe(engine, constraint, rule, rule, connected.get().pair());
          connected
              .get()
              .watch(engine, triggers, values -> push(probe, values), () -> push(whole, inputs));
          for (NodeType type : connected.get().nodes().types()) {
            triggers.onNode(type, ChangeSign.LOSS, lost -> bridge(probe, lost[0]));
          }
          continue;
        }
        tracer.watch(
            rule,
            ChangeSign.GAIN,
            (searched, variables) -> {
              int probe = addProbe(engine, constraint, rule, searched, variables);
              return values -> push(probe, values);
            });
      }
    }
  }

  /** Adds entries that cover every match, for a graph that is not known to be consistent. */
  public void addEverything() {
    wholeRules.forEach(probe -> push(probe, inputs));
  }

  public int size() {
    return starts.size();
  }

  /** Keeps the first entries. */
  public void truncate(int size) {
    if (size < starts.size()) {
      entries.truncate(starts.get(size));
      starts.truncate(size);
    }
  }

  /** The index of an entry's constraint. */
  public int constraint(int entry) {
    return probe(entry).constraint();
  }

  public QueryRule rule(int entry) {
    return probe(entry).rule();
  }

  /** A present match at an entry, or null if there is none. */
  public @Nullable RuleMatch violation(int entry) {
    Probe probe = load(entry);
    return probe.search().run(inputs, RuleSearch.FIRST)
        ? new RuleMatch(probe.rule(), probe.search().frame)
        : null;
  }

  /**
   * Like {@link #violation(int)}, with a limit on the nodes that its searches for paths visit. The
   * rule must be monotone, because other rules keep views that an exception would tear.
   *
   * @throws CostlyPathException at the limit
   */
  public @Nullable RuleMatch violation(int entry, long visits) {
    engine.allowPaths(visits);
    try {
      return violation(entry);
    } finally {
      engine.allowPaths(Long.MAX_VALUE);
    }
  }

  /** Every present match at an entry; some may come twice. */
  public List<RuleMatch> violations(int entry) {
    Probe probe = load(entry);
    List<RuleMatch> matches = new ArrayList<>();
    probe.search().run(inputs, match -> !matches.add(new RuleMatch(probe.rule(), match.frame)));
    return matches;
  }

  private int addProbe(
      QueryEngine engine,
      int constraint,
      QueryRule rule,
      QueryRule searched,
      List<Integer> variables) {
    probes = Arrays.copyOf(probes, probes.length + 1);
    probes[probes.length - 1] =
        new Probe(
            constraint, rule, new RuleSearch(engine, searched, variables, null), variables.size());
    inputs = new int[Math.max(inputs.length, variables.size())];
    return probes.length - 1;
  }

  private void push(int number, int[] values) {
    Probe probe = probes[number];
    if (probe.search().accepts(values)) {
      starts.add(entries.size());
      entries.add(number);
      for (int i = 0; i < probe.width(); i++) {
        entries.add(values[i]);
      }
    }
  }

  /**
   * Pairs with a deleted node can no longer be tested, so their other ends must reach each other.
   */
  private void bridge(int pairProbe, int deleted) {
    NavigableSet<Integer> ends = new TreeSet<>();
    for (int entry = 0; entry < size(); entry++) {
      int start = starts.get(entry);
      for (int end = 1; end <= 2 && entries.get(start) == pairProbe; end++) {
        if (entries.get(start + end) == deleted) {
          ends.add(entries.get(start + 3 - end));
        }
      }
    }
    ends.removeIf(end -> end == deleted || !engine.graph().exists(end));
    Integer oldest = ends.pollFirst();
    for (int end : ends) {
      push(pairProbe, new int[] {Objects.requireNonNull(oldest), end});
      push(pairProbe, new int[] {end, oldest});
    }
  }

  private Probe probe(int entry) {
    return probes[entries.get(starts.get(entry))];
  }

  private Probe load(int entry) {
    Probe probe = probe(entry);
    for (int i = 0; i < probe.width(); i++) {
      inputs[i] = entries.get(starts.get(entry) + 1 + i);
    }
    return probe;
  }
}
