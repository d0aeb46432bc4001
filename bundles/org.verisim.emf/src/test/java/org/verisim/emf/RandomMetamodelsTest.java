package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.REQUIRED;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.enumeration;
import static org.verisim.emf.Ecores.model;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.type;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.problem.UnsatisfiableException;

/**
 * A random metamodel gives three models that EMF loads whole and finds valid, unless every class
 * demands something that may be impossible.
 */
class RandomMetamodelsTest extends Bench {
  private static final List<String> VALUE_TYPES =
      List.of(
          "EString",
          "EInt",
          "EBoolean",
          "EDouble",
          "EDate",
          "EByte",
          "EJavaObject",
          "EEnumerator",
          "Tone");
  private static final List<String> BOUNDS =
      List.of(
          "",
          "",
          MANY,
          MANY,
          MANY,
          REQUIRED,
          REQUIRED + " " + MANY,
          "upperBound='3'",
          "lowerBound='2' upperBound='4'");
  private static final List<String> FLAGS =
      List.of(
          "",
          "",
          "",
          "",
          "",
          "",
          " transient='true'",
          " unsettable='true'",
          " changeable='false'",
          " volatile='true'");

  @Test
  void modelsAreValidAndSurviveEmfAndOurReader() {
    int rounds = Integer.getInteger("verisim.rounds", 40);
    int generated = 0;
    List<String> failures = new ArrayList<>();
    for (int seed = 0; seed < rounds; seed++) {
      String text = randomMetamodel(new SplittableRandom(seed));
      try {
        Metamodel metamodel = load(text);
        Solver solver = solver(metamodel, Bounds.ANY);
        for (int i = 0; i < 3; i++) {
          if (!(solver.solve(i, progress) instanceof SearchOutcome.Found found)) {
            assertFalse(hasUndemandingClass(metamodel), "no model was found");
            break;
          }
          verify(metamodel, found.model());
          generated += found.model().size() > 50 ? 1 : 0;
        }
      } catch (UnsatisfiableException proof) {
        assertFalse(hasUndemandingClass(load(text)), text);
      } catch (RuntimeException | AssertionError failure) {
        failures.add("seed " + seed + ": " + failure + "\n" + text);
      }
    }
    assertEquals(List.of(), failures);
    assertTrue(generated > rounds, "only " + generated + " sizeable models");
  }

  /** One object of such a class is a model. */
  private static boolean hasUndemandingClass(Metamodel metamodel) {
    return metamodel.schema().types().stream()
        .anyMatch(
            type ->
                !type.isAbstract()
                    && type.features().stream().allMatch(one -> one.bounds().lower() == 0));
  }

  private void verify(Metamodel metamodel, Graph model) {
    EObject root = validInEmf(metamodel, model);
    List<EObject> objects = new ArrayList<>();
    root.eResource().getAllContents().forEachRemaining(objects::add);
    assertEquals(model.size(), objects.size());
    assertEquals(links(model), objects.stream().mapToLong(RandomMetamodelsTest::links).sum());
    LoadedModel copy = new ModelReader(metamodel).read(write(metamodel, model, false), progress);
    assertEquals(List.of(), copy.faults());
    assertEquals(links(model), links(copy.graph()));
  }

  private static long links(Graph model) {
    return IntStream.range(0, model.size())
        .flatMap(
            node ->
                model.typeOf(node).references().stream().mapToInt(one -> model.degree(node, one)))
        .sum();
  }

  private static long links(EObject object) {
    return object.eClass().getEAllReferences().stream()
        .map(object::eGet)
        .mapToLong(value -> value instanceof List<?> list ? list.size() : value == null ? 0 : 1)
        .sum();
  }

  private static String randomMetamodel(SplittableRandom random) {
    int count = random.nextInt(2, 8);
    List<StringBuilder> members = Stream.generate(StringBuilder::new).limit(count).toList();
    for (int i = 0; i < 2 * count; i++) {
      int owner = i < count / 2 ? 0 : random.nextInt(count);
      int target = random.nextInt(count);
      boolean holds = i < count / 2 || random.nextInt(3) == 0;
      String options =
          pick(BOUNDS, random) + pick(FLAGS, random) + (holds ? " containment='true'" : "");
      if (random.nextInt(3) == 0) {
        String back = holds ? pick(List.of("", "", REQUIRED), random) : pick(BOUNDS, random);
        members
            .get(target)
            .append(
                reference(
                    "back" + i,
                    "C" + owner,
                    back + pick(FLAGS, random) + opposite("C" + owner + "/r" + i)));
        options += opposite("C" + target + "/back" + i);
      } else if (!holds && owner == target && random.nextBoolean()) {
        options += opposite("C" + owner + "/r" + i);
      }
      members.get(owner).append(reference("r" + i, "C" + target, options));
      String value = i == 0 ? "iD='true'" : pick(BOUNDS, random) + pick(FLAGS, random);
      members
          .get(random.nextInt(count))
          .append(attribute("a" + i, pick(VALUE_TYPES, random), value));
    }
    List<String> classifiers =
        new ArrayList<>(List.of(enumeration("Tone", "light", "dark", "grey")));
    for (int i = 0; i < count; i++) {
      List<String> supertypes =
          IntStream.range(1, Math.max(1, i))
              .filter(up -> random.nextInt(4) == 0)
              .mapToObj(up -> "#//C" + up)
              .toList();
      String options =
          (i > 0 && random.nextInt(6) == 0 ? "abstract='true' " : "")
              + "eSuperTypes='"
              + String.join(" ", supertypes)
              + "'";
      classifiers.add(type("C" + i, options, members.get(i).toString()));
    }
    return ecore(classifiers.toArray(String[]::new));
  }

  private static String pick(List<String> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
