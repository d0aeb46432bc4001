package org.verisim.ontology.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.PlantedInconsistency.Statement;
import org.verisim.ontology.schema.Axiom.Kind;
import org.verisim.ontology.schema.IntegerShares;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.RoleHierarchy;
import org.verisim.ontology.schema.Taxonomy;

/**
 * Makes deliberate inconsistencies, of each kind that the schema allows in turn. The method is our
 * own: it varies a fact at random until that breaks an axiom. Invariant: no two faults share an
 * entity or a statement. A fault costs a pass over the relations and a bounded number of tries.
 */
public final class InconsistencyPlanter {
  private static final int TRIES = 2000;
  private static final List<Kind> KINDS =
      List.of(
          Kind.DISJOINT,
          Kind.DOMAIN,
          Kind.RANGE,
          Kind.IRREFLEXIVE,
          Kind.ASYMMETRIC,
          Kind.FUNCTIONAL,
          Kind.INVERSE_FUNCTIONAL);

  private final Taxonomy taxonomy;
  private final RoleHierarchy roles;
  private final FactBase facts;
  private final SplittableRandom random;

  private InconsistencyPlanter(Ontology ontology, Taxonomy taxonomy, FactBase facts) {
    this.taxonomy = taxonomy;
    this.facts = facts;
    roles = new RoleHierarchy(ontology, taxonomy);
    random = SeedStreams.random(facts.seed(), 2);
  }

  /**
   * The asked number of faults, each at an entity of its own and with statements of its own.
   *
   * @throws InputException if the graph offers too few
   */
  public static List<PlantedInconsistency> choose(
      Ontology ontology,
      Taxonomy taxonomy,
      FactBase facts,
      OntologySettings settings,
      Progress progress) {
    int wanted = settings.whole(OntologyKey.NUM_INCONSISTENCIES);
    List<PlantedInconsistency> faults =
        wanted == 0
            ? List.of()
            : new InconsistencyPlanter(ontology, taxonomy, facts).choose(wanted, progress);
    if (faults.size() < wanted) {
      throw settings.refusal(
          OntologyKey.NUM_INCONSISTENCIES,
          "but only "
              + faults.size()
              + " could be made; lower it, or use more entities, more disjointness, or irreflexive, asymmetric or functional relations");
    }
    return faults;
  }

  private List<PlantedInconsistency> choose(int wanted, Progress progress) {
    List<PlantedInconsistency> faults = new ArrayList<>();
    BitSet entities = new BitSet();
    Set<Statement> stated = new HashSet<>();
    Deque<Kind> kinds = new ArrayDeque<>(KINDS);
    while (faults.size() < wanted && !kinds.isEmpty()) {
      progress.checkCancelled();
      Kind kind = kinds.remove();
      List<Integer> relations =
          IntStream.range(0, facts.triples().size())
              .filter(r -> facts.triples().get(r).size() > 0 && canBreak(kind, roles.rule(r)))
              .boxed()
              .toList();
      for (int tries = 0;
          tries < TRIES && (kind == Kind.DISJOINT || !relations.isEmpty());
          tries++) {
        PlantedInconsistency fault =
            kind == Kind.DISJOINT
                ? wrongClass()
                : wrongTriple(kind, IntegerShares.any(relations, random));
        if (fault != null
            && !entities.get(fault.entity())
            && fault.statements().stream().noneMatch(stated::contains)) {
          faults.add(fault);
          entities.set(fault.entity());
          stated.addAll(fault.statements());
          kinds.add(kind);
          break;
        }
      }
    }
    return faults;
  }

  private static boolean canBreak(Kind kind, RoleHierarchy.Rule rule) {
    return switch (kind) {
      case DOMAIN, RANGE -> !rule.end(side(kind)).classes().isEmpty();
      case FUNCTIONAL, INVERSE_FUNCTIONAL -> !rule.end(side(kind)).functional().isEmpty();
      case IRREFLEXIVE -> rule.noLoops() && rule.asymmetric().isEmpty();
      default -> !rule.asymmetric().isEmpty();
    };
  }

  private static int side(Kind kind) {
    return kind == Kind.RANGE || kind == Kind.INVERSE_FUNCTIONAL ? 1 : 0;
  }

  private @Nullable PlantedInconsistency wrongClass() {
    int entity = random.nextInt(facts.entities().size());
    if (taxonomy.size() == 0) {
      return null;
    }
    boolean isTyped = facts.entities().classCount(entity) > 0;
    int own = isTyped ? facts.entities().statedClass(entity, 0) : random.nextInt(taxonomy.size());
    int[] opposed = taxonomy.opposed(own);
    if (opposed.length == 0) {
      return null;
    }
    Statement wrong =
        new Statement(entity, Statement.TYPE, opposed[random.nextInt(opposed.length)]);
    return new PlantedInconsistency(
        Kind.DISJOINT,
        entity,
        isTyped ? List.of(wrong) : List.of(new Statement(entity, Statement.TYPE, own), wrong));
  }

  /** Varies a triple of the relation. */
  private @Nullable PlantedInconsistency wrongTriple(Kind kind, int relation) {
    EntityPairs triples = facts.triples().get(relation);
    int side = side(kind);
    int position = random.nextInt(triples.size());
    int near = triples.end(position, side);
    int far = triples.end(position, 1 - side);
    return switch (kind) {
      case IRREFLEXIVE ->
          new PlantedInconsistency(kind, near, List.of(new Statement(near, relation, near)));
      case ASYMMETRIC ->
          new PlantedInconsistency(kind, near, List.of(new Statement(far, relation, near)));
      case DOMAIN, RANGE -> {
        int entity = random.nextInt(facts.entities().size());
        boolean clashes =
            facts
                .entities()
                .hasStated(
                    entity,
                    own ->
                        roles.rule(relation).end(side).classes().stream()
                            .anyMatch(c -> taxonomy.clash(own, c)));
        yield clashes
            ? new PlantedInconsistency(kind, entity, List.of(triple(side, entity, relation, far)))
            : null;
      }
      default -> {
        int other = triples.end(random.nextInt(triples.size()), 1 - side);
        yield other == far
            ? null
            : new PlantedInconsistency(
                kind,
                near,
                List.of(
                    triple(side, near, relation, other),
                    new Statement(far, Statement.DIFFERENT, other)));
      }
    };
  }

  private static Statement triple(int side, int near, int relation, int far) {
    return side == 0 ? new Statement(near, relation, far) : new Statement(far, relation, near);
  }
}
