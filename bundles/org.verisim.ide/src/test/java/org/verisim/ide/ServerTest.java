package org.verisim.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.ide.lsp.LspServer;

/** A client that speaks the protocol to the server over a pair of pipes. */
@Timeout(60)
class ServerTest implements LanguageClient {
  private static final String TEXT =
      "import \"urn:zoo\"\r\npattern p(a: Animl) {\r\nAnimal.prey(a, _);\r\n}\r\n";

  private final BlockingQueue<List<Diagnostic>> published = new LinkedBlockingQueue<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Zoo zoo;
  private OutputStream toServer;
  private OutputStream fromServer;
  private CompletableFuture<Boolean> session;
  private LanguageServer server;
  private TextDocumentService texts;
  private TextDocumentIdentifier id;

  @BeforeEach
  void openText(@TempDir Path folder) throws Exception {
    zoo = new Zoo(folder);
    Pipe requests = Pipe.open();
    Pipe answers = Pipe.open();
    toServer = Channels.newOutputStream(requests.sink());
    fromServer = Channels.newOutputStream(answers.sink());
    session =
        CompletableFuture.supplyAsync(
            () -> LspServer.serve(Channels.newInputStream(requests.source()), fromServer), threads);
    var launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(answers.source()),
            toServer,
            threads,
            Function.identity());
    launcher.startListening();
    server = launcher.getRemoteProxy();
    InitializeParams start = new InitializeParams();
    start.setCapabilities(new ClientCapabilities());
    start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "zoo")));
    server.initialize(start).get();
    server.initialized(new InitializedParams());
    texts = server.getTextDocumentService();
    id = new TextDocumentIdentifier(folder.resolve("my rules.vql").toUri().toString());
    texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(id.getUri(), "vql", 1, TEXT)));
  }

  @AfterEach
  void hangUp() throws Exception {
    toServer.close();
    session.get();
    fromServer.close();
    threads.shutdown();
  }

  @Test
  void errorHasAFixAndGoesOnceMended() throws Exception {
    Range blamed = published.take().get(0).getRange();
    CodeAction fix =
        texts
            .codeAction(new CodeActionParams(id, blamed, new CodeActionContext(List.of())))
            .get()
            .get(0)
            .getRight();

    assertEquals(new Range(new Position(1, 13), new Position(1, 18)), blamed);
    assertEquals(
        List.of(new TextEdit(blamed, "Animal")), fix.getEdit().getChanges().get(id.getUri()));

    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(TEXT.replace("Animl", "Animal")))));
    assertEquals(List.of(), published.take());

    Path ecore = zoo.write("model/zoo.ecore", Zoo.ECORE.replace("prey", "victim"));
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(ecore.toUri().toString(), FileChangeType.Changed))));
    assertEquals(new Position(2, 7), published.take().get(0).getRange().getStart());
  }

  @Test
  void everyServiceAnswers() throws Exception {
    Position feature = new Position(2, 8);
    Location definition =
        texts.definition(new DefinitionParams(id, feature)).get().getLeft().get(0);

    assertEquals(zoo.folder.resolve("model/zoo.ecore").toUri().toString(), definition.getUri());
    assertEquals(7, definition.getRange().getStart().getLine());
    assertEquals(
        "prey",
        texts.completion(new CompletionParams(id, feature)).get().getLeft().get(0).getLabel());
    assertTrue(
        texts
            .hover(new HoverParams(id, feature))
            .get()
            .getContents()
            .getRight()
            .getValue()
            .startsWith("Animal.prey: Animal [0..1]"));
    assertEquals(
        "p", texts.documentSymbol(new DocumentSymbolParams(id)).get().get(1).getRight().getName());
    assertEquals(
        List.of(new FoldingRange(1, 2)),
        texts.foldingRange(new FoldingRangeRequestParams(id)).get());
    assertEquals(
        TEXT.replace("\nAnimal", "\n  Animal"),
        texts
            .formatting(new DocumentFormattingParams(id, new FormattingOptions(2, true)))
            .get()
            .get(0)
            .getNewText());
    assertEquals(
        List.of(0, 0, 6, 0, 0, 0, 7, 9, 2, 0, 1, 0, 7, 0, 0),
        texts.semanticTokensFull(new SemanticTokensParams(id)).get().getData().subList(0, 15));
  }

  @Test
  void sessionEndsWellAfterShutdownAndExit() throws Exception {
    server.shutdown().get();
    server.exit();

    assertTrue(session.get());
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params.getDiagnostics());
  }

  @Override
  public void telemetryEvent(Object event) {}

  @Override
  public void showMessage(MessageParams message) {}

  @Override
  public void logMessage(MessageParams message) {}

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    return CompletableFuture.completedFuture(null);
  }
}
