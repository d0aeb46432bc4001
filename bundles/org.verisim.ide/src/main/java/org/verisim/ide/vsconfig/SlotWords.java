package org.verisim.ide.vsconfig;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.api.internal.script.dataset.Arguments;
import org.verisim.api.internal.script.settings.SettingKey;
import org.verisim.base.Location;
import org.verisim.dataset.plan.Catalog;
import org.verisim.dataset.plan.Signature;
import org.verisim.ide.results.Explanation;
import org.verisim.ide.results.Kind;
import org.verisim.ide.text.Proposals;
import org.verisim.syntax.Document;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;

/** Proposes and explains the words of digraph, ontology and dataset tasks. */
record SlotWords(Document<?> document) {
  private static final Map<String, String> KEYWORDS =
      Map.ofEntries(
          Map.entry("generate", "A task that makes models of a metamodel."),
          Map.entry(
              "digraph",
              "A task that makes sparse digraphs: of a size, like a sample, or as its next versions."),
          Map.entry(
              "ontology", "A task that makes an OWL schema and facts that are consistent with it."),
          Map.entry("dataset", "A task that makes a property graph in a schema of your own."),
          Map.entry("node", "A node type: node Person { name: string }"),
          Map.entry(
              "edge",
              "An edge type: edge owns: Person -> Car { ... }, or with -- if it has no direction."),
          Map.entry(
              "type",
              "A type to use by name, perhaps with a generator: type Age: integer(0..120) = normal(40, 15)"),
          Map.entry(
              "optional",
              "The property has no value in a share of the rows: optional(25%), or else 10%."),
          Map.entry("unique", "No two rows have the same value."),
          Map.entry(
              "match",
              "How the values at the two ends go together: match source.city == target.city in 70%, or match source.a, target.b { [x, y]: weight }"),
          Map.entry(
              "require",
              "A comparison that holds in every row: require source.born < target.released"));

  static String help(String keyword) {
    return KEYWORDS.getOrDefault(keyword, "");
  }

  /** Proposes all that fits a slot, but for paths. */
  void propose(Slot slot, Proposals proposals) {
    Block block = slot.block();
    slot.choices().forEach(choice -> proposals.word(choice, slot.role().kind, ""));
    switch (slot.role()) {
      case KEYWORD, KEY, PROPERTY -> {
        block.sort.keywords.forEach(word -> proposals.word(word, Kind.KEYWORD, "", help(word)));
        block.sort.keys.forEach(key -> proposals.word(key.name(), Kind.KEY, "", key.help()));
      }
      case TYPE -> declared(block.task.types, Kind.CLASS, proposals);
      case NODE_TYPE -> declared(block.task.nodeNames, Kind.CLASS, proposals);
      case REFERENCE -> declared(block.references(), Kind.FEATURE, proposals);
      default -> {}
    }
    for (Signature each : slot.role().signatures()) {
      proposals.word(each.name(), slot.role().kind, parameters(each), help(each));
    }
    Signature call = slot.call();
    if (call != null) {
      Arguments.shorthand(call)
          .ifPresent(name -> proposals.word(name, Kind.KEY, "=", shorthandHelp(name)));
      call.parameters()
          .forEach(each -> proposals.word(each.name(), Kind.KEY, "=", each.description()));
    }
  }

  private void declared(Map<String, Token> names, Kind kind, Proposals proposals) {
    names.forEach(
        (name, token) -> {
          // A declaration that is being typed can lack its name.
          if (!name.isEmpty()) {
            proposals.dottedName(name, kind, "", line(token));
          }
        });
  }

  Optional<Explanation> explain(Slot slot, String word, Span span) {
    Block block = slot.block();
    Optional<Explanation> builtIn =
        Catalog.find(slot.role().signatures(), word)
            .map(found -> plain(span, word + parameters(found), help(found)));
    return switch (slot.role()) {
      case TASK, KEYWORD ->
          Optional.ofNullable(KEYWORDS.get(word)).map(help -> plain(span, word, help));
      case KEY -> block.key(word).map(key -> plain(span, word, help(key)));
      case PARAMETER ->
          Optional.ofNullable(slot.call()).flatMap(call -> parameter(call, word, span));
      case TYPE -> builtIn.or(() -> link(block.task.types, word, span));
      case NODE_TYPE -> link(block.task.nodeNames, word, span);
      case REFERENCE -> link(block.references(), word, span);
      default -> builtIn;
    };
  }

  private static Optional<Explanation> parameter(Signature call, String name, Span span) {
    return call.parameter(name)
        .map(Signature.Parameter::description)
        .or(() -> Arguments.shorthand(call).filter(name::equals).map(SlotWords::shorthandHelp))
        .map(help -> plain(span, name, help));
  }

  private static String shorthandHelp(String name) {
    return "The " + name + ", as a number or a range such as 1..5.";
  }

  private Optional<Explanation> link(Map<String, Token> names, String word, Span span) {
    return Optional.ofNullable(names.get(word))
        .map(
            token ->
                new Explanation(
                    span, line(token), "", Optional.of(document.location(token.start()))));
  }

  private static Explanation plain(Span span, String title, String text) {
    return new Explanation(span, title, text, Optional.empty());
  }

  /** The line that declares a name. */
  private String line(Token name) {
    Location place = document.location(name.start());
    String rest = document.text().substring(document.lines().offset(place.line(), 1));
    return rest.lines().findFirst().orElse("").replaceFirst("\\s*\\{\\s*$", "").strip();
  }

  private static String help(SettingKey key) {
    List<String> choices = key.choices();
    return key.help() + (choices.isEmpty() ? "" : "\nOne of: " + String.join(", ", choices));
  }

  private static String help(Signature signature) {
    return signature.description()
        + signature.parameters().stream()
            .map(each -> "\n" + each.name() + ": " + each.description())
            .collect(Collectors.joining());
  }

  private static String parameters(Signature signature) {
    return signature.parameters().isEmpty()
        ? ""
        : signature.parameters().stream()
            .map(each -> each.name() + (each.required() ? "" : "?"))
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
