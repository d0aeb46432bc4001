package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verisim.tasks.read.VsConfigReader;
import picocli.CommandLine;

/** Holds the README, the docs and the examples of {@code --help} to the product. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ *(?:\\$ )?(?:\\./)?verisim (.*)$");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\n(.*?)^```$");
  private static final Pattern TASK =
      Pattern.compile("(?m)^(generate|digraph|ontology|dataset \\w+) \\{");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(Path.of("README.md")), Checkout.files("docs", ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Path file = Checkout.ROOT.resolve(page);
    for (MatchResult link : LINK.matcher(Files.readString(file)).results().toList()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertTrue(Files.exists(target), link.group());
      assertTrue(link.group(2) == null || anchors(target).contains(link.group(2)), link.group());
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsParseAndTheirExamplesExist(Path page) throws IOException {
    assertCommandsParse(Files.readString(Checkout.ROOT.resolve(page)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void tasksHaveNoErrors(Path page) throws IOException {
    for (MatchResult block :
        BLOCK.matcher(Files.readString(Checkout.ROOT.resolve(page))).results().toList()) {
      if (TASK.matcher(block.group(1)).find()) {
        assertEquals(List.of(), VsConfigReader.read(page.toString(), block.group(1)).diagnostics());
      }
    }
  }

  @Test
  void everyCommandShowsAnExampleThatParses() {
    for (CommandLine command : commands(Main.parser()).toList()) {
      String footer = String.join("\n", command.getCommandSpec().usageMessage().footer());
      assertTrue(footer.contains("verisim "), command.getCommandName());
      assertCommandsParse(footer);
    }
  }

  @Test
  void everyOptionIsDocumentedAndEveryPageListed() throws IOException {
    StringBuilder manual = new StringBuilder();
    String readme = Files.readString(Checkout.ROOT.resolve("README.md"));
    for (Path page : Checkout.files("docs", ".md")) {
      manual.append(Files.readString(Checkout.ROOT.resolve(page)));
      assertTrue(readme.contains("docs/" + page.getFileName()), page + " is not in the README");
    }
    assertEquals(
        List.of(),
        commands(Main.parser())
            .flatMap(command -> command.getCommandSpec().options().stream())
            .filter(option -> !option.hidden() && !option.usageHelp() && !option.versionHelp())
            .map(option -> option.longestName())
            .filter(name -> manual.indexOf(name) < 0)
            .distinct()
            .toList());
  }

  static Stream<CommandLine> commands(CommandLine line) {
    return Stream.concat(
        Stream.of(line), line.getSubcommands().values().stream().flatMap(ManualTest::commands));
  }

  private static void assertCommandsParse(String text) {
    for (MatchResult command : COMMAND.matcher(text.replace("\\\n", " ")).results().toList()) {
      String call = command.group(1).replaceFirst(" +[#|>].*", "");
      // A synopsis has brackets or dots, and a script has variables.
      if (Stream.of("[", "...", "$").noneMatch(call::contains)) {
        String[] words =
            WORD.matcher(call)
                .results()
                .map(word -> word.group(word.group(3) != null ? 3 : word.group(2) != null ? 2 : 1))
                .toArray(String[]::new);
        assertDoesNotThrow(() -> Main.parser(words).parseArgs(words), call);
        Stream.of(words)
            .filter(word -> word.startsWith("examples/"))
            .forEach(word -> assertTrue(Files.exists(Checkout.ROOT.resolve(word)), word));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }
}
