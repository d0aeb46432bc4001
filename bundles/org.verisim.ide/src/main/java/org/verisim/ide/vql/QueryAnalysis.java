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
import org.verisim.ide.files.Catalog;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.results.Completion;
import org.verisim.ide.results.Explanation;
import org.verisim.ide.results.Highlight;
import org.verisim.ide.results.Kind;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.Report;
import org.verisim.ide.text.Descriptions;
import org.verisim.ide.text.Proposals;
import org.verisim.ide.text.TextAnalysis;
import org.verisim.syntax.Document;
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;
import org.verisim.vql.VqlSyntax;
import org.verisim.vql.ast.AstPackage.Literals;
import org.verisim.vql.ast.Definition;
import org.verisim.vql.ast.Import;
import org.verisim.vql.ast.PackageImport;
import org.verisim.vql.ast.QueryFile;
import org.verisim.vql.compile.Mention;
import org.verisim.vql.compile.Symbol;
import org.verisim.vql.compile.Type;

/** The services for the text of a .vql file. */
public final class QueryAnalysis extends TextAnalysis {
  private @Nullable Document<QueryFile> document;
  private @Nullable QueryContext context;

  public QueryAnalysis(Path file, String text, Catalog catalog) {
    super(VqlSyntax.LANGUAGE, file, text, catalog);
  }

  private Document<QueryFile> document() {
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
  public List<Highlight> highlights() {
    return tokens().highlights(index -> QueryWords.kind(tokens(), index));
  }

  @Override
  public List<Completion> completions(int offset) {
    Proposals proposals = new Proposals(VqlSyntax.LANGUAGE, text, offset, "_");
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
            .mapToInt(Token::start)
            .findFirst()
            .orElse(text.length());
    return text.substring(0, tokens().get(first).start())
        + "pattern "
        + tokens().get(first + 1).text()
        + "() {} "
        + text.substring(end);
  }

  @Override
  public Report report() {
    return report(context().diagnostics(), context().inputs);
  }

  @Override
  public Optional<Explanation> explain(int offset) {
    for (Map.Entry<PackageImport, Path> each : context().imported.entrySet()) {
      Span span = document().span(each.getKey(), Literals.PACKAGE_IMPORT__URI);
      if (span.touches(offset) && !each.getValue().equals(Catalog.ECORE)) {
        return Optional.of(
            new Explanation(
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

  private Explanation explain(Span span, Object meaning) {
    if (meaning instanceof Feature feature) {
      return Descriptions.of(span, feature);
    } else if (meaning instanceof Symbol pattern) {
      return Descriptions.of(span, pattern);
    } else if (meaning instanceof Mention.Local local) {
      return new Explanation(
          span, local.name() + ": " + local.type().name(), "", Optional.of(local.origin()));
    } else if (meaning instanceof EnumLiteral literal) {
      String owner = literal.enumeration().replaceFirst(".*::", "");
      return new Explanation(
          span,
          owner + "::" + literal.name(),
          "",
          enumDeclaration(owner, Optional.of(literal.name())));
    } else if (meaning instanceof Type.Data data) {
      Explanation type = Descriptions.of(span, data.dataType());
      return new Explanation(
          span, type.title(), type.text(), enumDeclaration(data.name(), Optional.empty()));
    }
    NodeType type = ((Type.Node) meaning).nodeType();
    return type == null
        ? new Explanation(span, "class EObject", "Any object.", Optional.empty())
        : Descriptions.of(span, type);
  }

  private Optional<Location> enumDeclaration(String name, Optional<String> literal) {
    return Catalog.enumDeclaration(
        context().inputs.stream().filter(FileKind.METAMODEL::includes).toList(), name, literal);
  }

  private Optional<Explanation> explainKeyword(int offset) {
    Token word =
        tokens().get(tokens().lastIndex(token -> token.isWord() && token.span().touches(offset)));
    return Optional.of(QueryWords.help(word.text()))
        .filter(help -> !help.isEmpty())
        .map(help -> new Explanation(word.span(), word.text(), help, Optional.empty()));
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
                Kind.PACKAGE,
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
                Descriptions.kindOf(pattern),
                document().span(pattern),
                document().span(pattern, Literals.DEFINITION__NAME),
                List.of()));
      }
    }
    return items;
  }
}
