package org.verisim.run.script.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.XmiWriter;
import org.verisim.graph.Graph;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.run.output.FileSignature;
import org.verisim.run.output.OutputFolder;
import org.verisim.run.output.XmiFormat;
import org.verisim.run.picture.GmlPicture;
import org.verisim.run.picture.ObjectDiagram;
import org.verisim.run.picture.SvgPicture;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.script.resolve.ValueCount;
import org.verisim.run.series.ModelSink;
import org.verisim.vsconfig.task.ConfigOptions;
import org.verisim.vsconfig.task.Located;
import org.verisim.vsconfig.task.LogLevel;

/** The folder of one run, which also draws small models and turns down those that add nothing. */
final class TaskSink implements ModelSink {
  /** The VIATRA Solver's limit, beyond which a picture says little. */
  private static final int MOST_DRAWN = 150;

  private final ResolvedTask task;
  private final ConfigOptions options;
  private final OutputFolder folder;
  private final SideFiles files;
  private final Set<Long> knownShapes = new HashSet<>();
  private final Set<Diagnostic> refusals = new LinkedHashSet<>();

  TaskSink(ResolvedTask task, Path folder, String prefix, Progress progress) {
    this.task = task;
    this.options = task.source().options();
    XmiFormat format = new XmiFormat(new XmiWriter(task.domain().metamodel()));
    this.folder = new OutputFolder(folder, prefix, format, task.inputs());
    this.files = new SideFiles(progress);
  }

  /** The demands for which models were turned down. */
  Set<Diagnostic> refusals() {
    return refusals;
  }

  @Override
  public void open(int count) {
    folder.open(count);
  }

  @Override
  public Draft draft(Graph model, Progress progress) {
    Optional<ValueCount> missed =
        task.valueCounts().stream().filter(count -> !count.holdsIn(model, progress)).findFirst();
    Located<Integer> range = options.diversityRange();
    Set<Long> shapes = range == null ? Set.of() : shapes(model, range.value());
    boolean drawn = options.logLevel() != LogLevel.NONE && model.size() <= MOST_DRAWN;
    ObjectDiagram sketch = drawn ? ObjectDiagram.of(model) : null;
    Draft xmi = folder.draft(model, progress);
    return new Draft() {
      @Override
      public boolean isWanted() {
        if (missed.isPresent()) {
          return refuse(missed.get().values().location(), "had too few values for " + missed.get());
        }
        return range == null
            || !knownShapes.containsAll(shapes)
            || refuse(range.location(), "had no new neighbourhood of range " + range.value());
      }

      @Override
      public Optional<Path> commit(int number) {
        knownShapes.addAll(shapes);
        Optional<Path> file = xmi.commit(number);
        file.ifPresent(written -> draw(sketch, written));
        return file;
      }

      @Override
      public void discard() {
        xmi.discard();
      }
    };
  }

  private boolean refuse(Location demand, String why) {
    refusals.add(Diagnostic.note(demand, "valid models were turned down because they " + why));
    return false;
  }

  private static Set<Long> shapes(Graph model, int range) {
    // No path without a repeated node is longer.
    long[] shapes =
        new NeighbourhoodShapes(model, NeighbourhoodShapes.Detail.VALUES)
            .at(Math.min(range, model.size()));
    return Arrays.stream(shapes).boxed().collect(Collectors.toSet());
  }

  private void draw(@Nullable ObjectDiagram sketch, Path model) {
    String stem = String.valueOf(model.getFileName()).replaceFirst("xmi$", "");
    Path svg = model.resolveSibling(stem + "svg");
    Path gml = model.resolveSibling(stem + "gml");
    if (sketch == null) {
      files.removeStale(svg, FileSignature.XML);
      files.removeStale(gml, SideFiles.TEXT);
    } else {
      files.write(svg, SvgPicture.of(sketch), FileSignature.XML);
      files.write(gml, GmlPicture.of(sketch), SideFiles.TEXT);
    }
  }

  @Override
  public Optional<Path> keepBestEffort(Graph model) {
    return folder.keepBestEffort(model);
  }

  @Override
  public void close(int count, Progress progress) {
    folder.close(count, progress);
  }
}
