package org.verisim.ide.vql;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.ProblemReport;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.ElementDescriptions;
import org.verisim.ide.text.ProposalCollector;
import org.verisim.ide.text.TextAnalysis;
import org.verisim.syntax.LexerToken;
import org.verisim.syntax.ParsedDocument;
import org.verisim.syntax.TextSpan;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.AstPackage.Literals;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.NameMention;
import org.verisim.vql.compile.PatternSymbol;
import org.verisim.vql.compile.VariableType;

/** The services for the text of a .vql file. */
public final class QueryAnalysis extends TextAnalysis {
  private @Nullable ParsedDocument<QueryFile> document;
  private @Nullable QueryContext context;

  public QueryAnalysis(Path file, String text, NearbyFiles catalog) {
    super(VqlSyntax.LANGUAGE, file, text, catalog);
  }

  private ParsedDocument<QueryFile> document() {
    if (document == null) {
      document = VqlSyntax.LANGUAGE.parse(file.toString(), text);
    }
    return document;
  }

  private QueryContext context() {
    if (context == null) {
      context = new QueryContext(file, document(), catalog);
    }
    return context;
  }

  @Override
  public List<HighlightedRange> highlights() {
    return tokens().highlights(index -> QueryWords.kind(tokens(), index));
  }

  @Override
  public List<CompletionProposal> completions(int offset) {
    ProposalCollector proposals = new ProposalCollector(VqlSyntax.LANGUAGE, text, offset, "_");
    if (proposals.inComment()) {
      return List.of();
    }
    // The parser stops at an unfinished pattern, and would miss those below it.
    QueryContext names =
        document().syntaxErrors().isEmpty()
            ? context()
            : new QueryContext(
                file, VqlSyntax.LANGUAGE.parse(file.toString(), withoutPatternAt(offset)), catalog);
    return new QueryCompleter(proposals, names, () -> catalog.importable(file)).complete();
  }

  private String withoutPatternAt(int offset) {
    int first = tokens().lastIndex(token -> token.is("pattern") && token.start() < offset);
    if (first < 0) {
      return text;
    }
    int end =
        tokens().code().stream()
            .filter(token -> token.start() >= offset && (token.is("pattern") || token.is("@")))
            .mapToInt(LexerToken::start)
            .findFirst()
            .orElse(text.length());
    return text.substring(0, tokens().get(first).start())
        + "pattern "
        + tokens().get(first + 1).text()
        + "() {} "
        + text.substring(end);
  }

  @Override
  public ProblemReport report() {
    return report(context().diagnostics(), context().inputs);
  }

  @Override
  public Optional<NameExplanation> explain(int offset) {
    for (Map.Entry<PackageImport, Path> each : context().imported.entrySet()) {
      TextSpan span = document().span(each.getKey(), Literals.PACKAGE_IMPORT__URI);
      if (span.touches(offset) && !each.getValue().equals(NearbyFiles.ECORE)) {
        return Optional.of(
            new NameExplanation(
                span,
                "package in " + each.getValue().getFileName(),
                each.getValue().toString(),
                Optional.of(Location.of(each.getValue()))));
      }
    }
    return context().source.mentions().stream()
        .filter(mention -> mention.span().touches(offset))
        .findFirst()
        .map(mention -> explain(mention.span(), mention.meaning()))
        .or(() -> explainKeyword(offset));
  }

  private NameExplanation explain(TextSpan span, Object meaning) {
    if (meaning instanceof Feature feature) {
      return ElementDescriptions.of(span, feature);
    } else if (meaning instanceof PatternSymbol pattern) {
      return ElementDescriptions.of(span, pattern);
    } else if (meaning instanceof NameMention.Local local) {
      return new NameExplanation(
          span, local.name() + ": " + local.type().name(), "", Optional.of(local.origin()));
    } else if (meaning instanceof EnumLiteral literal) {
      String owner = literal.enumeration().replaceFirst(".*::", "");
      return new NameExplanation(
          span,
          owner + "::" + literal.name(),
          "",
          enumDeclaration(owner, Optional.of(literal.name())));
    } else if (meaning instanceof VariableType.Data data) {
      NameExplanation type = ElementDescriptions.of(span, data.dataType());
      return new NameExplanation(
          span, type.title(), type.text(), enumDeclaration(data.name(), Optional.empty()));
    }
    NodeType type = ((VariableType.Node) meaning).nodeType();
    return type == null
        ? new NameExplanation(span, "class EObject", "Any object.", Optional.empty())
        : ElementDescriptions.of(span, type);
  }

  private Optional<Location> enumDeclaration(String name, Optional<String> literal) {
    return NearbyFiles.enumDeclaration(
        context().inputs.stream().filter(FileKind.METAMODEL::includes).toList(), name, literal);
  }

  private Optional<NameExplanation> explainKeyword(int offset) {
    LexerToken word =
        tokens().get(tokens().lastIndex(token -> token.isWord() && token.span().touches(offset)));
    return Optional.of(QueryWords.help(word.text()))
        .filter(help -> !help.isEmpty())
        .map(help -> new NameExplanation(word.span(), word.text(), help, Optional.empty()));
  }

  @Override
  public List<OutlineItem> outline() {
    List<OutlineItem> items = new ArrayList<>();
    for (Import each : document().root().getImports()) {
      if (each instanceof PackageImport line && line.getUri() != null) {
        items.add(
            new OutlineItem(
                line.getUri(),
                "",
                TextKind.PACKAGE,
                document().span(line),
                document().span(line, Literals.PACKAGE_IMPORT__URI),
                List.of()));
      }
    }
    for (Definition pattern : document().root().getPatterns()) {
      if (pattern.getName() != null) {
        String parameters =
            pattern.getParameters().stream()
                .map(
                    parameter ->
                        document().text(document().span(parameter)).replaceAll("\\s+", " "))
                .collect(Collectors.joining(", ", "(", ")"));
        items.add(
            new OutlineItem(
                pattern.getName(),
                parameters,
                ElementDescriptions.kindOf(pattern),
                document().span(pattern),
                document().span(pattern, Literals.DEFINITION__NAME),
                List.of()));
      }
    }
    return items;
  }
}
