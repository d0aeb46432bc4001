package org.verisim.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.LanguageServices;
import org.verisim.ide.results.NameExplanation;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** The texts that are open in the editor, and the requests about them. */
final class OpenDocuments implements TextDocumentService {
  private final LanguageServices services;
  private final Map<String, OpenText> open = new LinkedHashMap<>();
  private @Nullable LanguageClient client;

  OpenDocuments(LanguageServices services) {
    this.services = services;
  }

  void connect(LanguageClient editor) {
    client = editor;
  }

  LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  /** Empty for a text that has no file, such as one never saved. */
  static Optional<Path> pathOf(String uri) {
    try {
      return uri.startsWith("file:") ? Optional.of(Path.of(URI.create(uri))) : Optional.empty();
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> update(params.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    open.remove(params.getTextDocument().getUri());
    client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(params.getTextDocument().getUri(), List.of()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    changedOnDisk(List.of(params.getTextDocument().getUri()));
  }

  void changedOnDisk(List<String> uris) {
    List<Path> changed = uris.stream().flatMap(uri -> pathOf(uri).stream()).toList();
    for (OpenText each : List.copyOf(open.values())) {
      if (changed.stream().anyMatch(each.analysis().report()::dependsOn)) {
        update(each.uri(), each.text());
      }
    }
  }

  private void update(String uri, String text) {
    pathOf(uri)
        .filter(LanguageServices::supports)
        .ifPresent(
            file -> {
              OpenText state =
                  new OpenText(uri, text, new LineIndex(text), services.analyse(file, text));
              open.put(uri, state);
              client()
                  .publishDiagnostics(
                      new PublishDiagnosticsParams(
                          uri,
                          state.analysis().report().problems().stream()
                              .map(state::diagnostic)
                              .toList()));
            });
  }

  /** The protocol's answer about an unknown text is null. */
  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier id, Function<OpenText, @Nullable T> question) {
    return CompletableFuture.completedFuture(
        Optional.ofNullable(open.get(id.getUri())).map(question).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(), text -> Either.forLeft(text.completions(params.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        text ->
            text.analysis()
                .explain(text.offset(params.getPosition()))
                .map(
                    found ->
                        new Hover(
                            new MarkupContent(
                                MarkupKind.PLAINTEXT,
                                (found.title() + "\n\n" + found.text()).strip()),
                            text.range(found.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        text ->
            Either.forLeft(
                text
                    .analysis()
                    .explain(text.offset(params.getPosition()))
                    .flatMap(NameExplanation::definition)
                    .map(OpenDocuments::location)
                    .stream()
                    .toList()));
  }

  private static Location location(org.verisim.base.Location place) {
    Position position =
        new Position(Math.max(0, place.line() - 1), Math.max(0, place.column() - 1));
    return new Location(Path.of(place.file()).toUri().toString(), new Range(position, position));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        text ->
            text.analysis().outline().stream()
                .map(text::symbol)
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        text ->
            text.fixes(params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    String indent =
        params.getOptions().isInsertSpaces() ? " ".repeat(params.getOptions().getTabSize()) : "\t";
    return answer(
        params.getTextDocument(),
        text -> {
          String formatted = text.analysis().formatted(indent);
          return formatted.equals(text.text())
              ? List.of()
              : List.of(new TextEdit(text.range(new TextSpan(0, text.text().length())), formatted));
        });
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(params.getTextDocument(), OpenText::folds);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), text -> new SemanticTokens(text.semanticTokens()));
  }
}
