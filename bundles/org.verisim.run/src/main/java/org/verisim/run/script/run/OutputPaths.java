package org.verisim.run.script.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.run.compare.ReportFile;
import org.verisim.run.script.paths.ScriptPaths;
import org.verisim.run.script.resolve.DirectTask;
import org.verisim.run.script.resolve.ResolvedScript;
import org.verisim.run.script.resolve.ResolvedTask;
import org.verisim.run.script.resolve.Step;
import org.verisim.vsconfig.task.GenerateTask.Outputs;
import org.verisim.vsconfig.task.Located;

/** Where a task writes; null for what it does not write. */
record OutputPaths(
    Path models,
    @Nullable Path debug,
    @Nullable Path log,
    @Nullable Path statistics,
    @Nullable Path report) {

  /** Those of each task. Tasks that would share a folder get one each inside it. */
  static List<OutputPaths> of(ResolvedScript script, @Nullable Path out, Progress progress) {
    ScriptPaths paths = script.paths();
    List<OutputPaths> asked =
        script.tasks().stream().map(task -> asked(task, out, paths, progress)).toList();
    List<OutputPaths> apart = new ArrayList<>();
    for (OutputPaths own : asked) {
      String task = "task" + (apart.size() + 1);
      apart.add(
          new OutputPaths(
              isShared(own, asked, OutputPaths::models) ? own.models.resolve(task) : own.models,
              own.debug != null && isShared(own, asked, OutputPaths::debug)
                  ? own.debug.resolve(task)
                  : own.debug,
              own.log,
              own.statistics,
              own.report != null && isShared(own, asked, OutputPaths::report)
                  ? own.report.resolveSibling(task + "-" + own.report.getFileName())
                  : own.report));
    }
    return apart;
  }

  private static boolean isShared(
      OutputPaths own, List<OutputPaths> all, Function<OutputPaths, @Nullable Path> folder) {
    return all.stream()
            .filter(other -> Objects.equals(folder.apply(other), folder.apply(own)))
            .count()
        > 1;
  }

  private static OutputPaths asked(
      Step step, @Nullable Path out, ScriptPaths paths, Progress progress) {
    if (!(step instanceof DirectTask task)) {
      Outputs outputs = ((ResolvedTask) step).source().outputs();
      return out == null ? asWritten(outputs, paths, progress) : within(out, outputs);
    }
    Path report = null;
    if (task.report() != null) {
      report =
          out == null
              ? paths.output(task.report(), progress)
              : sameName(out, task.report(), "report.html");
      ReportFile.requireWritable(report);
    }
    return new OutputPaths(
        out == null ? folder(task.output(), task.product(), paths, progress) : out,
        null,
        null,
        null,
        report);
  }

  private static Path folder(
      @Nullable Located<String> written, String product, ScriptPaths paths, Progress progress) {
    String stem = String.valueOf(paths.file().getFileName()).replaceFirst("\\.[^.]*$", "");
    return written == null
        ? paths.file().resolveSibling(stem + "-" + product)
        : paths.output(written, progress);
  }

  private static OutputPaths asWritten(Outputs outputs, ScriptPaths paths, Progress progress) {
    return new OutputPaths(
        folder(outputs.models(), "models", paths, progress),
        outputs.debug() == null ? null : paths.output(outputs.debug(), progress),
        outputs.log() == null ? null : paths.output(outputs.log(), progress),
        outputs.statistics() == null ? null : paths.output(outputs.statistics(), progress),
        null);
  }

  private static OutputPaths within(Path out, Outputs outputs) {
    return new OutputPaths(
        out,
        outputs.debug() == null ? null : out.resolve("debug"),
        outputs.log() == null ? null : sameName(out, outputs.log(), "log.txt"),
        outputs.statistics() == null ? null : sameName(out, outputs.statistics(), "statistics.csv"),
        null);
  }

  private static Path sameName(Path out, Located<String> path, String fallback) {
    String name = path.value().replaceFirst("(?s).*[/\\\\:]", "");
    return UserPaths.output(out, name.matches("\\.*") ? fallback : name);
  }
}
