package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Compares what programs can rely on with the lists in {@code tests/compatibility}. No line may
 * ever leave a list. {@code -Dverisim.record} adds the new ones.
 */
class PromisesTest {
  private static final Pattern KEYWORD = Pattern.compile("'([a-zA-Z][\\w-]+)'");

  @Test
  void javaApiKeepsEveryMember() throws Exception {
    List<String> members = new ArrayList<>();
    Path sources = Path.of("bundles/org.verisim.api/src/main/java/org/verisim/api");
    for (Path file : Checkout.files(sources.toString(), ".java")) {
      String name = file.getFileName().toString().replace(".java", "");
      if (file.getParent().equals(sources) && !name.equals("package-info")) {
        describe(Class.forName("org.verisim.api." + name), members);
      }
    }
    compare(
        "api.txt",
        members.stream().map(line -> line.replaceAll("org\\.verisim\\.api\\.|java\\.lang\\.", "")));
  }

  @Test
  void commandLineKeepsEveryOptionAndChoice() throws IOException {
    List<String> lines = new ArrayList<>();
    for (CommandLine command : ManualTest.commands(Main.parser()).toList()) {
      String name = command.getCommandSpec().qualifiedName();
      for (OptionSpec option : command.getCommandSpec().options()) {
        Stream.of(option.names()).forEach(spelling -> lines.add(name + " " + spelling));
        for (Object choice :
            Objects.requireNonNullElse(option.type().getEnumConstants(), new Object[0])) {
          lines.add(
              name + " " + option.longestName() + " " + choice.toString().toLowerCase(Locale.ROOT));
        }
      }
    }
    compare("options.txt", lines.stream());
  }

  @Test
  void languagesKeepEveryKeyword() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Path grammar : Checkout.files("bundles", ".xtext")) {
      String language = grammar.getFileName().toString().replace(".xtext", "");
      KEYWORD
          .matcher(Files.readString(Checkout.ROOT.resolve(grammar)))
          .results()
          .forEach(keyword -> lines.add(language + " " + keyword.group(1)));
    }
    compare("keywords.txt", lines.stream());
  }

  private static void describe(Class<?> type, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    lines.add(
        type.getName()
            + ": "
            + type.toGenericString()
            + (type.isInterface() ? "" : " extends " + type.getSuperclass().getName()));
    Stream.of(type.getInterfaces())
        .forEach(face -> lines.add(type.getName() + ": implements " + face.getName()));
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> lines.add(line(type, member.toGenericString())));
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .forEach(field -> lines.add(line(type, field.toGenericString())));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
  }

  private static String line(Class<?> owner, String member) {
    return owner.getName() + ": " + member.replace(owner.getName() + ".", "");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void compare(String list, Stream<String> lines) throws IOException {
    Path file = Checkout.ROOT.resolve("tests/compatibility").resolve(list);
    Set<String> present = lines.collect(Collectors.toCollection(TreeSet::new));
    Set<String> promised = new TreeSet<>(Files.readAllLines(file));
    assertEquals(
        List.of(),
        promised.stream().filter(line -> !present.contains(line)).toList(),
        "these are promised in " + file + "; keep them");
    if (Boolean.getBoolean("verisim.record")) {
      Files.writeString(file, String.join("\n", present) + "\n");
    } else {
      present.removeAll(promised);
      assertEquals(
          Set.of(), present, "to promise these for ever, run this test with -Dverisim.record");
    }
  }
}
