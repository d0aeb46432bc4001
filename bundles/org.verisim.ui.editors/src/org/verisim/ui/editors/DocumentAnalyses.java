package org.verisim.ui.editors;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ITextEditor;
import org.verisim.ide.LanguageServices;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.syntax.TextSpan;

/** From the editor's documents to the language services. */
final class DocumentAnalyses {
  static final String PLUGIN = "org.verisim.ui.editors";
  static final LanguageServices SERVICES = new LanguageServices(new EclipseWorkspace());

  private DocumentAnalyses() {}

  /** Empty for a document that is no file of ours on the local disk. */
  static Optional<Path> pathOf(IDocument document) {
    return bufferOf(document)
        .map(ITextFileBuffer::getFileStore)
        .map(store -> store.toURI())
        .filter(uri -> "file".equals(uri.getScheme()))
        .map(Path::of)
        .filter(LanguageServices::supports);
  }

  /** Empty for a document outside the workspace. */
  static Optional<IFile> fileOf(IDocument document) {
    return bufferOf(document)
        .map(ITextFileBuffer::getLocation)
        .map(FileBuffers::getWorkspaceFileAtLocation);
  }

  static Optional<ITextFileBuffer> bufferOf(IDocument document) {
    return Optional.ofNullable(document)
        .map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer);
  }

  static Optional<LanguageAnalysis> analyse(IDocument document) {
    return pathOf(document).map(path -> SERVICES.analyse(path, document.get()));
  }

  static IDocument documentOf(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  static IRegion region(TextSpan span) {
    return new Region(span.start(), span.length());
  }

  /** One level of indentation, as the text editors' preferences have it. */
  static String indent() {
    var preferences = EditorsUI.getPreferenceStore();
    return preferences.getBoolean(
            AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS)
        ? " "
            .repeat(
                preferences.getInt(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH))
        : "\t";
  }

  /** Pop-ups read their text as HTML. */
  static String html(String plain) {
    return plain
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }

  static void showFailure(String what, Exception cause) {
    StatusManager.getManager()
        .handle(Status.error(what, cause), StatusManager.SHOW | StatusManager.LOG);
  }
}
