package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the bundles to docs/architecture.md. It reads sources, so that it sees the Eclipse bundles
 * too.
 */
class ArchitectureTest {
  private static final Path BUNDLES = Checkout.ROOT.resolve("bundles");
  private static final String PREFIX = "org.verisim.";

  /** A row of the table of bundles: the name, and what it may use besides {@code base}. */
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\|[a-z ]*\\| `([a-z.]+)` \\|[^|]*\\|([^|]*)\\|$");

  private static final Map<String, String> FRAMEWORKS =
      Map.of(
          "org.eclipse.emf.", "EMF",
          "org.eclipse.xtext.", "Xtext",
          "org.eclipse.core.", "Eclipse",
          "org.eclipse.jface.", "Eclipse",
          "org.eclipse.swt.", "Eclipse",
          "org.eclipse.ui.", "Eclipse");

  private static final Pattern IMPORT =
      Pattern.compile("^import (?:static )?([\\w.]+)", Pattern.MULTILINE);

  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern OWN_CLASS =
      Pattern.compile("\\b(org\\.verisim(?:\\.[a-z]\\w*)+)\\.[A-Z]\\w*");

  private final Map<String, List<String>> allowed = new LinkedHashMap<>();

  ArchitectureTest() throws IOException {
    ROW.matcher(Files.readString(Checkout.ROOT.resolve("docs/architecture.md")))
        .results()
        .forEach(
            row ->
                allowed.put(row.group(1), List.of((row.group(1) + row.group(2)).split("[, ]+"))));
  }

  @Test
  void theManualListsEveryBundleBelowAllThatItUses() throws IOException {
    List<String> order = List.copyOf(allowed.keySet());
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      assertEquals(
          folders
              .filter(folder -> Files.exists(folder.resolve("pom.xml")))
              .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
              .sorted()
              .toList(),
          order.stream().sorted().toList());
    }
    allowed.forEach(
        (bundle, uses) ->
            uses.forEach(
                used ->
                    assertTrue(
                        order.indexOf(used) <= order.indexOf(bundle), bundle + " uses " + used)));
  }

  @Test
  void everyBundleUsesOnlyWhatItsLayerAllows() throws IOException {
    List<String> offences = new ArrayList<>();
    List<Path> sources = sources();
    for (Path source : sources) {
      String bundle = BUNDLES.relativize(source).getName(0).toString().substring(PREFIX.length());

      forbidden(bundle, Files.readString(source))
          .forEach(name -> offences.add(bundle + ": " + source.getFileName() + " uses " + name));
    }

    assertTrue(sources.size() > 100, "the sources were not found");
    assertEquals(List.of(), offences);
  }

  @Test
  void noPackagesFormACycle() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path source : sources()) {
      addUses(Files.readString(source), uses);
    }

    assertTrue(uses.size() > 50, "the packages were not found");
    assertEquals(List.of(), inCycles(uses));
  }

  @Test
  void theApiHoldsOnePackage() throws IOException {
    Path api = BUNDLES.resolve("org.verisim.api");

    assertEquals(
        List.of(api.resolve("src/main/java/org/verisim/api")),
        sources().stream()
            .filter(file -> file.startsWith(api))
            .map(Path::getParent)
            .distinct()
            .toList());
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    Set<String> seen = new HashSet<>();

    // Both main classes are called by their names from outside.
    assertEquals(
        List.of("Main.java"),
        sources().stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> !name.equals("package-info.java") && !seen.add(name))
            .toList());
  }

  @Test
  void cyclesAreNoticed() {
    Map<String, Set<String>> uses = new TreeMap<>();
    addUses("package org.verisim.a;\nimport org.verisim.b.B;", uses);
    addUses("package org.verisim.b;\nimport org.verisim.c.C;", uses);
    addUses("package org.verisim.c;\nclass C { String s = \"org.verisim.a.A\"; }", uses);
    assertEquals(List.of(), inCycles(uses));

    addUses("package org.verisim.c;\nclass D { org.verisim.b.B b; }", uses);
    assertEquals(List.of("org.verisim.b", "org.verisim.c"), inCycles(uses));
  }

  private static void addUses(String source, Map<String, Set<String>> uses) {
    String own = PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
    OWN_CLASS
        .matcher(withoutTexts(source))
        .results()
        .map(name -> name.group(1))
        .filter(used -> !used.equals(own))
        .forEach(uses.computeIfAbsent(own, key -> new HashSet<>())::add);
  }

  private static String withoutTexts(String source) {
    return source.replaceAll("\"[^\"\\n]*\"", "");
  }

  /** The packages that reach themselves. */
  private static List<String> inCycles(Map<String, Set<String>> uses) {
    List<String> cyclic = new ArrayList<>();
    for (String start : uses.keySet()) {
      Set<String> reached = new HashSet<>();
      Deque<String> open = new ArrayDeque<>(List.of(start));
      while (!open.isEmpty()) {
        uses.getOrDefault(open.remove(), Set.of()).stream().filter(reached::add).forEach(open::add);
      }
      if (reached.contains(start)) {
        cyclic.add(start);
      }
    }
    return cyclic;
  }

  @Test
  void offencesAreNoticed() {
    assertEquals(1, forbidden("ui", "import org.verisim.api.internal.Anything;").size());
    assertEquals(1, forbidden("solver", "class A { org.verisim.emf.Metamodel m; }").size());
    assertEquals(1, forbidden("solver", "import org.eclipse.emf.ecore.EObject;").size());
    assertEquals(1, forbidden("solver", "import org.verisim.solver.sat.Anything;").size());
    assertEquals(1, forbidden("ui", "import org.verisim.run.series.ModelSeries;").size());
  }

  private List<String> forbidden(String bundle, String source) {
    return Stream.concat(
            IMPORT.matcher(source).results().map(match -> match.group(1)),
            OWN_CLASS.matcher(withoutTexts(source)).results().map(MatchResult::group))
        .filter(
            name ->
                !mayUse(bundle, ownerOf(name))
                    || (name.startsWith(PREFIX)
                        && name.contains(".internal.")
                        && !ownerOf(name).equals(bundle)))
        .distinct()
        .toList();
  }

  private boolean mayUse(String bundle, String owner) {
    return owner.isEmpty() || owner.equals("base") || allowed.get(bundle).contains(owner);
  }

  /** The bundle or framework that a class belongs to; empty for other libraries. */
  private String ownerOf(String className) {
    if (!className.startsWith(PREFIX)) {
      return FRAMEWORKS.keySet().stream()
          .filter(className::startsWith)
          .map(FRAMEWORKS::get)
          .findAny()
          .orElse("");
    }
    return allowed.keySet().stream()
        .filter(bundle -> className.startsWith(PREFIX + bundle + "."))
        .max(Comparator.comparing(String::length))
        .orElse(className);
  }

  private static List<Path> sources() throws IOException {
    try (Stream<Path> all = Files.walk(BUNDLES)) {
      return all.filter(file -> file.toString().endsWith(".java"))
          .filter(file -> BUNDLES.relativize(file).getName(1).toString().equals("src"))
          .filter(file -> !BUNDLES.relativize(file).getName(2).toString().equals("test"))
          .toList();
    }
  }
}
