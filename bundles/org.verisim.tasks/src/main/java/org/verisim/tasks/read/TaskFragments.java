package org.verisim.tasks.read;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.run.spec.ElementName;
import org.verisim.run.spec.IgnoredAttribute;
import org.verisim.run.spec.NameSelection;
import org.verisim.run.spec.Objective;
import org.verisim.run.spec.PatternName;
import org.verisim.tasks.script.GenerateTask;
import org.verisim.tasks.script.TaskText;
import org.verisim.vsconfig.ast.GenerateNode;

/**
 * Reads pieces of a {@code generate} task, for the flags and calls that take them in the language's
 * own syntax. Each method takes what would stand between a block's braces.
 */
public final class TaskFragments {
  private TaskFragments() {}

  public static List<NameSelection<ElementName>> vocabulary(String entries) {
    return read(
            "metamodel",
            entries,
            entries,
            "a part of the metamodel, such as 'package shop excluding { Order }'")
        .domain()
        .metamodel();
  }

  /** An empty text chooses none. */
  public static List<NameSelection<PatternName>> constraints(String entries) {
    return entries.isBlank()
        ? List.of()
        : Objects.requireNonNull(
            read(
                    "constraints",
                    entries,
                    entries,
                    "a choice of constraints, such as 'package rules excluding { noLoop }'")
                .domain()
                .constraints());
  }

  /** The scopes on objects and on values. */
  public static GenerateTask scopes(String entries) {
    return read(
        "scope", entries, entries, "a scope, such as '#<Order> += 5..20' or '#int = { 1, 2 }'");
  }

  public static List<Objective> objectives(String entries) {
    return read(
            "objectives", entries, entries, "an objective, such as 'minimize cost { server = 5 }'")
        .objectives();
  }

  public static List<IgnoredAttribute> ignoredAttributes(String list) {
    return read(
            "config",
            "\"ignored-attributes\" = " + TaskText.quoted(list),
            list,
            "a list of attributes, such as 'Order.id=*'")
        .options()
        .ignoredAttributes();
  }

  private static GenerateTask read(String key, String entries, String typed, String expected) {
    ReadResult result = VsConfigReader.read("", "generate { " + key + " = { " + entries + "\n} }");
    Optional<String> fault =
        result.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .map(each -> " (" + each.message() + ")")
            .findFirst();
    // A brace too many would end the block, and let the text set other keys.
    if (fault.isPresent()
        || result.script().tasks().size() != 1
        || !(result.document().root().getTasks().get(0) instanceof GenerateNode node
            && node.getEntries().size() == 1)) {
      throw new InputException(
          Location.NOWHERE, "'" + typed + "' is not " + expected + fault.orElse(""));
    }
    return result.script().tasks(GenerateTask.class).get(0);
  }
}
