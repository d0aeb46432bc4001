package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.api.Domain;
import org.verisim.api.Engine;
import org.verisim.api.GenerationResult;
import org.verisim.api.Generator;
import org.verisim.api.Guide;
import org.verisim.api.InvalidInputException;
import org.verisim.api.LogDetail;
import org.verisim.api.ModelFormat;
import org.verisim.api.Range;
import org.verisim.api.SolverKind;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.tasks.CompiledTasks;
import org.verisim.tasks.TaskCompiler;
import org.verisim.tasks.TaskOverrides;
import org.verisim.tasks.paths.WorkspaceRegistry;
import org.verisim.tasks.read.VsConfigReader;
import org.verisim.tasks.write.GenerationWriter;

/**
 * Whatever one surface can ask for, all can. The task files of {@code tests/specification} set
 * every component of a specification, and each surface must be able to produce them; the wizard's
 * turn is in the workbench tests. So a new component fails here until all surfaces have it.
 */
class SpecificationParityTest {
  private static final List<String> TASKS = List.of("resembling", "breaking");

  @TempDir Path folder;

  @BeforeEach
  void copyInputs() throws IOException {
    Folders.copy(Checkout.ROOT.resolve("tests/specification"), folder);
    for (String extension : List.of("ecore", "vql")) {
      Files.copy(Run.example("library", extension), at("library." + extension));
    }
  }

  @Test
  void theTaskFilesSetEveryComponent() throws Exception {
    Files.writeString(
        at("bare.vsconfig"), "import epackage 'shop.ecore' generate { constraints = all }");
    Map<String, String> defaults = components(compile("bare"));
    Set<String> unset = new TreeSet<>(defaults.keySet());
    for (String task : TASKS) {
      components(compile(task))
          .forEach(
              (name, value) ->
                  unset.removeIf(each -> each.equals(name) && !value.equals(defaults.get(name))));
    }

    assertTrue(
        defaults
            .keySet()
            .containsAll(List.of("problem.root", "search.engine.master", "destination.overwrite")));
    assertEquals(
        Set.of(), unset, "add these to a file of tests/specification, and to every surface");
  }

  @Test
  void aSpecificationIsWrittenBackAsItWasRead() throws IOException {
    for (String task : TASKS) {
      assertEquals(text(task), GenerationWriter.write(compile(task), folder));
    }
  }

  @Test
  void theJavaApiCanAskForThem() throws IOException {
    assertEquals(text("resembling"), resembling().toScript(folder, at("out")));
    assertEquals(
        text("breaking"),
        Domain.load(at("library.ecore"), at("library.vql"))
            .generator()
            .nodes(20)
            .violate("ownSequel")
            .format(ModelFormat.JSON)
            .toScript(folder, at("out")));
  }

  @Test
  void theShellCanAskForThem() throws Exception {
    assertPrints(
        "resembling",
        """
        @library.ecore|@shop.ecore|--constraints|@library.vql|--use|package library excluding { Loan }
        --exclude|Book.sequel|--enforce|package library.rules excluding { oddAge }|--start|@starts
        --start-except|@starts/old.xmi|--root|Library|--nodes|8..12|--scope|Shelf=1..*|--scope|Member+=1
        --scope|#int={100,200}|--objective|cost { oddAge = 1 } <= 5|--like|@samples|--guide|od
        --representatives|2|--solver|graph|--count|2|--runs|2|--seed|7|--coverage|--engine|spark
        --master|local[1]|--runtime|600|--memory|100000|--log-level|normal|--diversity-range|2
        --ignore-attributes|Library.name=*|--optional-constraints|--allow-violations|--extension|library
        --xmi-ids|--out|@out|--report|@records/report.html|--log|@records/log.txt|--debug|@records/debug
        --statistics|@records/runs.csv|--overwrite""");
    assertPrints(
        "breaking",
        "@library.ecore|--constraints|@library.vql|--nodes|20|--violate|ownSequel|--format|json|--out|@out");
  }

  @Test
  void aSavedTaskWritesWhatItsGeneratorWrites() throws IOException {
    GenerationResult direct = resembling().writeTo(at("direct"));
    Run scripted = Run.verisim("run", at("resembling.vsconfig"));

    assertEquals(0, scripted.status(), scripted.err());
    assertEquals(4, direct.models().size());
    assertTrue(Files.exists(at("out/run2/2_2.library")));
    assertEquals(Folders.contents(at("direct")), Folders.contents(at("out")));
  }

  @Test
  void namesThatAreNoIdentifiersSurviveSaving() throws IOException {
    Files.writeString(
        at("odd.ecore"), Files.readString(at("shop.ecore")).replace("\"Shop\"", "\"Corner-Shop\""));
    Generator generator = Domain.load(at("odd.ecore")).generator().root("Corner-Shop");
    Files.writeString(at("odd.vsconfig"), generator.toScript(folder, at("out")));

    assertEquals("Corner-Shop", compile("odd").problem().root().toString());
  }

  @Test
  void anEntryCannotSmuggleInAnotherKey() {
    Generator generator = Domain.load(at("shop.ecore")).generator();

    assertThrows(
        InvalidInputException.class, () -> generator.scope("#node = 1 } seed = 5 config = {"));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> generator.objective("cheap"))
            .getMessage()
            .startsWith("'cheap' is not an objective"));
  }

  private Generator resembling() {
    return Domain.builder()
        .metamodel(at("library.ecore"))
        .metamodel(at("shop.ecore"))
        .constraints(at("library.vql"))
        .load()
        .generator()
        .use("package library excluding { Loan }")
        .exclude("Book.sequel")
        .enforce("package library.rules excluding { oddAge }")
        .addStart(at("starts"), at("starts/old.xmi"))
        .root("Library")
        .nodes(Range.between(8, 12))
        .scope("Shelf", Range.atLeast(1))
        .scope("#<Member> += 1, #int = { 100, 200 }")
        .objective("cost { oddAge = 1 } <= 5")
        .like(at("samples"))
        .guide(Guide.OD)
        .representatives(2)
        .solver(SolverKind.GRAPH)
        .count(2)
        .runs(2)
        .seed(7)
        .proveCoverageGaps(true)
        .engine(Engine.spark("local[1]"))
        .secondsPerRun(600)
        .megabytesPerRun(100_000)
        .logLevel(LogDetail.NORMAL)
        .diversityRange(2)
        .ignoreAttributes("Library.name=*")
        .optionalConstraints(true)
        .allowViolations(true)
        .extension("library")
        .xmiIds(true)
        .report(at("records/report.html"))
        .log(at("records/log.txt"))
        .debug(at("records/debug"))
        .statistics(at("records/runs.csv"))
        .overwrite(true);
  }

  /** The arguments stand between bars or line ends, and {@code @} marks a file of the folder. */
  private void assertPrints(String task, String arguments) throws IOException {
    Stream<Object> words =
        Stream.of(arguments.split("[|\n]"))
            .map(word -> word.startsWith("@") ? at(word.substring(1)) : word);
    Run run = Run.verisim(Stream.concat(Stream.of("generate", "--print-task"), words).toArray());

    String toFolder =
        Path.of("").toAbsolutePath().relativize(folder).toString().replace('\\', '/') + "/";
    assertEquals(
        text(task).lines().toList(), run.out().replace(toFolder, "").lines().toList(), run.err());
  }

  private GenerationSpec compile(String task) {
    Path file = at(task + ".vsconfig");
    CompiledTasks compiled =
        TaskCompiler.compile(
            VsConfigReader.read(file).requireValid(Progress.NONE),
            file,
            WorkspaceRegistry.NONE,
            TaskOverrides.NONE,
            Progress.NONE);
    assertEquals(List.of(), compiled.errors());
    return (GenerationSpec) compiled.specs().get(0);
  }

  /** The value of each component by its path, without the places at which it was written. */
  private static Map<String, String> components(GenerationSpec spec)
      throws ReflectiveOperationException {
    Map<String, String> values = new TreeMap<>();
    walk("", spec, values);
    values.remove("origin");
    return values;
  }

  private static void walk(String path, Record part, Map<String, String> values)
      throws ReflectiveOperationException {
    for (RecordComponent component : part.getClass().getRecordComponents()) {
      Object value = component.getAccessor().invoke(part);
      if (value instanceof Record inner
          && component.getType().getSimpleName().matches(".*Spec|Destination")) {
        walk(path + component.getName() + ".", inner, values);
      } else {
        values.put(
            path + component.getName(),
            String.valueOf(value instanceof Located<?> located ? located.value() : value));
      }
    }
  }

  private String text(String task) throws IOException {
    return Files.readString(at(task + ".vsconfig"));
  }

  private Path at(String name) {
    return folder.resolve(name);
  }
}
