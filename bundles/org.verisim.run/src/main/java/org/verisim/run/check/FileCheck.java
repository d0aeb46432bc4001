package org.verisim.run.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.emf.LoadedModel;
import org.verisim.emf.ModelReader;
import org.verisim.query.batch.BrokenRule;
import org.verisim.query.batch.ModelChecker;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.threads.BackgroundResult;

/** Checks model files in parallel, and words each finding at its line of the file. */
public final class FileCheck {
  /**
   * The verdict on one file.
   *
   * @param readable false if it is not XML at all
   * @param violations the number of matches of each violated constraint
   * @param messages empty if it is valid
   */
  public record Verdict(
      Path file,
      boolean readable,
      int size,
      Map<String, Long> violations,
      List<Diagnostic> messages) {}

  private final ModelReader reader;
  private final ModelChecker checker;

  public FileCheck(LoadedDomain domain) {
    reader = new ModelReader(domain.metamodel());
    checker = domain.checker();
  }

  public List<Verdict> run(List<Path> filesOrFolders, int threads, Progress progress) {
    List<Path> files =
        filesOrFolders.stream()
            .flatMap(path -> reader.find(path, progress).stream())
            .distinct()
            .toList();
    progress.begin("Checking", files.size());
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, BackgroundResult.threads("checker"));
    try {
      List<BackgroundResult<Verdict>> checks =
          files.stream()
              .map(file -> BackgroundResult.on(pool, () -> check(file, progress)))
              .toList();
      List<Verdict> verdicts = new ArrayList<>();
      for (BackgroundResult<Verdict> check : checks) {
        verdicts.add(check.join());
        progress.worked(1);
      }
      return verdicts;
    } finally {
      pool.shutdownNow();
    }
  }

  private Verdict check(Path file, Progress progress) {
    progress.checkCancelled();
    LoadedModel model;
    try {
      model = reader.read(file, progress);
    } catch (InputException unreadable) {
      return new Verdict(file, false, 0, Map.of(), unreadable.diagnostics());
    }
    List<Diagnostic> messages = new ArrayList<>(model.faults());
    Map<String, Long> violations = new LinkedHashMap<>();
    for (BrokenRule finding : checker.check(model.graph(), progress)) {
      if (finding.kind() == BrokenRule.Kind.CONSTRAINT) {
        violations.merge(finding.subject(), finding.count(), Long::sum);
      }
      messages.addAll(explain(finding, model));
    }
    return new Verdict(file, true, model.graph().size(), violations, messages);
  }

  private static List<Diagnostic> explain(BrokenRule finding, LoadedModel model) {
    String rule =
        finding.kind() == BrokenRule.Kind.CONSTRAINT
                && !finding.message().contains(finding.subject())
            ? finding.message() + " (" + finding.subject() + ")"
            : finding.message();
    List<Diagnostic> messages = new ArrayList<>();
    for (List<Object> example : finding.examples()) {
      String objects =
          example.stream()
              .map(part -> part instanceof Integer node ? model.describe(node) : "'" + part + "'")
              .collect(Collectors.joining(", "));
      messages.add(
          Diagnostic.error(
              place(example, model), objects.isEmpty() ? rule : rule + ": " + objects));
    }
    long unlisted = finding.count() - messages.size();
    if (messages.isEmpty()) {
      messages.add(Diagnostic.error(Location.of(model.file()), rule));
    } else if (unlisted > 0) {
      String least = finding.count() == ModelChecker.MOST_MATCHES ? "at least " : "";
      messages.add(
          Diagnostic.error(Location.of(model.file()), rule + ": " + least + unlisted + " more"));
    }
    return messages;
  }

  private static Location place(List<Object> example, LoadedModel model) {
    return example.stream()
        .filter(Integer.class::isInstance)
        .findFirst()
        .map(node -> model.location((Integer) node))
        .orElse(Location.of(model.file()));
  }
}
