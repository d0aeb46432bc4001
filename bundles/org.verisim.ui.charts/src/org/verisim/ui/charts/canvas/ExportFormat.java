package org.verisim.ui.charts.canvas;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.verisim.base.CancelledException;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.charts.data.CsvExport;
import org.verisim.charts.data.FigureTable;
import org.verisim.charts.draw.ChartTheme;
import org.verisim.charts.draw.Drawable;
import org.verisim.charts.draw.RasterImage;
import org.verisim.charts.draw.SvgImage;

/**
 * One way to save what a view shows.
 *
 * @param label as in "PNG Image"
 * @param fileName the name to propose
 */
public record ExportFormat(String label, String fileName, BiConsumer<Path, Progress> writer) {
  /** Fine enough for print. */
  private static final double PNG_ZOOM = 3;

  private static final double MOST_PIXELS = 40e6;

  /** A scene as PNG, SVG and CSV, on white whatever the workbench's theme. */
  public static List<ExportFormat> of(CanvasScene scene, Dimension size) {
    Drawable drawable = scene.drawable(ChartTheme.LIGHT);
    String name = fileName(drawable.title());
    double zoom = Math.min(PNG_ZOOM, Math.sqrt(MOST_PIXELS / size.width / size.height));
    return List.of(
        new ExportFormat(
            "PNG Image",
            name + ".png",
            (file, progress) ->
                AtomicFile.write(
                    file, RasterImage.of(drawable, size.width, size.height, zoom)::writePng)),
        new ExportFormat(
            "SVG Image",
            name + ".svg",
            (file, progress) ->
                AtomicFile.writeText(file, SvgImage.of(drawable, size.width, size.height, ""))),
        new ExportFormat(
            "CSV Data",
            name + ".csv",
            (file, progress) -> AtomicFile.writeText(file, scene.csv())));
  }

  /** A title as a file's name, without an extension. */
  public static String fileName(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
  }

  /** A table as CSV. */
  public static ExportFormat of(String label, String fileName, FigureTable table) {
    return new ExportFormat(
        label, fileName, (file, progress) -> AtomicFile.writeText(file, CsvExport.of(table)));
  }

  /** Writes in the background. The workbench shows a failure in a dialog. */
  public Job start(Path file) {
    Job job =
        Job.create(
            "Exporting " + file.getFileName(),
            monitor -> {
              return write(file, monitor);
            });
    job.schedule();
    return job;
  }

  private IStatus write(Path file, IProgressMonitor monitor) {
    try {
      writer.accept(file, new JobProgress(monitor));
      for (IFile inWorkspace :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      return Status.OK_STATUS;
    } catch (CancelledException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (CoreException failure) {
      return failure.getStatus();
    } catch (RuntimeException | OutOfMemoryError failure) {
      return Status.error(FailureText.explain(failure));
    }
  }
}
