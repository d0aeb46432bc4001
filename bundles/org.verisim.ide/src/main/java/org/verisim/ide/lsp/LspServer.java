package org.verisim.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.verisim.ide.LanguageServices;
import org.verisim.ide.files.HostWorkspace;

/** One session with one editor. Messages are handled in order, on the thread that reads them. */
public final class LspServer implements LanguageServer, WorkspaceService {
  private final Map<String, Path> folders = new LinkedHashMap<>();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final OpenDocuments documents = new OpenDocuments(new LanguageServices(new Folders()));
  private boolean watches;
  private volatile boolean shutDown;

  /** The editor's workspace folders, each taken for a project. */
  private final class Folders implements HostWorkspace {
    @Override
    public Path projectOf(Path file) {
      return folders.values().stream()
          .filter(file::startsWith)
          .findFirst()
          .orElseGet(() -> HostWorkspace.super.projectOf(file));
    }

    @Override
    public Map<String, Path> projects() {
      return folders;
    }
  }

  private LspServer() {}

  /** Serves until the editor says exit or hangs up. Returns whether it asked to shut down first. */
  public static boolean serve(InputStream in, OutputStream out) {
    LspServer server = new LspServer();
    ExecutorService threads =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "verisim-lsp");
              thread.setDaemon(true);
              return thread;
            });
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, Function.identity());
    server.documents.connect(launcher.getRemoteProxy());
    var listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            listening.get();
          } catch (InterruptedException | ExecutionException e) {
            // However the connection ends, the session is over.
          }
          server.exit();
        });
    try {
      return server.ended.join();
    } finally {
      threads.shutdown();
    }
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    for (WorkspaceFolder folder :
        Objects.requireNonNullElse(params.getWorkspaceFolders(), List.<WorkspaceFolder>of())) {
      OpenDocuments.pathOf(folder.getUri())
          .ifPresent(path -> folders.put(String.valueOf(path.getFileName()), path));
    }
    watches =
        Optional.ofNullable(params.getCapabilities())
            .map(client -> client.getWorkspace())
            .map(workspace -> workspace.getDidChangeWatchedFiles())
            .map(files -> files.getDynamicRegistration())
            .orElse(false);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    ServerCapabilities offers = new ServerCapabilities();
    offers.setTextDocumentSync(sync);
    offers.setCompletionProvider(
        new CompletionOptions(false, List.of(".", ":", "@", "#", "<", "\"", "/")));
    offers.setHoverProvider(true);
    offers.setDefinitionProvider(true);
    offers.setDocumentSymbolProvider(true);
    offers.setCodeActionProvider(true);
    offers.setDocumentFormattingProvider(true);
    offers.setFoldingRangeProvider(true);
    offers.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(ProtocolKinds.TOKEN_TYPES, List.of()), true));
    return CompletableFuture.completedFuture(
        new InitializeResult(offers, new ServerInfo("Verisim")));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // If the editor declines, saving still refreshes.
  public void initialized(InitializedParams params) {
    if (watches) {
      var files =
          new DidChangeWatchedFilesRegistrationOptions(
              List.of(new FileSystemWatcher(Either.forLeft("**/*.{ecore,vql}"))));
      documents
          .client()
          .registerCapability(
              new RegistrationParams(
                  List.of(new Registration("inputs", "workspace/didChangeWatchedFiles", files))));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    documents.changedOnDisk(params.getChanges().stream().map(change -> change.getUri()).toList());
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace.
  }
}
