package org.verisim.run.pipeline;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFile;
import org.verisim.base.output.OwnedFolder;
import org.verisim.run.coverage.UncoveredElement;
import org.verisim.run.output.FileSignature;
import org.verisim.run.output.ModelFolder;
import org.verisim.run.output.ModelOutput;
import org.verisim.run.problem.PosedProblem;
import org.verisim.run.series.SeriesResult;
import org.verisim.run.spec.FileSpec;
import org.verisim.run.spec.GenerationSpec;
import org.verisim.run.spec.LogLevel;
import org.verisim.run.spec.SearchSpec;

/** The logs, statistics and debug folders of a call's generations. Tasks may share a file. */
final class RunRecords {
  private final MessageLog messages;
  private final Map<Path, OwnedFile> files = new HashMap<>();
  private final Map<Path, OwnedFolder> debugFolders = new HashMap<>();
  private final Map<OwnedFile, String> logs = new LinkedHashMap<>();
  private final Map<OwnedFile, RunStatistics> tables = new LinkedHashMap<>();

  RunRecords(MessageLog messages) {
    this.messages = messages;
  }

  void claim(FileSpec asked, OutputClaims claims, OutputRules rules, Progress progress) {
    Path log = asked.log();
    if (log != null) {
      OwnedFile file = claims.file(log, "log", rules, FileSignature.TEXT::isOn, progress);
      file.recognise(FileSignature.TEXT::isOn);
      files.put(log, file);
    }
    Path statistics = asked.statistics();
    if (statistics != null) {

      files.put(
          statistics,
          claims.file(
              statistics, "statistics", rules, OwnedFile.mentions(RunStatistics.HEADER), progress));
    }
    if (asked.debug() != null) {
      OwnedFolder folder = claims.folder(asked.debug(), ModelOutput.KIND, rules);
      ModelOutput.recogniseSignatures(folder);
      debugFolders.put(asked.debug(), folder);
    }
  }

  /** Adds a task that has ended, with the errors that stopped it. */
  void add(int task, PosedProblem posed, List<TaskProduct.Models> runs, List<Diagnostic> failure) {
    GenerationSpec spec = posed.spec();
    Set<Diagnostic> errors = new LinkedHashSet<>();
    for (TaskProduct.Models run : runs) {
      table(spec).ifPresent(table -> table.add(task, run, spec.search().seedOf(run.run())));
      errors.addAll(new TaskOutcome(task, spec, run).shortfall());
      if (spec.files().log() != null) {
        log(task, run, spec.files().logLevel());
      }
    }
    errors.addAll(failure);
    errors.forEach(error -> messages.log(error.toString()));
    Optional.ofNullable(spec.files().debug())
        .map(debugFolders::get)
        .ifPresent(folder -> describe(posed, errors, folder));
    Optional.ofNullable(spec.files().log())
        .map(files::get)
        .ifPresent(file -> logs.merge(file, messages.drain(), String::concat));
  }

  void addImpossible(int task, PosedProblem posed, int run, List<Diagnostic> clash) {
    SearchSpec search = posed.spec().search();
    table(posed.spec())
        .ifPresent(table -> table.addImpossible(task, run, search.count(), search.seedOf(run)));
    add(task, posed, List.of(), clash);
  }

  private Optional<RunStatistics> table(GenerationSpec spec) {
    return Optional.ofNullable(spec.files().statistics())
        .map(files::get)
        .map(file -> tables.computeIfAbsent(file, key -> new RunStatistics()));
  }

  private void log(int task, TaskProduct.Models run, LogLevel level) {
    SeriesResult series = run.outcome().series();
    messages.log(
        "task %s, run %s: %s of %s models in %s ms"
            .formatted(
                task,
                run.run(),
                series.models().size(),
                series.requested(),
                series.elapsed().toMillis()));
    for (SeriesResult.Model model : series.models()) {
      String details =
          level == LogLevel.FULL
              ? " in " + model.searchTime().toMillis() + " ms, " + model.classCounts()
              : "";
      messages.log("  " + model.file().orElseThrow() + ": " + model.size() + " objects" + details);
    }
    for (UncoveredElement gap : run.outcome().gaps()) {
      messages.log(
          "  never occurred: " + gap.name() + (gap.reason().isEmpty() ? "" : ": " + gap.reason()));
    }
  }

  private void describe(PosedProblem posed, Set<Diagnostic> errors, OwnedFolder folder) {
    try {
      if (posed.spec().files().logLevel() != LogLevel.NONE || !errors.isEmpty()) {
        publish("problem.txt", ProblemDescription.of(posed), folder);
      }
      if (errors.isEmpty()) {
        folder.remove("errors.txt");
        folder.commit();
      } else {
        publish(
            "errors.txt",
            errors.stream().map(error -> error + "\n").collect(Collectors.joining()),
            folder);
      }
    } catch (InputException unwritable) {
      warnOf(unwritable);
    }
  }

  private void publish(String name, String text, OwnedFolder folder) {
    if (folder.isReplaceable(name, Progress.NONE)) {
      folder.publish(name, folder.stageSigned(name, signed(text), Progress.NONE));
    } else {
      messages.report(ModelFolder.leftAlone(folder.path().resolve(name)));
    }
  }

  private static AtomicFile.Content signed(String text) {
    return FileSignature.TEXT.sign(AtomicFile.Content.of(text));
  }

  /** Writes the logs and the statistics, once the last task has ended. */
  void write() {
    logs.forEach(
        (file, text) -> {
          file.stage(signed(text), Progress.NONE);
          file.commit();
        });
    tables.forEach(
        (file, table) -> {
          file.recognise(table::isIn);
          file.stageText(table.text(), Progress.NONE);
          file.commit();
        });
  }

  /** Like {@link #write}, where a failure must not hide the one that ended the call. */
  void writeAfterFailure() {
    try {
      write();
    } catch (InputException unwritable) {
      warnOf(unwritable);
    }
  }

  private void warnOf(InputException unwritable) {
    unwritable
        .diagnostics()
        .forEach(cause -> messages.report(Diagnostic.warning(cause.location(), cause.message())));
  }
}
