package org.verisim.run.spec;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Location;

/** A {@link GenerationSpec} that is still being filled in, with the default of every option. */
public final class GenerationDraft {
  public final List<NameSelection<ElementName>> vocabulary = new ArrayList<>();
  public final List<ElementName> exclusions = new ArrayList<>();
  public @Nullable List<NameSelection<PatternName>> constraints;
  public boolean optionalConstraints;
  public @Nullable PatternName violate;
  public @Nullable ElementName root;
  public @Nullable ObjectScope nodes;
  public final List<ObjectScope> objectScopes = new ArrayList<>();
  public final List<ValueScope> valueScopes = new ArrayList<>();
  public final List<StartSource> startModels = new ArrayList<>();
  public final List<IgnoredAttribute> ignoredAttributes = new ArrayList<>();
  public final List<Objective> objectives = new ArrayList<>();

  public @Nullable Located<Path> examples;
  public GuideName guide = GuideName.LEARNED;
  public int representatives = 1;
  public boolean allowViolations;

  public int count = 1;
  public int runs = 1;
  public SolverChoice solver = SolverChoice.AUTO;
  public @Nullable Located<Integer> diversityRange;
  public @Nullable Duration runtime;
  public @Nullable Located<Integer> memory;
  public boolean provingGaps;
  public EngineSpec engine = EngineSpec.LOCAL;

  public OutputFormat format = OutputFormat.XMI;
  public @Nullable Located<String> extension;
  public boolean xmiIds;
  public LogLevel logLevel = LogLevel.NONE;
  public @Nullable Path log;
  public @Nullable Path debug;
  public @Nullable Path statistics;

  /** The usual runtime counts where none is set. */
  public GenerationSpec toSpec(
      DomainSpec domain, long seed, @Nullable Duration usualRuntime, Destination destination) {
    return new GenerationSpec(
        Location.NOWHERE,
        domain,
        new ProblemSpec(
            vocabulary,
            exclusions,
            constraints,
            optionalConstraints,
            violate,
            root,
            Stream.concat(Stream.ofNullable(nodes), objectScopes.stream()).toList(),
            valueScopes,
            startModels,
            ignoredAttributes,
            objectives),
        new RealismSpec(
            examples, Located.nowhere(guide), Located.nowhere(representatives), allowViolations),
        new SearchSpec(
            count,
            runs,
            seed,
            solver,
            diversityRange,
            runtime == null ? usualRuntime : runtime,
            memory,
            provingGaps,
            engine),
        new FileSpec(format, extension, xmiIds, logLevel, log, debug, statistics),
        destination);
  }
}
