package org.verisim.ide.vql;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verisim.graph.schema.NodeType;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.ElementDescriptions;
import org.verisim.ide.text.ProposalCollector;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.syntax.ExpectedToken;
import org.verisim.syntax.LexerToken;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.compile.BuiltInTypes;
import org.verisim.vql.compile.PatternAnnotations;
import org.verisim.vql.compile.PatternSymbol;
import org.verisim.vql.compile.TypeScope;
import org.verisim.vql.compile.VariableType;
import org.verisim.vql.compile.VqlFunctions;

/** Proposes what the grammar expects at the caret, with the names that would resolve there. */
final class QueryCompleter {
  private final ProposalCollector proposals;
  private final VisibleTokens before;
  private final QueryContext context;
  private final TypeScope types;
  private final Supplier<Map<String, String>> namespaces;

  QueryCompleter(
      ProposalCollector proposals, QueryContext context, Supplier<Map<String, String>> namespaces) {
    this.proposals = proposals;
    this.before = proposals.before();
    this.context = context;
    this.types = context.source.types();
    this.namespaces = namespaces;
  }

  List<CompletionProposal> complete() {
    List<ExpectedToken> expected = expected();
    Map<String, Runnable> proposers = new LinkedHashMap<>();
    proposers.put(
        "PackageImport.uri",
        () ->
            namespaces
                .get()
                .forEach((uri, origin) -> proposals.string(uri, TextKind.PACKAGE, origin, "")));
    proposers.put(
        "Annotation.name",
        () ->
            List.of(PatternAnnotations.CONSTRAINT, PatternAnnotations.FEATURE)
                .forEach(
                    name -> proposals.word(name, TextKind.ANNOTATION, "", QueryWords.help(name))));
    proposers.put("Setting.name", this::settings);
    proposers.put("Text.value", this::severities);
    proposers.put("PatternCall.name", this::patterns);
    proposers.put("PatternImport.name", this::importablePatterns);
    proposers.put("PathCall.features", this::features);
    proposers.put("EnumValue.literal", this::literals);
    proposers.put("ModelType.name", this::types);
    proposers.put(
        "JavaType.name",
        () ->
            BuiltInTypes.javaNames().forEach(name -> proposals.word(name, TextKind.CLASS, "java")));
    proposers.put("Variable.name", this::variables);
    proposers.put("Word.name", this::operands);
    proposers.put("Selection.name", this::members);
    proposers.put("EnumValue.enumeration", this::enumerations);
    proposers.put("Aggregation.function", this::aggregators);
    proposals.fill(expected, proposers);
    proposals.keywords(
        expected.stream()
            .filter(each -> !each.symbol().equals("'new'") && !each.rule().equals("JavaImport"))
            .toList());
    return proposals.ranked();
  }

  /** After an earlier syntax error, it goes by the current pattern or statement alone. */
  private List<ExpectedToken> expected() {
    List<LexerToken> code = before.code();
    List<LexerToken> statement = new ArrayList<>(VqlSyntax.LANGUAGE.tokens("pattern p() {"));
    statement.addAll(
        code.subList(before.lastIndex(token -> token.is(";") || token.is("{")) + 1, code.size()));
    return Stream.of(code, code.subList(Math.max(0, patternStart()), code.size()), statement)
        .map(VqlSyntax.LANGUAGE::expectedAfter)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private int patternStart() {
    return before.lastIndex(token -> token.is("pattern"));
  }

  private void settings() {
    boolean feature =
        before
            .get(before.lastIndex(token -> token.is("@")) + 1)
            .text()
            .equals(PatternAnnotations.FEATURE);
    (feature ? List.of("feature") : List.of("message", "severity", "key"))
        .forEach(name -> proposals.word(name, TextKind.KEY, ""));
  }

  private void aggregators() {
    if (before.back(0).is("==")) {
      QueryWords.AGGREGATORS.forEach(
          name -> proposals.word(name, TextKind.KEYWORD, "", QueryWords.help(name)));
    }
  }

  private void severities() {
    if (before.back(1).text().equals("severity")) {
      List.of("error", "warning", "info")
          .forEach(name -> proposals.string(name, TextKind.VALUE, "", ""));
    }
  }

  private void patterns() {
    String own = before.get(patternStart() + 1).text();
    context
        .program
        .patterns()
        .callableFrom(context.source)
        .forEach(
            (name, symbol) -> {
              if (!name.equals(own)) {
                propose(name, symbol);
              }
            });
  }

  private void importablePatterns() {
    context.program.patterns().callableFrom(context.source).values().stream()
        .filter(symbol -> !symbol.source().packageName().equals(context.source.packageName()))
        .forEach(symbol -> propose(symbol.qualifiedName(), symbol));
  }

  private void propose(String name, PatternSymbol symbol) {
    proposals.dottedName(
        name,
        ElementDescriptions.kindOf(symbol.definition()),
        symbol.signature().substring(symbol.name().length()),
        ElementDescriptions.help(symbol));
  }

  private void types() {
    String alias = before.back(0).is("::") ? before.back(1).text() : null;
    if (alias != null && !types.aliases().contains(alias)) {
      return;
    }
    boolean declares = before.back(0).is(":");
    for (VariableType type : types.all()) {
      NodeType nodeType = type instanceof VariableType.Node node ? node.nodeType() : null;
      if (types.isIn(alias, type) && nodeType != null) {
        proposals.word(
            type.name(),
            TextKind.CLASS,
            nodeType.packageName(),
            ElementDescriptions.featuresOf(nodeType));
      } else if (types.isIn(alias, type) && declares) {
        proposals.word(type.name(), TextKind.VALUE, type.toString());
      }
    }
    if (alias == null) {
      types.aliases().forEach(name -> proposals.word(name, TextKind.PACKAGE, ""));
    }
  }

  private void features() {
    int first = 1;
    while (before.back(first + 1).is(".")) {
      first += 2;
    }
    String alias = before.back(first + 1).is("::") ? before.back(first + 2).text() : null;
    List<VariableType> reached = types.named(alias, name(first));
    for (int step = first - 2; step > 0; step -= 2) {
      String name = name(step);
      reached =
          reached.stream()
              .flatMap(type -> type.features().stream())
              .filter(each -> each.name().equals(name))
              .map(VariableType::of)
              .toList();
    }
    reached.stream()
        .flatMap(type -> type.features().stream())
        .forEach(
            feature ->
                proposals.word(
                    feature.name(), TextKind.FEATURE, ElementDescriptions.typeOf(feature)));
  }

  private String name(int stepsBack) {
    return before.back(stepsBack).text().replace("^", "");
  }

  private void enumerations() {
    types.enumerations().forEach(type -> proposals.word(type.name(), TextKind.VALUE, "enum"));
  }

  private void literals() {
    for (VariableType.Data type : types.enumerations()) {
      if (!before.back(1).isWord() || type.name().equals(name(1))) {
        type.dataType()
            .choices()
            .forEach(
                literal -> proposals.word(literal.toString(), TextKind.ENUM_LITERAL, type.name()));
      }
    }
  }

  /** The parameters, and the variables of the current body so far. */
  private void variables() {
    int body = before.lastIndex(token -> token.is("{"));
    boolean inHead = true;
    for (int i = patternStart(); i >= 0 && i < before.size(); i++) {
      LexerToken token = before.get(i);
      inHead &= !token.is("{");
      if ((inHead || i > body)
          && token.kind() == LexerToken.Kind.NAME
          && !token.text().startsWith("_")
          && QueryWords.kind(before, i).isEmpty()) {
        proposals.word(
            token.text(), TextKind.VARIABLE, before.get(i + 1).is(":") ? declaredType(i + 2) : "");
      }
    }
  }

  private String declaredType(int index) {
    return before.get(before.get(index).is("java") ? index + 1 : index).text();
  }

  private void operands() {
    variables();
    proposals.word("Math", TextKind.CLASS, "java");
    enumerations();
  }

  private void members() {
    if (types.enumerations().stream().anyMatch(type -> type.name().equals(name(1)))) {
      literals();
    } else {
      List<String> ofClass = VqlFunctions.membersOf(name(1));
      (ofClass.isEmpty() ? VqlFunctions.membersOf("") : ofClass)
          .forEach(name -> proposals.word(name, TextKind.FUNCTION, ""));
    }
  }
}
