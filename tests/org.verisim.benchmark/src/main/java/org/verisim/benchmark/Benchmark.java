package org.verisim.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs every measurement on every domain, one process at a time, and prints the table. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures Verisim beside Alloy's engine and plain EMF. Times are in seconds.")
public final class Benchmark implements Callable<Integer> {
  private final Path root = Path.of(System.getProperty("verisim.root", "."));
  private final Path scratch = root.resolve("target/benchmark").toAbsolutePath();

  @Parameters(
      paramLabel = "FOLDER",
      description = "domains, or folders of them; default: the examples")
  private List<Path> folders = List.of();

  @Option(
      names = "--sizes",
      split = ",",
      defaultValue = "100,1000,10000,100000,1000000",
      description = "objects in a model")
  private List<Integer> sizes = List.of();

  @Option(
      names = "--alloy-sizes",
      split = ",",
      defaultValue = "10,30,100,300,1000",
      description = "likewise for Alloy's engine; 0 leaves it out")
  private List<Integer> alloySizes = List.of();

  @Option(names = "--heap", description = "Verisim's heap; the baselines get the JVM's default")
  private String heap = "1g";

  @Option(names = "--limit", description = "the seconds after which a process is ended")
  private double limit = 60;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Subject> subjects = new ArrayList<>();
    for (Path folder : folders.isEmpty() ? List.of(root.resolve("examples")) : folders) {
      subjects.addAll(Files.isDirectory(folder) ? Subject.in(folder.toAbsolutePath()) : List.of());
    }
    if (subjects.isEmpty()) {
      System.err.println("no .ecore file in " + folders + "; name folders that hold one");
      return 2;
    }
    Files.createDirectories(scratch);
    System.out.println(Report.header(sizes));
    List<Report.Row> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      rows.add(measure(subject));
      System.out.println(Report.line(rows.get(rows.size() - 1), sizes));
    }
    Report.plot(rows, scratch.resolve("time.png"));
    Run threads = java(Threads.class, subjects.get(0).files());
    System.out.printf(
        "%nTwo threads against one, on %s: %s%nPlot: %s%n",
        subjects.get(0).name(),
        threads.succeeded() ? threads.output() : "not measured",
        scratch.resolve("time.png"));
    return 0;
  }

  private Report.Row measure(Subject subject) throws IOException, InterruptedException {
    Map<Integer, Run> alloy = generate(subject, alloySizes, "sat", "");
    Map<Integer, Run> runs = generate(subject, sizes, "auto", "-Xmx" + heap);
    OptionalInt largest =
        runs.keySet().stream()
            .filter(size -> Objects.requireNonNull(runs.get(size)).succeeded())
            .mapToInt(size -> size)
            .max();
    if (largest.isEmpty()) {
      return new Report.Row(subject.name(), runs, alloy, Optional.empty(), Optional.empty());
    }
    Run floor =
        java(
            EmfLoad.class,
            List.of(subject.metamodel().toString(), scratch.resolve("models/1.xmi").toString()));
    Run phases =
        java(
            Phases.class,
            Stream.concat(Stream.of(Integer.toString(largest.getAsInt())), subject.files().stream())
                .toList());
    return new Report.Row(subject.name(), runs, alloy, Optional.of(floor), Optional.of(phases));
  }

  /** One model of each size, until one fails. */
  private Map<Integer, Run> generate(
      Subject subject, List<Integer> wanted, String solver, String javaOptions)
      throws IOException, InterruptedException {
    Map<Integer, Run> runs = new LinkedHashMap<>();
    for (int size : wanted.stream().filter(each -> each > 0).toList()) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  root.resolve("verisim").toAbsolutePath().toString(),
                  "generate",
                  subject.metamodel().toString(),
                  "--nodes",
                  Integer.toString(size),
                  "--solver",
                  solver,
                  "--out",
                  "models"));
      subject
          .constraints()
          .forEach(file -> command.addAll(List.of("--constraints", file.toString())));
      Run run = Run.of(command, javaOptions, limit, scratch);
      runs.put(size, run);
      if (!run.succeeded()) {
        break;
      }
    }
    return runs;
  }

  private Run java(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(arguments);
    return Run.of(command, "", limit, scratch);
  }
}
