package org.verisim.ide.vsconfig;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.verisim.base.Location;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.CallSignature;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.ProposalCollector;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.tasks.dataset.ArgumentBinder;
import org.verisim.tasks.settings.SettingKey;

/** Proposes and explains the words of digraph, ontology and dataset tasks. */
record SlotWords(ParsedDocument<?> document) {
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
  void propose(SyntaxSlot slot, ProposalCollector proposals) {
    SettingsBlock block = slot.block();
    slot.choices().forEach(choice -> proposals.word(choice, slot.role().kind, ""));
    switch (slot.role()) {
      case KEYWORD, KEY, PROPERTY -> {
        block.sort.keywords.forEach(word -> proposals.word(word, TextKind.KEYWORD, "", help(word)));
        block.sort.keys.forEach(key -> proposals.word(key.name(), TextKind.KEY, "", key.help()));
      }
      case TYPE -> declared(block.task.types, TextKind.CLASS, proposals);
      case NODE_TYPE -> declared(block.task.nodeNames, TextKind.CLASS, proposals);
      case REFERENCE -> declared(block.references(), TextKind.FEATURE, proposals);
      default -> {}
    }
    for (CallSignature each : slot.role().signatures()) {
      proposals.word(each.name(), slot.role().kind, parameters(each), help(each));
    }
    CallSignature call = slot.call();
    if (call != null) {
      ArgumentBinder.shorthand(call)
          .ifPresent(name -> proposals.word(name, TextKind.KEY, "=", shorthandHelp(name)));
      call.parameters()
          .forEach(each -> proposals.word(each.name(), TextKind.KEY, "=", each.description()));
    }
  }

  private void declared(Map<String, LexerToken> names, TextKind kind, ProposalCollector proposals) {
    names.forEach(
        (name, token) -> {
          // A declaration that is being typed can lack its name.
          if (!name.isEmpty()) {
            proposals.dottedName(name, kind, "", line(token));
          }
        });
  }

  Optional<NameExplanation> explain(SyntaxSlot slot, String word, TextSpan span) {
    SettingsBlock block = slot.block();
    Optional<NameExplanation> builtIn =
        CallCatalog.find(slot.role().signatures(), word)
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

  private static Optional<NameExplanation> parameter(
      CallSignature call, String name, TextSpan span) {
    return call.parameter(name)
        .map(CallSignature.Parameter::description)
        .or(() -> ArgumentBinder.shorthand(call).filter(name::equals).map(SlotWords::shorthandHelp))
        .map(help -> plain(span, name, help));
  }

  private static String shorthandHelp(String name) {
    return "The " + name + ", as a number or a range such as 1..5.";
  }

  private Optional<NameExplanation> link(
      Map<String, LexerToken> names, String word, TextSpan span) {
    return Optional.ofNullable(names.get(word))
        .map(
            token ->
                new NameExplanation(
                    span, line(token), "", Optional.of(document.location(token.start()))));
  }

  private static NameExplanation plain(TextSpan span, String title, String text) {
    return new NameExplanation(span, title, text, Optional.empty());
  }

  /** The line that declares a name. */
  private String line(LexerToken name) {
    Location place = document.location(name.start());
    String rest = document.text().substring(document.lines().offset(place.line(), 1));
    return rest.lines().findFirst().orElse("").replaceFirst("\\s*\\{\\s*$", "").strip();
  }

  private static String help(SettingKey key) {
    List<String> choices = key.choices();
    return key.help() + (choices.isEmpty() ? "" : "\nOne of: " + String.join(", ", choices));
  }

  private static String help(CallSignature signature) {
    return signature.description()
        + signature.parameters().stream()
            .map(each -> "\n" + each.name() + ": " + each.description())
            .collect(Collectors.joining());
  }

  private static String parameters(CallSignature signature) {
    return signature.parameters().isEmpty()
        ? ""
        : signature.parameters().stream()
            .map(each -> each.name() + (each.required() ? "" : "?"))
            .collect(Collectors.joining(", ", "(", ")"));
  }
}
