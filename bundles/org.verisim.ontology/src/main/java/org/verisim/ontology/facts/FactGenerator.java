package org.verisim.ontology.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.facts.EntityPools.Reach;
import org.verisim.ontology.schema.IntegerShares;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.RoleHierarchy;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.schema.Taxonomy;

/**
 * Generates facts that are consistent by construction. Classes come first; a triple then takes its
 * ends from the pools of entities that have every class it implies, and a {@link TripleGuard} sees
 * to the traits. Families of relations cannot interfere, so each is filled on a thread and a random
 * stream of its own. Time and memory are linear in the entities and triples. The method is our own.
 */
public final class FactGenerator {
  private static final double WIDEST_SPREAD = 4;

  private final Ontology ontology;
  private final OntologySettings settings;
  private final Progress progress;
  private final SplittableRandom random;
  private final RoleHierarchy roles;
  private final int total;
  private final TypedEntities entities;
  private final EntityPools pools;
  private final List<RelationState> relations;

  /** For each relation, how far its size lies from the usual, in standard deviations. */
  private final double[] deviations;

  private FactGenerator(
      Ontology ontology, Taxonomy taxonomy, OntologySettings settings, Progress progress) {
    this.ontology = ontology;
    this.settings = settings;
    this.progress = progress;
    random = SeedStreams.random(settings.seed(), 1);
    roles = RoleHierarchy.guided(ontology, taxonomy);
    total = settings.whole(OntologyKey.NUM_TRIPLES);
    List<Integer> usable =
        IntStream.range(0, ontology.relations().size())
            .filter(r -> roles.rule(r).isUsable())
            .boxed()
            .toList();
    long bound =
        usable.stream()
            .mapToLong(
                r ->
                    Math.min(
                        total,
                        RelationState.bound(
                            roles.rule(r), settings.whole(OntologyKey.NUM_ENTITIES))))
            .sum();
    if (total > bound) {
      throw tooMany(settings, "allows at most " + bound);
    }
    progress.checkCancelled();
    List<RoleHierarchy.End> ends =
        usable.stream()
            .map(roles::rule)
            .flatMap(rule -> Stream.of(rule.subject(), rule.object()))
            .toList();
    List<List<Integer>> demands = ends.stream().map(RoleHierarchy.End::classes).distinct().toList();
    entities =
        new EntityTyper(settings, taxonomy, roles, demands, random.split()).entities(progress);
    pools =
        new EntityPools(
            entities,
            taxonomy,
            Stream.concat(
                    demands.stream(), ontology.attributes().stream().map(FactGenerator::demand))
                .toList(),
            random.split(),
            progress);
    int[] usesOfRole = new int[2 * ontology.relations().size()];
    ends.forEach(end -> end.functional().forEach(role -> usesOfRole[role]++));
    relations = new ArrayList<>();
    for (int r : usable) {
      relations.add(new RelationState(r, roles.rule(r), pools, usesOfRole));
    }
    deviations =
        Stream.generate(random::nextGaussian).limit(usable.size()).mapToDouble(x -> x).toArray();
  }

  /**
   * Makes exactly the asked entities and triples.
   *
   * @throws InputException if the triples do not fit
   */
  public static FactBase generate(
      Ontology ontology, Taxonomy taxonomy, OntologySettings settings, Progress progress) {
    return new FactGenerator(ontology, taxonomy, settings, progress).run();
  }

  private FactBase run() {
    progress.begin("Making facts", total);
    setQuotas(plan());
    EntityCoverage.book(relations, entities.size(), random, progress);
    for (int round = 0; ; round++) {
      fill(round);
      long made = relations.stream().mapToLong(relation -> relation.triples.size()).sum();
      if (made == total) {
        break;
      }
      progress.checkCancelled();
      if (relations.stream()
              .allMatch(relation -> relation.isFull || relation.triples.size() == bound(relation))
          && !widen()) {
        throw tooMany(settings, "had room for only " + made);
      }
      setQuotas(
          IntegerShares.between(
              total,
              weights(0),
              each(relation -> relation.triples.size()),
              each(relation -> relation.isFull ? relation.triples.size() : bound(relation))));
    }
    List<EntityPairs> triples = new ArrayList<>(FactBase.bare(ontology, 0).triples());
    relations.forEach(relation -> triples.set(relation.number, relation.triples));
    FactBase facts = new FactBase(entities, triples, literals(), settings.seed());
    EntityCoverage.mend(relations, facts, progress);
    return facts;
  }

  /**
   * In a user's ontology, where classes mean something, balance gives way before an entity gets a
   * hidden class that is unrelated to its own.
   */
  private int[] plan() {
    relations.forEach(relation -> relation.makeRoom(1, Reach.ANY));
    int[] wishes = balanced(each(this::bound));
    makeRoom(wishes, Reach.IN_LINE);
    double enough = IntegerShares.balance(wishes) - SchemaGenerator.SHARE_TOLERANCE / 2;
    boolean isGenerated = ontology.iri().equals(settings.text(OntologyKey.NAMESPACE));
    if (isGenerated && IntegerShares.balance(balanced(each(RelationState::room))) < enough) {
      makeRoom(wishes, Reach.ANY);
    }
    int[] easy = balanced(each(RelationState::room));
    if (IntegerShares.sum(easy) == total && IntegerShares.balance(easy) >= enough) {
      return easy;
    }
    boolean canGrow = true;
    while (canGrow && IntegerShares.sum(each(RelationState::brim)) < total) {
      canGrow = widen();
    }
    return balanced(canGrow ? each(RelationState::brim) : each(this::bound));
  }

  private void makeRoom(int[] counts, Reach reach) {
    for (int i = 0; i < counts.length; i++) {
      progress.checkCancelled();
      relations.get(i).makeRoom(counts[i], reach);
    }
  }

  /** Grows every pool by a fraction, so that none takes all entities. False if none can grow. */
  private boolean widen() {
    boolean grown = false;
    for (EntityPools.Pool pool :
        relations.stream()
            .flatMap(relation -> Stream.of(relation.pool(0), relation.pool(1)))
            .distinct()
            .toList()) {
      progress.checkCancelled();
      int before = pool.size();
      pool.growTo(1.25 * before + 1, Reach.ANY);
      grown |= pool.size() > before;
    }
    relations.forEach(relation -> relation.isFull = false);
    return grown;
  }

  /** Log-normal shares, with the spread that gives the asked balance under these bounds. */
  private int[] balanced(int[] most) {
    double asked = settings.number(OntologyKey.RELATION_BALANCE_RATIO);
    double spread =
        IntegerShares.solve(
            0,
            WIDEST_SPREAD,
            tried -> {
              progress.checkCancelled();
              return asked - IntegerShares.balance(IntegerShares.of(total, weights(tried), most));
            });
    return IntegerShares.of(total, weights(spread), most);
  }

  private double[] weights(double spread) {
    return Arrays.stream(deviations).map(deviation -> StrictMath.exp(spread * deviation)).toArray();
  }

  private int bound(RelationState relation) {
    return (int) Math.min(total, RelationState.bound(relation.rule, entities.size()));
  }

  private int[] each(ToIntFunction<RelationState> figure) {
    return relations.stream().mapToInt(figure).toArray();
  }

  private void setQuotas(int[] quotas) {
    IntStream.range(0, quotas.length).forEach(i -> relations.get(i).quota = quotas[i]);
  }

  private void fill(int round) {
    Map<Integer, RelationState> byNumber =
        relations.stream()
            .collect(Collectors.toMap(relation -> relation.number, relation -> relation));
    roles.families().parallelStream()
        .map(
            family ->
                Arrays.stream(family).mapToObj(byNumber::get).filter(Objects::nonNull).toList())
        .filter(
            family ->
                family.stream().anyMatch(relation -> relation.triples.size() < relation.quota))
        .forEach(
            family ->
                fill(
                    family,
                    SeedStreams.random(
                        SeedStreams.derive(settings.seed(), 100L + round), family.get(0).number)));
  }

  private void fill(List<RelationState> family, SplittableRandom stream) {
    long before = family.stream().mapToLong(relation -> relation.triples.size()).sum();
    TripleGuard.Implied implied = new TripleGuard.Implied(entities.size());
    List<TripleSampler> linkers =
        family.stream()
            .map(
                relation ->
                    new TripleSampler(
                        relation,
                        new TripleGuard(relation, implied),
                        settings.number(OntologyKey.DEGREE_SKEW),
                        stream,
                        progress))
            .toList();
    linkers.forEach(TripleSampler::seatNewcomers);
    if (settings.isOn(OntologyKey.OVERSAMPLE)) {
      IntStream.range(0, family.size())
          .forEach(i -> linkers.get(i).sample(family.get(i).quota / 2));
      for (RelationState source : family) {
        for (int role : roles.implied(2 * source.number).skip(1).toArray()) {
          IntStream.range(0, family.size())
              .filter(i -> family.get(i).number == role / 2)
              .forEach(i -> linkers.get(i).restate(source.triples, role % 2 == 1));
        }
      }
    }
    for (int i = 0; i < family.size(); i++) {
      linkers.get(i).sample(family.get(i).quota);
      linkers.get(i).exhaust();
      family.get(i).triples.finish();
    }
    progress.worked(family.stream().mapToLong(relation -> relation.triples.size()).sum() - before);
  }

  private List<BitSet> literals() {
    List<EntityPools.Pool> subjects =
        ontology.attributes().stream().map(attribute -> pools.of(demand(attribute))).toList();
    int wanted =
        (int)
            Math.min(
                Integer.MAX_VALUE,
                Math.round(settings.number(OntologyKey.AVG_LITERALS) * entities.size()));
    int[] most = IntStream.range(0, subjects.size()).map(i -> subjects.get(i).size()).toArray();
    int[] counts = IntegerShares.of(wanted, Arrays.stream(most).asDoubleStream().toArray(), most);
    List<BitSet> literals = new ArrayList<>();
    for (int attribute = 0; attribute < counts.length; attribute++) {
      BitSet chosen = new BitSet();
      // Knuth's selection sampling.
      for (int i = 0, left = counts[attribute]; left > 0; i++) {
        progress.poll(i);
        if (random.nextInt(most[attribute] - i) < left) {
          chosen.set(subjects.get(attribute).get(i));
          left--;
        }
      }
      literals.add(chosen);
    }
    return literals;
  }

  private static List<Integer> demand(Ontology.Attribute attribute) {
    return Stream.concat(attribute.domains().stream(), attribute.guides().stream()).toList();
  }

  private static InputException tooMany(OntologySettings settings, String limit) {
    return settings.refusal(
        OntologyKey.NUM_TRIPLES,
        "but with "
            + settings.text(OntologyKey.NUM_ENTITIES)
            + " entities this schema "
            + limit
            + "; lower it, raise num_entities, or use more relations, fewer functional ones or less disjointness");
  }
}
