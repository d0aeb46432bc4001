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
import org.verisim.base.Seeds;
import org.verisim.ontology.config.Key;
import org.verisim.ontology.config.Settings;
import org.verisim.ontology.facts.Pools.Reach;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.Roles;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.schema.Shares;
import org.verisim.ontology.schema.Taxonomy;

/**
 * Generates facts that are consistent by construction. Classes come first; a triple then takes its
 * ends from the pools of entities that have every class it implies, and a {@link Guard} sees to the
 * traits. Families of relations cannot interfere, so each is filled on a thread and a random stream
 * of its own. Time and memory are linear in the entities and triples.
 */
public final class FactGenerator {
  private static final double WIDEST_SPREAD = 4;

  private final Ontology ontology;
  private final Settings settings;
  private final Progress progress;
  private final SplittableRandom random;
  private final Roles roles;
  private final int total;
  private final Entities entities;
  private final Pools pools;
  private final List<Relation> relations;

  /** For each relation, how far its size lies from the usual, in standard deviations. */
  private final double[] deviations;

  private FactGenerator(
      Ontology ontology, Taxonomy taxonomy, Settings settings, Progress progress) {
    this.ontology = ontology;
    this.settings = settings;
    this.progress = progress;
    random = Seeds.random(settings.seed(), 1);
    roles = Roles.guided(ontology, taxonomy);
    total = settings.whole(Key.NUM_TRIPLES);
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
                        total, Relation.bound(roles.rule(r), settings.whole(Key.NUM_ENTITIES))))
            .sum();
    if (total > bound) {
      throw tooMany(settings, "allows at most " + bound);
    }
    List<Roles.End> ends =
        usable.stream()
            .map(roles::rule)
            .flatMap(rule -> Stream.of(rule.subject(), rule.object()))
            .toList();
    List<List<Integer>> demands = ends.stream().map(Roles.End::classes).distinct().toList();
    entities = new Typing(settings, taxonomy, roles, demands, random.split()).entities();
    pools =
        new Pools(
            entities,
            taxonomy,
            Stream.concat(
                    demands.stream(), ontology.attributes().stream().map(FactGenerator::demand))
                .toList(),
            random.split());
    int[] usesOfRole = new int[2 * ontology.relations().size()];
    ends.forEach(end -> end.functional().forEach(role -> usesOfRole[role]++));
    relations = new ArrayList<>();
    for (int r : usable) {
      relations.add(new Relation(r, roles.rule(r), pools, usesOfRole));
    }
    deviations =
        Stream.generate(random::nextGaussian).limit(usable.size()).mapToDouble(x -> x).toArray();
  }

  /**
   * Makes exactly the asked entities and triples.
   *
   * @throws InputException if the triples do not fit
   */
  public static Facts generate(
      Ontology ontology, Taxonomy taxonomy, Settings settings, Progress progress) {
    return new FactGenerator(ontology, taxonomy, settings, progress).run();
  }

  private Facts run() {
    progress.begin("Making facts", total);
    setQuotas(plan());
    Coverage.book(relations, entities.size(), random, progress);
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
          Shares.between(
              total,
              weights(0),
              each(relation -> relation.triples.size()),
              each(relation -> relation.isFull ? relation.triples.size() : bound(relation))));
    }
    List<Pairs> triples = new ArrayList<>(Facts.bare(ontology, 0).triples());
    relations.forEach(relation -> triples.set(relation.number, relation.triples));
    Facts facts = new Facts(entities, triples, literals(), settings.seed());
    Coverage.mend(relations, facts, progress);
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
    double enough = Shares.balance(wishes) - SchemaGenerator.SHARE_TOLERANCE / 2;
    boolean isGenerated = ontology.iri().equals(settings.text(Key.NAMESPACE));
    if (isGenerated && Shares.balance(balanced(each(Relation::room))) < enough) {
      makeRoom(wishes, Reach.ANY);
    }
    int[] easy = balanced(each(Relation::room));
    if (Shares.sum(easy) == total && Shares.balance(easy) >= enough) {
      return easy;
    }
    boolean canGrow = true;
    while (canGrow && Shares.sum(each(Relation::brim)) < total) {
      canGrow = widen();
    }
    return balanced(canGrow ? each(Relation::brim) : each(this::bound));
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
    for (Pools.Pool pool :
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
    double asked = settings.number(Key.RELATION_BALANCE_RATIO);
    double spread =
        Shares.solve(
            0,
            WIDEST_SPREAD,
            tried -> asked - Shares.balance(Shares.of(total, weights(tried), most)));
    return Shares.of(total, weights(spread), most);
  }

  private double[] weights(double spread) {
    return Arrays.stream(deviations).map(deviation -> StrictMath.exp(spread * deviation)).toArray();
  }

  private int bound(Relation relation) {
    return (int) Math.min(total, Relation.bound(relation.rule, entities.size()));
  }

  private int[] each(ToIntFunction<Relation> figure) {
    return relations.stream().mapToInt(figure).toArray();
  }

  private void setQuotas(int[] quotas) {
    IntStream.range(0, quotas.length).forEach(i -> relations.get(i).quota = quotas[i]);
  }

  private void fill(int round) {
    Map<Integer, Relation> byNumber =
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
                    Seeds.random(
                        Seeds.derive(settings.seed(), 100L + round), family.get(0).number)));
  }

  private void fill(List<Relation> family, SplittableRandom stream) {
    long before = family.stream().mapToLong(relation -> relation.triples.size()).sum();
    Guard.Implied implied = new Guard.Implied(entities.size());
    List<Linker> linkers =
        family.stream()
            .map(
                relation ->
                    new Linker(
                        relation,
                        new Guard(relation, implied),
                        settings.number(Key.DEGREE_SKEW),
                        stream,
                        progress))
            .toList();
    linkers.forEach(Linker::seatNewcomers);
    if (settings.isOn(Key.OVERSAMPLE)) {
      IntStream.range(0, family.size())
          .forEach(i -> linkers.get(i).sample(family.get(i).quota / 2));
      for (Relation source : family) {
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
    List<Pools.Pool> subjects =
        ontology.attributes().stream().map(attribute -> pools.of(demand(attribute))).toList();
    int wanted =
        (int)
            Math.min(
                Integer.MAX_VALUE, Math.round(settings.number(Key.AVG_LITERALS) * entities.size()));
    int[] most = IntStream.range(0, subjects.size()).map(i -> subjects.get(i).size()).toArray();
    int[] counts = Shares.of(wanted, Arrays.stream(most).asDoubleStream().toArray(), most);
    List<BitSet> literals = new ArrayList<>();
    for (int attribute = 0; attribute < counts.length; attribute++) {
      BitSet chosen = new BitSet();
      // Knuth's selection sampling.
      for (int i = 0, left = counts[attribute]; left > 0; i++) {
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

  private static InputException tooMany(Settings settings, String limit) {
    return settings.refusal(
        Key.NUM_TRIPLES,
        "but with "
            + settings.text(Key.NUM_ENTITIES)
            + " entities this schema "
            + limit
            + "; lower it, raise num_entities, or use more relations, fewer functional ones or less disjointness");
  }
}
