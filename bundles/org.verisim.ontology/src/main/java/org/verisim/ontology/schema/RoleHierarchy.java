package org.verisim.ontology.schema;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.verisim.ontology.schema.Axiom.Kind;

/**
 * What follows from the axioms about relations. A role is a relation read in one direction: role
 * {@code 2r} is relation r, and {@code 2r + 1} its inverse. Subproperties, inverses and symmetry
 * all say that one role implies another, so a triple must satisfy the axioms of every role it
 * implies.
 *
 * <p>Transitivity adds nothing: the ends of a chain have their classes already, and OWL 2 DL allows
 * no other restriction on a transitive relation or above one. The implications are those of the OWL
 * 2 semantics, and those of a role cost one search of the graph of roles.
 */
public final class RoleHierarchy {
  /**
   * What a triple asks of one of its ends.
   *
   * @param classes the most specific of the classes that the entity must have
   * @param functional the roles in which the other end becomes the entity's only value
   */
  public record End(List<Integer> classes, List<Integer> functional) {}

  /**
   * All that a triple of one relation must satisfy.
   *
   * @param asymmetric the implied roles of asymmetric relations
   * @param order an implied role of a transitive relation that is not symmetric, or -1
   * @param loopsOnly whether it implies a role that is both functional and reflexive
   * @param isUsable whether it can have a triple at all
   */
  public record Rule(
      End subject,
      End object,
      List<Integer> asymmetric,
      int order,
      boolean noLoops,
      boolean loopsOnly,
      boolean isUsable) {
    /** The subject for side 0, and the object for side 1. */
    public End end(int side) {
      return side == 0 ? subject : object;
    }
  }

  private final Taxonomy taxonomy;
  private final SmallDigraph implications = new SmallDigraph();
  private final SmallDigraph kin = new SmallDigraph();
  private final SmallDigraph domains = new SmallDigraph();
  private final Set<Axiom> traits = new HashSet<>();
  private final BitSet reflexive = new BitSet();
  private final BitSet composite = new BitSet();
  private final List<ClassUnion> unions;
  private final List<Integer> universal;
  private final List<Rule> rules;

  /** By the stated axioms alone. */
  public RoleHierarchy(Ontology ontology, Taxonomy taxonomy) {
    this(ontology.relations().size(), ontology.axioms(), List.of(), taxonomy);
  }

  private RoleHierarchy(
      int relations, List<Axiom> axioms, List<ClassUnion> unions, Taxonomy taxonomy) {
    this.taxonomy = taxonomy;
    this.unions = unions;
    axioms.forEach(this::add);
    axioms.stream()
        .filter(axiom -> axiom.kind() == Kind.TRANSITIVE)
        .flatMapToInt(axiom -> implied(2 * axiom.first()))
        .forEach(role -> composite.set(role / 2));
    axioms.stream()
        .filter(axiom -> axiom.kind() == Kind.REFLEXIVE)
        .flatMapToInt(axiom -> implied(2 * axiom.first()))
        .forEach(role -> reflexive.set(role / 2));
    List<Integer> named =
        reflexive.stream()
            .boxed()
            .flatMap(
                r -> Stream.concat(domains.from(2 * r).stream(), domains.from(2 * r + 1).stream()))
            .toList();
    universal =
        ClassUnion.satisfy(
            unions.stream().filter(union -> reflexive.get(union.role() / 2)).toList(),
            named,
            0,
            taxonomy,
            classes -> taxonomy.agree(classes, classes));
    rules = IntStream.range(0, relations).mapToObj(this::ruleOf).toList();
  }

  /** By the ontology's guides and unions too. */
  public static RoleHierarchy guided(Ontology ontology, Taxonomy taxonomy) {
    return new RoleHierarchy(
        ontology.relations().size(),
        Stream.concat(ontology.axioms().stream(), ontology.guides().stream()).toList(),
        ontology.unions(),
        taxonomy);
  }

  public Rule rule(int relation) {
    return rules.get(relation);
  }

  /** The groups of relations whose triples can interfere with each other. */
  public List<int[]> families() {
    return kin.components(rules.size());
  }

  /** The role, and those that it implies. */
  public IntStream implied(int role) {
    return Arrays.stream(implications.reach(role));
  }

  /** Whether neither it nor a relation below it is transitive. */
  public boolean isSimple(int relation) {
    return !composite.get(relation);
  }

  /** Whether an entity can have all these classes, and the domains of the reflexive relations. */
  public boolean areSatisfiable(List<Integer> classes) {
    return taxonomy.agree(classes, classes) && taxonomy.agree(classes, universal);
  }

  private void add(Axiom axiom) {
    int role = 2 * axiom.first();
    switch (axiom.kind()) {
      case SUBCLASS, DISJOINT -> {}
      case DOMAIN -> domains.add(role, axiom.second());
      case RANGE -> domains.add(role + 1, axiom.second());
      case SUBPROPERTY -> imply(role, 2 * axiom.second());
      case SYMMETRIC -> imply(role, role + 1);
      case INVERSE -> {
        imply(role, 2 * axiom.second() + 1);
        imply(2 * axiom.second() + 1, role);
      }
      default -> traits.add(axiom);
    }
  }

  private void imply(int role, int other) {
    implications.add(role, other);
    implications.add(role ^ 1, other ^ 1);
    kin.add(role / 2, other / 2);
    kin.add(other / 2, role / 2);
  }

  private boolean has(int role, Kind trait) {
    return traits.contains(Axiom.trait(trait, role / 2));
  }

  private Rule ruleOf(int relation) {
    List<Integer> implied = implied(2 * relation).sorted().boxed().toList();
    End subject = end(2 * relation);
    End object = end(2 * relation + 1);
    List<Integer> asymmetric = implied.stream().filter(role -> has(role, Kind.ASYMMETRIC)).toList();
    int order =
        implied.stream()
            .filter(role -> has(role, Kind.TRANSITIVE) && !implied.contains(role ^ 1))
            .findFirst()
            .orElse(-1);
    boolean noLoops =
        !asymmetric.isEmpty() || implied.stream().anyMatch(role -> has(role, Kind.IRREFLEXIVE));
    boolean loopsOnly =
        Stream.concat(subject.functional().stream(), object.functional().stream())
            .anyMatch(role -> reflexive.get(role / 2));
    boolean isUsable =
        areSatisfiable(subject.classes())
            && areSatisfiable(object.classes())
            && !(noLoops && loopsOnly)
            && asymmetric.stream().noneMatch(role -> asymmetric.contains(role ^ 1));
    return new Rule(subject, object, asymmetric, order, noLoops, loopsOnly, isUsable);
  }

  private End end(int role) {
    List<Integer> implied = implied(role).boxed().toList();
    List<Integer> classes =
        ClassUnion.satisfy(
                unions.stream().filter(union -> implied.contains(union.role())).toList(),
                implied.stream().flatMap(above -> domains.from(above).stream()).toList(),
                role / 2,
                taxonomy,
                this::areSatisfiable)
            .stream()
            .distinct()
            .sorted()
            .toList();
    return new End(
        classes.stream()
            .filter(
                c ->
                    classes.stream()
                        .noneMatch(d -> taxonomy.isBelow(d, c) && !taxonomy.isBelow(c, d)))
            .toList(),
        implied.stream()
            .filter(above -> has(above, above % 2 == 0 ? Kind.FUNCTIONAL : Kind.INVERSE_FUNCTIONAL))
            .toList());
  }
}
