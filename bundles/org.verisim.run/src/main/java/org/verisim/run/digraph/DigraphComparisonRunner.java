package org.verisim.run.digraph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.base.files.UserPaths;
import org.verisim.base.output.OutputClaims;
import org.verisim.base.output.OutputRules;
import org.verisim.charts.digraph.DigraphReport;
import org.verisim.digraph.measure.GraphComparison;
import org.verisim.digraph.measure.MeasuredDigraph;
import org.verisim.run.report.ReportFile;

/**
 * A request to compare digraphs.
 *
 * @param base an earlier version, whose nodes are not new
 */
public record DigraphComparisonRunner(
    Path real, List<Source> generated, @Nullable Path base, long seed) {
  private static final long BYTES_PER_FILE_BYTE = 15;

  /** Edge lists and folders of them, under one name. */
  public record Source(String name, List<Path> places) {}

  /** Also writes a report, if a file is named for it. */
  public GraphComparison run(@Nullable Path report, boolean overwrite, Progress progress) {
    List<List<Path>> files =
        generated.stream()
            .map(set -> set.places().stream().flatMap(DigraphComparisonRunner::files).toList())
            .toList();
    List<Path> inputs =
        Stream.concat(
                Stream.concat(Stream.of(real), Stream.ofNullable(base)),
                files.stream().flatMap(List::stream))
            .toList();
    try (OutputClaims claims = new OutputClaims()) {
      ReportFile page =
          ReportFile.claim(report, claims, new OutputRules(inputs, overwrite), progress);
      GraphComparison comparison = compare(files, file -> file, progress);
      page.write(() -> DigraphReport.of(comparison), progress);
      return comparison;
    }
  }

  /** Compares graphs that do not have their names yet, and can be read where the function says. */
  public GraphComparison compareStaged(UnaryOperator<Path> locate, Progress progress) {
    return compare(generated.stream().map(Source::places).toList(), locate, progress);
  }

  private GraphComparison compare(
      List<List<Path>> files, UnaryOperator<Path> locate, Progress progress) {
    List<Path> all = Stream.concat(Stream.of(real), files.stream().flatMap(List::stream)).toList();
    Optional<NamedGraph> earlier =
        Optional.ofNullable(base).map(file -> NamedGraph.read(file, progress));
    long bytes =
        BYTES_PER_FILE_BYTE
            * all.stream().mapToLong(file -> locate.apply(file).toFile().length()).max().orElse(0);
    progress.begin("Measuring", all.size());
    List<MeasuredDigraph> measured =
        MemoryBoundedJobs.run(
            all.size(),
            bytes,
            progress,
            i -> measure(all.get(i), i == 0 ? real : locate.apply(all.get(i)), earlier, progress));
    List<GraphComparison.Group> groups = new ArrayList<>();
    Set<String> names = new HashSet<>(List.of("real"));
    int next = 1;
    for (int set = 0; set < files.size(); set++) {
      String name = generated.get(set).name();
      for (int repeat = 2; !names.add(name); repeat++) {
        name = generated.get(set).name() + " (" + repeat + ")";
      }
      List<MeasuredDigraph> graphs = measured.subList(next, next + files.get(set).size());
      groups.add(
          new GraphComparison.Group(
              name, graphs.stream().map(g -> g.against(measured.get(0))).toList()));
      next += graphs.size();
    }
    return new GraphComparison(measured.get(0), groups);
  }

  private MeasuredDigraph measure(
      Path file, Path located, Optional<NamedGraph> earlier, Progress progress) {
    NamedGraph named = NamedGraph.read(located, progress);
    Optional<IntPredicate> isNew =
        earlier.map(graph -> graph.find(named, progress)).map(found -> node -> found[node] < 0);
    MeasuredDigraph measured =
        MeasuredDigraph.of(file.toString(), named.graph(), isNew, seed, progress.silent());
    progress.worked(1);
    return measured;
  }

  /** Of a folder, the files directly in it, with 2.txt before 10.txt. */
  private static Stream<Path> files(Path place) {
    UserPaths.requireExisting(place);
    if (!Files.isDirectory(place)) {
      return Stream.of(place);
    }
    try (Stream<Path> entries = Files.list(place)) {
      List<Path> files =
          entries
              .filter(Files::isRegularFile)
              .filter(
                  file ->
                      !String.valueOf(file.getFileName())
                          .matches("(?is)\\..*|.*\\.(html?|md|json|log)"))
              .sorted(
                  Comparator.comparingInt((Path file) -> file.toString().length())
                      .thenComparing(Path::toString))
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            Location.of(place), "there is no edge list in this folder; name another");
      }
      return files.stream();
    } catch (IOException failure) {
      throw TextFiles.unreadable(place, failure);
    }
  }
}
