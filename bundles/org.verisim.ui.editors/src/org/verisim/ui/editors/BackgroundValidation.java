package org.verisim.ui.editors;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.verisim.base.InputException;
import org.verisim.base.files.TextFiles;
import org.verisim.ide.results.ProblemReport;

/**
 * Keeps the problems of every file that has been opened up to date, in the background: after a
 * pause in typing, and when a file that it depends on changes.
 */
final class BackgroundValidation extends Job {
  static final BackgroundValidation INSTANCE = new BackgroundValidation();

  private static final int PAUSE_MILLIS = 300;

  private final Set<IFile> dueFiles = ConcurrentHashMap.newKeySet();
  private final Set<IDocument> dueExternal = ConcurrentHashMap.newKeySet();
  private final Map<IFile, ProblemReport> reports = new ConcurrentHashMap<>();

  private BackgroundValidation() {
    super("Checking Verisim files");
    setSystem(true);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this::resourcesChanged, IResourceChangeEvent.POST_CHANGE);
  }

  void request(IDocument document) {
    DocumentAnalyses.fileOf(document)
        .ifPresentOrElse(dueFiles::add, () -> dueExternal.add(document));
    postpone();
  }

  private void postpone() {
    if (getState() == SLEEPING) {
      wakeUp(PAUSE_MILLIS);
    }
    schedule(PAUSE_MILLIS);
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    collect(event.getDelta());
    if (!dueFiles.isEmpty()) {
      postpone();
    }
  }

  private void collect(IResourceDelta delta) {
    IPath location = delta.getResource().getLocation();
    int changes = IResourceDelta.CONTENT | IResourceDelta.OPEN;
    if (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & changes) != 0) {
      reports.forEach(
          (file, report) -> {
            if (location == null
                || file.equals(delta.getResource())
                || report.dependsOn(location.toFile().toPath())) {
              dueFiles.add(file);
            }
          });
    }
    Stream.of(delta.getAffectedChildren()).forEach(this::collect);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IDocument document : List.copyOf(dueExternal)) {
      dueExternal.remove(document);
      DocumentAnalyses.analyse(document)
          .ifPresent(analysis -> ProblemMarkers.annotate(document, analysis.report().problems()));
    }
    for (IFile file : List.copyOf(dueFiles)) {
      dueFiles.remove(file);
      try {
        validate(file);
      } catch (CoreException e) {
        if (file.isAccessible()) {
          return e.getStatus();
        }
      } catch (InputException unreadable) {
        reports.remove(file); // deleted or replaced behind the workspace's back
      }
    }
    return Status.OK_STATUS;
  }

  private void validate(IFile file) throws CoreException {
    IPath location = file.getLocation();
    if (location == null || !file.isAccessible()) {
      reports.remove(file);
      return;
    }
    Path path = location.toFile().toPath();
    ITextFileBuffer open =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    String text = open == null ? saved(path) : open.getDocument().get();
    ProblemReport report = DocumentAnalyses.SERVICES.analyse(path, text).report();
    reports.put(file, report);
    // A newer text is on its way, in which these offsets would be wrong.
    if (!dueFiles.contains(file)) {
      ProblemMarkers.replace(file, text, report.problems());
    }
  }

  /** With its line endings, which the markers' offsets must count. */
  private static String saved(Path path) {
    try (java.io.Reader in = TextFiles.open(path, TextFiles.MAX_BYTES)) {
      java.io.StringWriter text = new java.io.StringWriter();
      in.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw TextFiles.unreadable(path, e);
    }
  }
}
