package org.verisim.ontology.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.ontology.facts.EntityPairs;
import org.verisim.ontology.facts.FactBase;
import org.verisim.ontology.facts.PlantedInconsistency.Statement;
import org.verisim.ontology.facts.TypedEntities;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Axiom.Kind;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.SmallDigraph;

/**
 * Finds contradictions by the OWL 2 RL rules for our 13 constructs, plus reflexivity. It reasons
 * backwards from each axiom that can be broken to the stated facts that bear on it, so nothing is
 * materialised and the axioms are checked in parallel. Transitivity cannot contribute in OWL 2 DL.
 * Distinct entities count as different, which is stricter than OWL. An axiom costs the facts that
 * bear on it, and their sort if it is one of asymmetry.
 */
public final class RuleCheck {
  @FunctionalInterface
  private interface PairVisitor {
    void visit(int subject, int object);
  }

  private final FactBase facts;
  private final SmallDigraph subclasses = new SmallDigraph();

  /** From twice a relation, plus 1 if it is read backwards, to those that imply it directly. */
  private final SmallDigraph causes = new SmallDigraph();

  /** From a class to the relations, numbered in the same way, whose subjects belong to it. */
  private final SmallDigraph domainOf = new SmallDigraph();

  private final SmallDigraph attributesOf = new SmallDigraph();
  private final BitSet reflexive = new BitSet();
  private final List<IntList> instances;
  private final Map<Integer, List<Statement>> added;

  private RuleCheck(Ontology ontology, FactBase facts, List<Statement> further) {
    this.facts = facts;
    ontology.axioms().forEach(this::index);
    for (int attribute = 0; attribute < ontology.attributes().size(); attribute++) {
      for (int c : ontology.attributes().get(attribute).domains()) {
        attributesOf.add(c, attribute);
      }
    }
    instances = Stream.generate(IntList::new).limit(ontology.classes().size()).toList();
    TypedEntities entities = facts.entities();
    for (int entity = 0; entity < entities.size(); entity++) {
      for (int i = 0; i < entities.classCount(entity); i++) {
        instances.get(entities.statedClass(entity, i)).add(entity);
      }
    }
    added = further.stream().collect(Collectors.groupingBy(Statement::predicate));
    added
        .getOrDefault(Statement.TYPE, List.of())
        .forEach(type -> instances.get(type.object()).add(type.subject()));
  }

  /** The entities at which the facts and some further statements contradict the ontology. */
  public static BitSet culprits(
      Ontology ontology, FactBase facts, List<Statement> further, Progress progress) {
    RuleCheck check = new RuleCheck(ontology, facts, further);
    progress.begin("Checking the rules", ontology.axioms().size());
    return ontology.axioms().parallelStream()
        .collect(
            BitSet::new,
            (culprits, axiom) -> {
              progress.checkCancelled();
              check.test(axiom, culprits);
              progress.worked(1);
            },
            BitSet::or);
  }

  private void index(Axiom axiom) {
    int first = 2 * axiom.first();
    int second = 2 * axiom.second();
    for (int backwards = 0; backwards < 2; backwards++) {
      if (axiom.kind() == Kind.SUBPROPERTY) {
        causes.add(second + backwards, first + backwards);
      } else if (axiom.kind() == Kind.INVERSE || axiom.kind() == Kind.SYMMETRIC) {
        int mirror = axiom.kind() == Kind.INVERSE ? second : first;
        causes.add(first + backwards, mirror + 1 - backwards);
        causes.add(mirror + backwards, first + 1 - backwards);
      }
    }
    switch (axiom.kind()) {
      case SUBCLASS -> subclasses.add(axiom.second(), axiom.first());
      case DOMAIN -> domainOf.add(axiom.second(), first);
      case RANGE -> domainOf.add(axiom.second(), first + 1);
      case REFLEXIVE -> reflexive.set(axiom.first());
      default -> {}
    }
  }

  private void test(Axiom axiom, BitSet culprits) {
    int role = 2 * axiom.first();
    switch (axiom.kind()) {
      case DISJOINT -> {
        BitSet both = members(axiom.first());
        both.and(members(axiom.second()));
        culprits.or(both);
      }
      case IRREFLEXIVE ->
          visit(
              role,
              (subject, object) -> {
                if (subject == object) {
                  culprits.set(subject);
                }
              });
      case ASYMMETRIC -> testAsymmetry(role, culprits);
      case FUNCTIONAL -> testFunction(role, culprits);
      case INVERSE_FUNCTIONAL -> testFunction(role + 1, culprits);
      default -> {}
    }
  }

  private BitSet members(int c) {
    BitSet members = new BitSet(facts.entities().size());
    for (int below : subclasses.reach(c)) {
      IntList stated = instances.get(below);
      for (int i = 0; i < stated.size(); i++) {
        members.set(stated.get(i));
      }
      domainOf.from(below).forEach(role -> visit(role, (subject, object) -> members.set(subject)));
      attributesOf.from(below).forEach(attribute -> members.or(facts.literals().get(attribute)));
    }
    return members;
  }

  /** Sorted by their two entities and then by direction, opposite pairs are neighbours. */
  private void testAsymmetry(int role, BitSet culprits) {
    LongStream.Builder all = LongStream.builder();
    visit(
        role,
        (subject, object) -> {
          if (subject == object) {
            culprits.set(subject);
          }
          all.add(
              (long) Math.min(subject, object) << 32
                  | (long) Math.max(subject, object) << 1
                  | (subject < object ? 0 : 1));
        });
    long[] pairs = all.build().toArray();
    Arrays.sort(pairs);
    for (int i = 1; i < pairs.length; i++) {
      if ((pairs[i] ^ pairs[i - 1]) == 1) {
        culprits.set((int) (pairs[i] >>> 32));
        culprits.set((int) pairs[i] >>> 1);
      }
    }
  }

  private void testFunction(int role, BitSet culprits) {
    int[] valuePlusOne = new int[facts.entities().size()];
    visit(
        role,
        (subject, object) -> {
          if (valuePlusOne[subject] != 0 && valuePlusOne[subject] != object + 1) {
            culprits.set(subject);
          }
          valuePlusOne[subject] = object + 1;
        });
  }

  /** Visits the pairs that are entailed for a relation, read in one direction. */
  private void visit(int role, PairVisitor visitor) {
    for (int cause : causes.reach(role)) {
      int side = cause % 2;
      EntityPairs pairs = facts.triples().get(cause / 2);
      for (int i = 0; i < pairs.size(); i++) {
        visitor.visit(pairs.end(i, side), pairs.end(i, 1 - side));
      }
      for (Statement triple : added.getOrDefault(cause / 2, List.of())) {
        visitor.visit(
            side == 0 ? triple.subject() : triple.object(),
            side == 0 ? triple.object() : triple.subject());
      }
      if (reflexive.get(cause / 2)) {
        IntStream.range(0, facts.entities().size())
            .forEach(entity -> visitor.visit(entity, entity));
      }
    }
  }
}
