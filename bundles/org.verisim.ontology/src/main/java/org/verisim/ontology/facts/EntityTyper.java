package org.verisim.ontology.facts;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.config.OntologySettings;
import org.verisim.ontology.schema.IntegerShares;
import org.verisim.ontology.schema.RoleHierarchy;
import org.verisim.ontology.schema.SchemaGenerator;
import org.verisim.ontology.schema.Taxonomy;

/**
 * Gives the entities their stated classes. The numbers at each depth are settled first, so the mean
 * depth is exact but for rounding and stranded relations. Further classes of an entity have the
 * depth of its first where they can. The method is our own. Invariant: no two classes of an entity
 * clash, or lie in line. The cost is linear in the entities.
 */
final class EntityTyper {
  private static final double SPREAD_OF_CLASS_SIZES = 0.6;
  private static final int CLASSES_TRIED = 64;

  /** How far the further classes may fall behind before shallower ones are used. */
  private static final double BACKLOG = 0.1;

  private final OntologySettings settings;
  private final Taxonomy taxonomy;
  private final SplittableRandom random;
  private final List<List<Integer>> ends;
  private final List<List<Integer>> layers;

  /** The ends are the distinct lists of classes that the usable relations ask for. */
  EntityTyper(
      OntologySettings settings,
      Taxonomy taxonomy,
      RoleHierarchy roles,
      List<List<Integer>> ends,
      SplittableRandom random) {
    this.settings = settings;
    this.taxonomy = taxonomy;
    this.random = random;
    this.ends = ends;
    layers =
        taxonomy.layers().stream()
            .map(layer -> layer.stream().filter(c -> roles.areSatisfiable(List.of(c))).toList())
            .map(layer -> ends.contains(List.<Integer>of()) ? layer : linkable(layer, ends))
            .toList();
  }

  /** An entity of any other class could be in no triple, or only as something quite different. */
  private List<Integer> linkable(List<Integer> layer, List<List<Integer>> ends) {
    List<Integer> inLine =
        layer.stream()
            .filter(
                c ->
                    ends.stream()
                        .anyMatch(
                            end ->
                                end.stream()
                                    .allMatch(d -> taxonomy.inLine(c, d) && !taxonomy.clash(c, d))))
            .toList();
    return inLine.isEmpty()
        ? layer.stream()
            .filter(
                c ->
                    ends.isEmpty()
                        || ends.stream().anyMatch(end -> taxonomy.agree(List.of(c), end)))
            .toList()
        : inLine;
  }

  TypedEntities entities(Progress progress) {
    progress.checkCancelled();
    int[] first = firstClasses();
    progress.checkCancelled();
    serveStrandedEnds(first);
    int[] starts = new int[first.length + 1];
    IntList stated = new IntList();
    double further =
        settings.isOn(OntologyKey.MULTITYPING)
            ? Math.max(0, settings.number(OntologyKey.AVG_MULTITYPING) - 1)
            : 0;
    long typedLeft = Arrays.stream(first).filter(c -> c >= 0).count();
    long furtherLeft = Math.round(further * typedLeft);
    for (int entity = 0; entity < first.length; entity++) {
      progress.poll(entity);
      if (first[entity] >= 0) {
        stated.add(first[entity]);
        // What one entity cannot take is spread over the rest.
        double mean = (double) furtherLeft / typedLeft--;
        long wanted =
            Math.min(
                furtherLeft,
                (long)
                    (mean
                        + random.nextDouble()
                        + (mean >= 1 && typedLeft > 8 ? random.nextInt(-1, 2) : 0)));
        int depth = taxonomy.depth(first[entity]);
        for (int layer = depth;
            layer >= (mean > further + BACKLOG ? 1 : depth) && wanted > 0;
            layer--) {
          int added = addFurther(stated, starts[entity], layers.get(layer - 1), wanted);
          wanted -= added;
          furtherLeft -= added;
        }
      }
      starts[entity + 1] = stated.size();
    }
    return new TypedEntities(taxonomy, starts, stated);
  }

  /** For each entity a class, or -1. */
  private int[] firstClasses() {
    int[] first = new int[settings.whole(OntologyKey.NUM_ENTITIES)];
    Arrays.fill(first, -1);
    int typed =
        first.length
            - (int) Math.round(first.length * settings.number(OntologyKey.PROP_UNTYPED_ENTITIES));
    double[] weights =
        IntegerShares.tilted(
            layers.stream().mapToDouble(List::size).toArray(),
            settings.number(OntologyKey.AVG_DEPTH_SPECIFIC_CLASS));
    int[] counts =
        IntegerShares.between(
            typed,
            weights,
            new int[weights.length],
            layers.stream().mapToInt(layer -> layer.isEmpty() ? 0 : typed).toArray());
    mendMean(counts, Math.round(typed * settings.number(OntologyKey.AVG_DEPTH_SPECIFIC_CLASS)));
    int next = 0;
    for (int layer = 0; layer < counts.length; layer++) {
      List<Integer> classes = layers.get(layer);
      int[] sizes =
          IntegerShares.of(
              counts[layer],
              classes.stream()
                  .mapToDouble(c -> StrictMath.exp(SPREAD_OF_CLASS_SIZES * random.nextGaussian()))
                  .toArray());
      for (int i = 0; i < sizes.length; i++) {
        Arrays.fill(first, next, next + sizes[i], classes.get(i));
        next += sizes[i];
      }
    }
    return IntegerShares.shuffled(first, random);
  }

  /**
   * An end that clashes with the class of every entity would leave its relation without a triple.
   * It gets a few entities, within half the tolerance of the mean depth.
   */
  private void serveStrandedEnds(int[] first) {
    if (Arrays.stream(first).anyMatch(c -> c < 0)) {
      return;
    }
    int[] sizes = new int[taxonomy.size()];
    Arrays.stream(first).forEach(c -> sizes[c]++);
    List<Integer> present =
        IntStream.range(0, sizes.length).filter(c -> sizes[c] > 0).boxed().toList();
    List<Integer> stranded =
        ends.stream()
            .filter(end -> present.stream().noneMatch(c -> taxonomy.agree(List.of(c), end)))
            .flatMap(end -> end.stream().limit(1))
            .distinct()
            .toList();
    if (stranded.isEmpty()) {
      return;
    }
    int spare =
        (int)
            (SchemaGenerator.MEAN_TOLERANCE
                / 2
                * first.length
                / Math.max(1, taxonomy.height() - 1));
    for (int entity = 0, moved = 0; entity < first.length && moved < spare; entity++) {
      if (sizes[first[entity]] > 2) {
        sizes[first[entity]]--;
        first[entity] = stranded.get(moved++ % stranded.size());
      }
    }
  }

  /** Rounding matters with few entities: moves single ones to the next layer. */
  private void mendMean(int[] counts, long depthSum) {
    long excess =
        IntStream.range(0, counts.length).mapToLong(i -> (i + 1L) * counts[i]).sum() - depthSum;
    int step = excess > 0 ? -1 : 1;
    for (int from = step > 0 ? 0 : counts.length - 1;
        from + step >= 0 && from + step < counts.length;
        from += step) {
      int moved =
          layers.get(from + step).isEmpty() ? 0 : (int) Math.min(counts[from], Math.abs(excess));
      counts[from] -= moved;
      counts[from + step] += moved;
      excess += (long) step * moved;
    }
  }

  private int addFurther(IntList stated, int start, List<Integer> layer, long wanted) {
    int added = 0;
    int offset = random.nextInt(Math.max(1, layer.size()));
    for (int i = 0; added < wanted && i < Math.min(layer.size(), CLASSES_TRIED + 4 * wanted); i++) {
      int c = layer.get((offset + i) % layer.size());
      boolean fits = true;
      for (int own = start; fits && own < stated.size(); own++) {
        fits = !taxonomy.inLine(c, stated.get(own)) && !taxonomy.clash(c, stated.get(own));
      }
      if (fits) {
        stated.add(c);
        added++;
      }
    }
    return added;
  }
}
