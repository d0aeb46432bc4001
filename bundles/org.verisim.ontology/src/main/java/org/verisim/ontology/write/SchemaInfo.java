package org.verisim.ontology.write;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.ontology.config.OntologyKey;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Axiom.Kind;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.SchemaFigures;
import org.verisim.ontology.schema.Taxonomy;

/** The members of {@code class_info.json} and {@code relation_info.json}, under PyGraft's names. */
final class SchemaInfo {
  private static final String THING = "owl:Thing";

  private final Ontology ontology;
  private final Taxonomy taxonomy;
  private final List<String> classes;
  private final List<String> relations;
  private final Map<OntologyKey, Double> figures;

  SchemaInfo(Ontology ontology, Taxonomy taxonomy) {
    this.ontology = ontology;
    this.taxonomy = taxonomy;
    classes = Ontology.names(ontology.classes());
    relations = Ontology.names(ontology.relations());
    figures = SchemaFigures.of(ontology, taxonomy);
  }

  Map<String, Object> classInfo() {
    Map<String, Object> info = new LinkedHashMap<>();
    info.put("num_classes", classes.size());
    info.put("classes", classes);
    info.put("hierarchy_depth", taxonomy.height());
    info.put("avg_class_depth", figure(OntologyKey.AVG_CLASS_DEPTH));
    info.put("class_inheritance_ratio", figure(OntologyKey.CLASS_INHERITANCE_RATIO));
    info.put(
        "direct_class2subclasses",
        belowThing(
            c -> taxonomy.depth(c) == 1, c -> taxonomy.children(c).stream().mapToInt(d -> d)));
    info.put(
        "direct_class2superclass",
        table(
            classes,
            c -> taxonomy.parents(c).isEmpty() ? THING : classes.get(taxonomy.parents(c).get(0))));
    info.put(
        "transitive_class2subclasses",
        belowThing(c -> true, c -> Arrays.stream(taxonomy.descendants(c)).skip(1)));
    info.put(
        "transitive_class2superclasses",
        table(
            classes,
            c ->
                Stream.concat(
                        Arrays.stream(taxonomy.ancestors(c)).skip(1).mapToObj(classes::get),
                        Stream.of(THING))
                    .toList()));
    info.put("avg_class_disjointness", figure(OntologyKey.AVG_DISJOINTNESS));
    info.put("class2disjoints", lists(c -> taxonomy.disjoints(c).stream().mapToInt(d -> d)));
    info.put(
        "class2disjoints_symmetric",
        IntStream.range(0, classes.size())
            .boxed()
            .flatMap(
                c ->
                    excluded(c)
                        .filter(d -> c < d)
                        .mapToObj(d -> classes.get(c) + "-" + classes.get(d))));
    info.put("class2disjoints_extended", lists(this::excluded));
    List<List<Integer>> layers = taxonomy.layers();
    info.put(
        "layer2classes",
        table(
            IntStream.rangeClosed(1, layers.size()).mapToObj(Integer::toString).toList(),
            layer -> layers.get(layer).stream().map(classes::get)));
    info.put("class2layer", table(classes, taxonomy::depth));
    return info;
  }

  Map<String, Object> relationInfo() {
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("num_relations", relations.size());
    Kind.traits().forEach(trait -> statistics.put("prop_" + word(trait), figure(trait.key())));
    statistics.put("prop_inverseof", figure(OntologyKey.PROP_INVERSE_RELATIONS));
    statistics.put("prop_subpropertyof", figure(OntologyKey.PROP_SUBPROPERTIES));
    statistics.put("prop_profiled_relations", figure(OntologyKey.PROP_PROFILED_RELATIONS));
    statistics.put("relation_specificity", figure(OntologyKey.RELATION_SPECIFICITY));

    Map<String, Object> info = new LinkedHashMap<>();
    info.put("statistics", statistics);
    info.put("relations", relations);
    Map<Integer, List<String>> patterns =
        ontology.axioms().stream()
            .filter(axiom -> axiom.kind().isTrait())
            .collect(
                Collectors.groupingBy(
                    Axiom::first,
                    Collectors.mapping(
                        axiom -> axiom.kind().term().replace("Property", ""),
                        Collectors.toList())));
    info.put(
        "rel2patterns", table(relations, relation -> patterns.getOrDefault(relation, List.of())));
    Kind.traits().forEach(trait -> info.put(word(trait) + "_relations", firsts(trait)));
    info.put(
        "inverseof_relations",
        SchemaFigures.involved(ontology, Kind.INVERSE).stream().map(relations::get));
    info.put("subrelations", firsts(Kind.SUBPROPERTY));
    info.put(
        "rel2inverse",
        seconds(
            ontology
                .axioms(Kind.INVERSE)
                .flatMap(
                    axiom ->
                        Stream.of(
                            axiom,
                            new Axiom(
                                Kind.INVERSE,
                                /* first= */ axiom.second(),
                                /* second= */ axiom.first()))),
            relations));
    info.put("rel2dom", seconds(ontology.axioms(Kind.DOMAIN), classes));
    info.put("rel2range", seconds(ontology.axioms(Kind.RANGE), classes));
    info.put("rel2superrel", seconds(ontology.axioms(Kind.SUBPROPERTY), relations));
    return info;
  }

  private double figure(OntologyKey key) {
    return figures.getOrDefault(key, 0.0);
  }

  private static String word(Kind trait) {
    return trait.name().toLowerCase(Locale.ROOT).replace("_", "");
  }

  private IntStream excluded(int c) {
    return Arrays.stream(taxonomy.opposed(c))
        .flatMap(d -> Arrays.stream(taxonomy.descendants(d)))
        .sorted()
        .distinct();
  }

  private List<String> firsts(Kind kind) {
    return ontology.axioms(kind).map(axiom -> relations.get(axiom.first())).distinct().toList();
  }

  private Map<String, Object> seconds(Stream<Axiom> axioms, List<String> names) {
    Map<String, Object> table = new LinkedHashMap<>();
    axioms.forEach(
        axiom -> table.putIfAbsent(relations.get(axiom.first()), names.get(axiom.second())));
    return table;
  }

  private Map<String, Object> belowThing(IntPredicate isBelowThing, IntFunction<IntStream> below) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(
        THING, IntStream.range(0, classes.size()).filter(isBelowThing).mapToObj(classes::get));
    table.putAll(lists(below));
    return table;
  }

  /** Leaves out the classes whose list is empty. The lists are made as they are written. */
  private Map<String, Object> lists(IntFunction<IntStream> of) {
    Map<String, Object> table = new LinkedHashMap<>();
    IntStream.range(0, classes.size())
        .filter(c -> of.apply(c).findAny().isPresent())
        .forEach(c -> table.put(classes.get(c), of.apply(c).mapToObj(classes::get)));
    return table;
  }

  private static Map<String, Object> table(List<String> names, IntFunction<Object> value) {
    Map<String, Object> table = new LinkedHashMap<>();
    IntStream.range(0, names.size()).forEach(i -> table.put(names.get(i), value.apply(i)));
    return table;
  }
}
