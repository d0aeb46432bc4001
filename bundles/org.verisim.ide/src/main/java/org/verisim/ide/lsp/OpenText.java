package org.verisim.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.TextProblem;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** One state of a text in the editor, and its results in lines and UTF-16 columns from 0. */
record OpenText(String uri, String text, LineIndex lines, LanguageAnalysis analysis) {
  int offset(Position position) {
    return lines.offset(position.getLine() + 1, position.getCharacter() + 1);
  }

  Range range(TextSpan span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    return new Position(lines.line(offset) - 1, lines.column(offset) - 1);
  }

  Diagnostic diagnostic(TextProblem problem) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    return new Diagnostic(range(problem.span()), problem.message(), severity, "verisim");
  }

  List<CodeAction> fixes(Range selection) {
    List<CodeAction> fixes = new ArrayList<>();
    for (TextProblem problem : analysis.report().problems()) {
      TextSpan span = problem.span();
      if (problem.replacement().isPresent()
          && span.start() <= offset(selection.getEnd())
          && span.end() >= offset(selection.getStart())) {
        CodeAction fix = new CodeAction("Change to '" + problem.replacement().get() + "'");
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(diagnostic(problem)));
        fix.setEdit(
            new WorkspaceEdit(
                Map.of(uri, List.of(new TextEdit(range(span), problem.replacement().get())))));
        fixes.add(fix);
      }
    }
    return fixes;
  }

  List<CompletionItem> completions(Position caret) {
    List<CompletionItem> items = new ArrayList<>();
    for (CompletionProposal completion : analysis.completions(offset(caret))) {
      CompletionItem item = new CompletionItem(completion.label());
      item.setKind(ProtocolKinds.completion(completion.kind()));
      item.setDetail(completion.detail());
      item.setDocumentation(completion.help());
      item.setSortText(String.valueOf(1_000_000 + items.size()));
      item.setTextEdit(
          Either.forLeft(new TextEdit(range(completion.replaced()), completion.insertion())));
      items.add(item);
    }
    return items;
  }

  DocumentSymbol symbol(OutlineItem item) {
    return new DocumentSymbol(
        item.name().isBlank() ? "\"\"" : item.name(),
        ProtocolKinds.symbol(item.kind()),
        range(item.span()),
        range(item.focus()),
        item.detail(),
        item.children().stream().map(this::symbol).toList());
  }

  /** A closing brace stays in sight, since more may follow it on its line. */
  List<FoldingRange> folds() {
    return analysis.folds().stream()
        .map(
            span ->
                new FoldingRange(
                    lines.line(span.start()) - 1,
                    lines.line(span.end()) - (text.charAt(span.start()) == '{' ? 2 : 1)))
        .filter(fold -> fold.getEndLine() > fold.getStartLine())
        .toList();
  }

  /** Five numbers for each token, relative to the one before. No token may span lines. */
  List<Integer> semanticTokens() {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (HighlightedRange highlight : analysis.highlights()) {
      int type = ProtocolKinds.TOKEN_TYPES.indexOf(ProtocolKinds.tokenType(highlight.kind()));
      TextSpan span = highlight.span();
      for (int line = lines.line(span.start()); line <= lines.line(span.end()); line++) {
        int start = Math.max(span.start(), lines.offset(line, 1));
        int length = Math.min(span.end(), lines.offset(line, Integer.MAX_VALUE)) - start;
        if (length > 0) {
          Position here = position(start);
          int down = here.getLine() - last.getLine();
          data.addAll(
              List.of(
                  down,
                  here.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                  length,
                  type,
                  0));
          last = here;
        }
      }
    }
    return data;
  }
}
