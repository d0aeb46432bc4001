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
  /** The launcher's own. EMF runs as its users would run it, without. */
  private static final List<String> TUNING =
      List.of("-XX:+IgnoreUnrecognizedVMOptions", optionFile("common"), optionFile("huge-pages"));

  /** Lets Alloy's engine try any size, in the JVM's default heap rather than most of the memory. */
  private static final String UNBUDGETED =
      "-XX:MaxRAMPercentage=25 -Dverisim.sat.budget=" + Long.MAX_VALUE;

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

  @Option(
      names = "--like",
      paramLabel = "DIR",
      description = "samples of the first domain, to time realistic models too")
  private List<Path> samples = List.of();

  @Option(names = "--runs", description = "runs of Verisim and EMF, of which the median counts")
  private int repeats = 1;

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
    for (Path folder : folders.isEmpty() ? List.of(Scratch.ROOT.resolve("examples")) : folders) {
      subjects.addAll(Files.isDirectory(folder) ? Subject.in(folder.toAbsolutePath()) : List.of());
    }
    if (subjects.isEmpty()) {
      System.err.println("no .ecore file in " + folders + "; name folders that hold one");
      return 2;
    }
    Files.createDirectories(Scratch.FOLDER);
    System.out.println(Report.header(sizes));
    List<Report.Row> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      rows.add(measure(subject));
      System.out.println(Report.line(rows.get(rows.size() - 1), sizes));
    }
    Report.plot(rows, Scratch.FOLDER.resolve("time.png"));
    Run threads = java(TUNING, Threads.class, subjects.get(0).files());
    System.out.printf(
        "%nTwo threads against one, on %s: %s%nPlot: %s%n",
        subjects.get(0).name(),
        threads.succeeded() ? threads.output() : "not measured",
        Scratch.FOLDER.resolve("time.png"));
    for (Path folder : samples) {
      timeImitation(subjects.get(0), folder.toAbsolutePath().toString());
    }
    return 0;
  }

  private void timeImitation(Subject subject, String folder)
      throws IOException, InterruptedException {
    Run many = generate(subject, "-Xmx" + heap, "--like", folder, "--count", "1000");
    Run large = generate(subject, "-Xmx" + heap, "--like", folder, "--nodes", "100000");
    System.out.printf(
        "Like the samples, learning included: 1,000 models %s; one of 100,000 objects %s%n",
        Report.seconds(Optional.of(many)), Report.seconds(Optional.of(large)));
  }

  private Report.Row measure(Subject subject) throws IOException, InterruptedException {
    Map<Integer, Run> alloy = generate(subject, alloySizes, "sat", UNBUDGETED);
    Map<Integer, Run> runs = generate(subject, sizes, "auto", "-Xmx" + heap);
    OptionalInt largest =
        runs.keySet().stream()
            .filter(size -> Objects.requireNonNull(runs.get(size)).succeeded())
            .mapToInt(size -> size)
            .max();
    // A failed run has cleared the folder.
    if (largest.isPresent() && !Files.exists(Scratch.FOLDER.resolve("models/1.xmi"))) {
      generate(subject, List.of(largest.getAsInt()), "auto", "-Xmx" + heap);
    }
    if (largest.isEmpty()) {
      return new Report.Row(subject.name(), runs, alloy, Optional.empty(), Optional.empty());
    }
    Run floor =
        Run.median(
            repeats,
            () ->
                java(
                    List.of(),
                    EmfLoad.class,
                    List.of(
                        subject.metamodel().toString(),
                        Scratch.FOLDER.resolve("models/1.xmi").toString())));
    Run phases =
        java(
            TUNING,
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
      Run run =
          Run.median(
              solver.equals("sat") ? 1 : repeats,
              () ->
                  generate(
                      subject, javaOptions, "--nodes", Integer.toString(size), "--solver", solver));
      runs.put(size, run);
      if (!run.succeeded()) {
        break;
      }
    }
    return runs;
  }

  private Run generate(Subject subject, String javaOptions, String... options)
      throws IOException, InterruptedException {
    // An earlier model would have to be read, to be known as ours.
    Scratch.delete("models");
    List<String> command =
        new ArrayList<>(
            List.of(
                Scratch.LAUNCHER, "generate", subject.metamodel().toString(), "--out", "models"));
    command.addAll(List.of(options));
    subject
        .constraints()
        .forEach(file -> command.addAll(List.of("--constraints", file.toString())));
    return Run.of(command, javaOptions, limit);
  }

  private static String optionFile(String name) {
    return "@"
        + Scratch.ROOT.resolve("releng/org.verisim.archive/src/lib/jvm/" + name + ".options");
  }

  private Run java(List<String> options, Class<?> main, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                optionFile("collector"),
                "-Dverisim.root=" + Scratch.ROOT,
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(options);
    command.add("-Xlog:gc:file=gc.log::filecount=0");
    command.add(main.getName());
    command.addAll(arguments);
    return Run.of(command, "", limit);
  }
}
