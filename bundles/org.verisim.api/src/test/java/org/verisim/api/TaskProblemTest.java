package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.api.Zoo.count;
import static org.verisim.api.Zoo.values;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the entries of a task mean for its models. */
class TaskProblemTest {
  private static final String BIG_CAGES = " constraints = { smallCage } ";

  private Zoo zoo;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    zoo = new Zoo(folder);
  }

  @Test
  void onlyTheChosenConstraintsHold() {
    List<EObject> model =
        zoo.models(
                "constraints = { package zoo.rules excluding { anyKeeper } } scope = { #node = 20, #<Keeper> = 2 }")
            .get(0);

    assertEquals(2, count(model, "Keeper"));
    assertTrue(values(model, "size").stream().allMatch(size -> (int) size >= 10));
  }

  @Test
  void excludedElementsDoNotOccurButRequiredFeaturesStay() {
    List<EObject> model =
        zoo.models(
                "metamodel = { package zoo excluding { Keeper, Diet.MEAT, Cage.size, Cage.label } } scope = { #node = 40 }")
            .get(0);

    assertEquals(0, count(model, "Keeper"));
    assertEquals(Set.of(0), Set.copyOf(values(model, "size")));
    assertEquals(
        Set.of("HAY", "FISH"),
        values(model, "diet").stream().map(String::valueOf).collect(Collectors.toSet()));
    assertEquals(count(model, "Cage"), values(model, "label").size());
    assertTrue(zoo.said("these stay: Cage.label"));
  }

  @Test
  void aListOfElementsLeavesTheOthersOut() {
    List<EObject> model =
        zoo.models("metamodel = { Zoo, Zoo.cages, zoo::Cage } scope = { #node = 6 }").get(0);

    assertEquals(5, count(model, "Cage"));
  }

  @Test
  void additionalScopesCountOnTopOfThePartialModel() {
    zoo.model("start.xmi", "Zoo", "", "<cages label='a'/><cages label='b'/>");

    List<EObject> model =
        zoo.models("partial-model = { \"start.xmi\" } scope = { #node += 7, #<Cage> += 1 }").get(0);

    assertEquals(10, model.size());
    assertEquals(3, count(model, "Cage"));
  }

  @Test
  void allPartialModelsOfAFolderAreContained() {
    zoo.model("parts/a.xmi", "Animal", "weight='12.5'", "");
    zoo.model("parts/b.xmi", "Zoo", "name='Artis'", "<keepers/>");
    zoo.model("parts/c.xmi", "Zoo", "", "<cages label='pond'/>");
    zoo.model("parts/old.xmi", "Zoo", "name='Other'", "");

    List<EObject> model =
        zoo.models(
                "partial-model = { folder \"parts\" excluding { \"old.xmi\" } } scope = { #node += 0 }")
            .get(0);

    assertEquals(4, model.size());
    assertEquals(List.of("Artis"), values(model, "name"));
    assertEquals(List.of(12.5), values(model, "weight"));
    assertEquals(List.of("pond"), values(model, "label"));
  }

  @Test
  void partialModelsThatDisagreeAreRefused() {
    zoo.model("a.xmi", "Zoo", "name='Artis'", "");
    zoo.model("b.xmi", "Zoo", "name='Other'", "");

    Exception refusal =
        assertThrows(
            InvalidInputException.class, zoo.task("partial-model = { \"a.xmi\", \"b.xmi\" }")::run);

    assertTrue(refusal.getMessage().contains("disagree on its 'name'"), refusal::getMessage);
  }

  @Test
  void aPartialModelThatCannotBeCompletedIsExplained() {
    zoo.model("start.xmi", "Zoo", "", "<cages label='a' size='3'/>");

    Exception proof =
        assertThrows(
            NoModelExistsException.class,
            zoo.task("partial-model = { \"start.xmi\" }" + BIG_CAGES)::run);

    assertTrue(proof.getMessage().contains("smallCage"), proof::getMessage);
  }

  @Test
  void ignoredValuesAreChosenAnewAndOthersKept() {
    zoo.model("start.xmi", "Zoo", "", "<cages label='a' size='-1'/><cages label='b' size='77'/>");

    List<EObject> model =
        zoo.models(
                "partial-model = { \"start.xmi\" } scope = { #node += 0 }"
                    + " config = { \"ignored-attributes\" = \"Cage.size=-1\" }"
                    + BIG_CAGES)
            .get(0);

    assertTrue((int) values(model, "size").get(0) >= 10);
    assertEquals(77, values(model, "size").get(1));
  }

  @Test
  void listedValuesAreTheOnlyOnes() {
    zoo.model("start.xmi", "Zoo", "name='Artis'", "");

    List<EObject> model =
        zoo.models(
                "partial-model = { \"start.xmi\" } scope = { #node = 60, #<Cage> = 25, #int = { 3, 11, 40 },"
                    + " #real = { 0.5 }, #string += { \"x\" } }"
                    + BIG_CAGES)
            .get(0);

    assertEquals(Set.of(11, 40), Set.copyOf(values(model, "size")));
    assertEquals(Set.of(0.5), Set.copyOf(values(model, "weight")));
    assertEquals(Set.of("x", "Artis"), Set.copyOf(values(model, "label")));
  }

  @Test
  void oneTasksListOfValuesDoesNotBindTheNext() {
    List<TaskResult> results =
        zoo.file("t.vsconfig", Zoo.IMPORTS + "generate { scope = { #int = { 7 } } } generate { }")
            .run();

    List<EObject> second =
        zoo.objects(results.get(1).generation().orElseThrow().models().get(0).file());
    assertTrue(Set.copyOf(values(second, "size")).size() > 1);
  }

  @Test
  void countedValuesAreThatMany() {
    for (List<EObject> model :
        zoo.models("scope = { #node = 40, #<Cage> = 15, #int = 3 } number = 3" + BIG_CAGES)) {
      assertEquals(3, Set.copyOf(values(model, "size")).size());
    }
  }

  @Test
  void thresholdsHoldInEveryModel() {
    String task =
        "scope = { #node = 30 } number = 3"
            + " objectives = { cost { cage = 2, keeper = 1 } < 7, cost { keeper = 1 } >= 1.5 }";
    for (List<EObject> model : zoo.models(task)) {
      assertTrue(2 * count(model, "Cage") + count(model, "Keeper") < 7);
      assertTrue(count(model, "Keeper") >= 2);
    }
  }

  @Test
  void aThresholdThatNoSmallModelMeetsIsReached() {
    String task =
        "solver = graph scope = { #node = 300 } objectives = { cost { keeper = 1 } > 199 }";

    assertTrue(count(zoo.models(task).get(0), "Keeper") >= 200);
  }

  @Test
  void anOptimumThatChanceWouldMissIsFound() {
    TaskResult result =
        zoo.task("scope = { #node = 30 } objectives = { maximize cost { cage = -2 } }")
            .run()
            .get(0);

    assertEquals(
        29, count(zoo.objects(result.generation().orElseThrow().models().get(0).file()), "Keeper"));
    assertEquals(List.of(List.of(0L)), result.costs());
  }

  @Test
  void severalGoalsGiveAParetoSet() {
    List<List<EObject>> models =
        zoo.models(
            "scope = { #node = 12 } number = 6"
                + " objectives = { minimize cost { cage = 1 }, minimize cost { keeper = 1 } }");

    Set<List<Long>> costs =
        models.stream()
            .map(one -> List.of(count(one, "Cage"), count(one, "Keeper")))
            .collect(Collectors.toSet());
    assertTrue(costs.contains(List.of(0L, 11L)), costs::toString);
    assertEquals(1, costs.stream().filter(pair -> pair.get(1) == 0).count(), costs::toString);
    for (List<Long> one : costs) {
      assertEquals(
          List.of(one),
          costs.stream()
              .filter(other -> other.get(0) <= one.get(0) && other.get(1) <= one.get(1))
              .toList());
    }
  }

  @Test
  void atDiversityRangeZeroEachModelBringsANewClass() {
    GenerationResult result =
        zoo.task(
                "metamodel = { package zoo excluding { Animal } } scope = { #node = 4 } number = 3"
                    + " config = { \"diversity-range\" = \"0\" }")
            .run()
            .get(0)
            .generation()
            .orElseThrow();

    assertEquals(GenerationResult.Status.TOO_FEW_DISTINCT, result.status());
    assertTrue(zoo.said("no new neighbourhood"));
  }

  @Test
  void optionalConstraintsAreDroppedOnlyIfTheyMustBe() {
    String optional = "constraints = { anyKeeper } config = { \"optional-wf\" = \"true\" } ";

    assertEquals(0, count(zoo.models(optional + "scope = { #node = 20 }").get(0), "Keeper"));
    assertFalse(zoo.said("may break them"));
    assertEquals(
        1, count(zoo.models(optional + "scope = { #node = 5, #<Keeper> = 1 }").get(0), "Keeper"));
    assertTrue(zoo.said("may break them"));
  }

  @Test
  void allUnknownNamesAreReportedAtOnce() {
    TaskFile file =
        zoo.task(
            "metamodel = { package zoo excluding { Cage.sise } }\nconstraints = { package zoo.rule }"
                + "\nscope = { #<Keper> = 1 }\nroot = Diet");

    assertEquals(
        List.of(
            "2: Cage has no feature 'sise'; did you mean 'size'?",
            "3: no imported .vql file declares the package 'zoo.rule'; did you mean 'zoo.rules'?",
            "4: there is no class 'Keper'; did you mean 'Keeper'?",
            "5: 'Diet' has no objects; name a class"),
        assertThrows(InvalidInputException.class, file::validate).messages().stream()
            .map(message -> message.line() + ": " + message.text())
            .toList());
  }
}
