package org.verisim.ui.editors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.verisim.ide.results.TextProblem;
import org.verisim.syntax.LineIndex;
import org.verisim.syntax.TextSpan;

/** Shows problems: as markers, or as bare annotations for a file outside the workspace. */
final class ProblemMarkers {
  static final String ORIGINAL = "original";
  static final String REPLACEMENT = "replacement";

  private static final String TYPE = DocumentAnalyses.PLUGIN + ".problem";

  private static final class ProblemAnnotation extends Annotation {
    ProblemAnnotation(TextProblem problem) {
      super(
          "org.eclipse.ui.workbench.texteditor."
              + List.of("info", "warning", "error").get(severity(problem)),
          false,
          problem.message());
    }
  }

  private ProblemMarkers() {}

  static void replace(IFile file, String text, List<TextProblem> problems) throws CoreException {
    LineIndex lines = new LineIndex(text);
    file.getWorkspace()
        .run(
            monitor -> {
              file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
              for (TextProblem problem : problems) {
                TextSpan span = problem.span();
                Map<String, Object> attributes = new HashMap<>();
                attributes.put(IMarker.SEVERITY, severity(problem));
                attributes.put(IMarker.MESSAGE, problem.message());
                attributes.put(IMarker.LINE_NUMBER, lines.line(span.start()));
                attributes.put(IMarker.CHAR_START, span.start());
                attributes.put(IMarker.CHAR_END, span.end());
                problem
                    .replacement()
                    .ifPresent(
                        replacement -> {
                          attributes.put(ORIGINAL, text.substring(span.start(), span.end()));
                          attributes.put(REPLACEMENT, replacement);
                        });
                file.createMarker(TYPE, attributes);
              }
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  static void annotate(IDocument document, List<TextProblem> problems) {
    IAnnotationModel model =
        DocumentAnalyses.bufferOf(document).map(ITextFileBuffer::getAnnotationModel).orElse(null);
    if (model instanceof IAnnotationModelExtension annotations) {
      List<Annotation> old = new ArrayList<>();
      model.getAnnotationIterator().forEachRemaining(old::add);
      Map<Annotation, Position> added = new HashMap<>();
      problems.forEach(
          each ->
              added.put(
                  new ProblemAnnotation(each),
                  new Position(each.span().start(), each.span().length())));
      annotations.replaceAnnotations(
          old.stream().filter(ProblemAnnotation.class::isInstance).toArray(Annotation[]::new),
          added);
    }
  }

  private static int severity(TextProblem problem) {
    return switch (problem.severity()) {
      case ERROR -> IMarker.SEVERITY_ERROR;
      case WARNING -> IMarker.SEVERITY_WARNING;
      case NOTE -> IMarker.SEVERITY_INFO;
    };
  }
}
