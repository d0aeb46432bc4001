package org.verisim.tasks.paths;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.tasks.script.GenerateTask;

/** Where a task writes; null for what it does not write. */
public record OutputPaths(
    Path folder,
    @Nullable Path debug,
    @Nullable Path log,
    @Nullable Path statistics,
    @Nullable Path report) {
  /**
   * Those of a generation.
   *
   * @param out if not null, takes everything
   */
  public static OutputPaths of(
      GenerateTask.Outputs written, @Nullable Path out, ScriptPaths paths, Progress progress) {
    Resolver places = new Resolver(out, paths, progress);
    return new OutputPaths(
        places.folder(written.models(), "models"),
        written.debug() == null
            ? null
            : out == null ? paths.output(written.debug(), progress) : out.resolve("debug"),
        places.file(written.log(), "log.txt"),
        places.file(written.statistics(), "statistics.csv"),
        places.file(written.report(), "report.html"));
  }

  /**
   * Those of any other task.
   *
   * @param product what it makes, which ends the name of its default folder
   */
  public static OutputPaths of(
      @Nullable Located<String> folder,
      @Nullable Located<String> report,
      String product,
      @Nullable Path out,
      ScriptPaths paths,
      Progress progress) {
    Resolver places = new Resolver(out, paths, progress);
    return new OutputPaths(
        places.folder(folder, product), null, null, null, places.file(report, "report.html"));
  }

  /** Tasks that would share a folder get one each inside it, and likewise for a report. */
  public OutputPaths apartFrom(List<OutputPaths> all, int number) {
    String task = "task" + number;
    return new OutputPaths(
        isShared(all, OutputPaths::folder) ? folder.resolve(task) : folder,
        debug != null && isShared(all, OutputPaths::debug) ? debug.resolve(task) : debug,
        log,
        statistics,
        report != null && isShared(all, OutputPaths::report)
            ? report.resolveSibling(task + "-" + report.getFileName())
            : report);
  }

  private boolean isShared(List<OutputPaths> all, Function<OutputPaths, @Nullable Path> place) {
    return all.stream()
            .filter(other -> Objects.equals(place.apply(other), place.apply(this)))
            .count()
        > 1;
  }

  private record Resolver(@Nullable Path out, ScriptPaths paths, Progress progress) {
    Path folder(@Nullable Located<String> written, String product) {
      if (out != null) {
        return out;
      }
      String stem = String.valueOf(paths.file().getFileName()).replaceFirst("\\.[^.]*$", "");
      return written == null
          ? paths.file().resolveSibling(stem + "-" + product)
          : paths.output(written, progress);
    }

    @Nullable Path file(@Nullable Located<String> written, String fallback) {
      if (written == null || out == null) {
        return written == null ? null : paths.output(written, progress);
      }
      String name = written.value().replaceFirst("(?s).*[/\\\\:]", "");
      return UserPaths.output(out, name.matches("\\.*") ? fallback : name);
    }
  }
}
