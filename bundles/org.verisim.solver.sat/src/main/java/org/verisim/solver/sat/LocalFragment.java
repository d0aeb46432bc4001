package org.verisim.solver.sat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kodkod.engine.bool.BooleanValue;
import org.verisim.graph.schema.NodeType;
import org.verisim.query.Literal;
import org.verisim.solver.problem.Problem;

/**
 * Makes a universe stand for a part of a model of any size: the root, one object in the centre, and
 * the neighbours that {@link FragmentPlanner} chose for it. Upper bounds and constraints hold in
 * any part; what must exist is demanded only of the centre.
 *
 * <p>Invariant: every object of every valid model is the centre of some solution.
 *
 * <p>Source: our own. Cost: slots times classes.
 */
final class LocalFragment {
  /** A count below this is seen exactly, and a greater one as "at least". */
  static final int COUNTED = 3;

  final FragmentPlanner witnesses;

  private final BooleanCircuit circuit;
  private final List<BooleanValue> centres = new ArrayList<>();
  private final Map<NodeType, BooleanValue> centreClasses = new LinkedHashMap<>();
  private final Map<NodeType, BooleanValue> occurring = new LinkedHashMap<>();

  LocalFragment(SlotUniverse universe, FragmentPlanner witnesses, List<NodeType> classes) {

    this.witnesses = witnesses;
    circuit = universe.circuit;
    for (NodeType type : classes) {
      centreClasses.put(type, circuit.variable());
      occurring.put(type, circuit.variable());
    }
    for (int slot = 0; slot < universe.size; slot++) {
      BooleanValue centre = circuit.variable();
      centres.add(centre);
      Map<NodeType, BooleanValue> own = universe.classesOf(slot);
      for (NodeType type : classes) {
        BooleanValue has = own.getOrDefault(type, BooleanCircuit.FALSE);
        circuit.imply(circuit.and(centre, centreHas(type)), has);
        circuit.imply(has, occurs(type));
      }
    }
    circuit.imply(circuit.any(centreClasses.values()), circuit.any(centres));
  }

  /** The concrete classes that a model can hold at all. */
  static List<NodeType> classesOf(Problem problem) {
    return Stream.concat(
            problem.root().concreteSubtypes().stream(), SlotUniverse.containable(problem).stream())
        .distinct()
        .toList();
  }

  BooleanValue isCentre(int slot) {
    return centres.get(slot);
  }

  /** That there is a centre of exactly this class. */
  BooleanValue centreHas(NodeType type) {
    return centreClasses.getOrDefault(type, BooleanCircuit.FALSE);
  }

  /** That the whole model has an object of exactly this class. */
  BooleanValue occurs(NodeType type) {
    return occurring.getOrDefault(type, BooleanCircuit.FALSE);
  }

  Set<NodeType> classes() {
    return occurring.keySet();
  }

  boolean canWitness(Literal literal) {
    return witnesses.isSelfContained(literal) || !witnesses.centresShowing(literal).isEmpty();
  }

  /** That a negation or count with these bound arguments sees in the fragment what it needs to. */
  BooleanValue showsWitnesses(Literal literal, List<Object> arguments) {
    if (witnesses.isSelfContained(literal)) {
      return BooleanCircuit.TRUE;
    }
    BooleanValue shown =
        circuit.any(
            classes().stream()
                .filter(witnesses.centresShowing(literal)::contains)
                .map(this::centreHas)
                .toList());
    for (Object argument : arguments) {
      shown = argument instanceof Integer slot ? circuit.and(shown, isCentre(slot)) : shown;
    }
    return shown;
  }
}
