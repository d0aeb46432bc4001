package org.verisim.cli;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.verisim.api.EdgeFormat;
import org.verisim.api.NormalizedGraph;
import org.verisim.api.Normalizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code verisim normalize}. */
@Command(
    name = "normalize",
    description = "Renumber, sort and convert an edge list, however large.",
    footer = {
      "",
      "Nodes are numbered from 0 in order of first appearance; edges are sorted by source, then target.",
      "",
      "Example:",
      "  verisim normalize links.csv.gz --out links.txt --mapping names.csv"
    })
final class NormalizeCommand extends Subcommand {
  @Parameters(
      paramLabel = "EDGES",
      description = "An edge list or any other format below; may be gzip.")
  private Path edges;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 0,
      description = "The file to write; packed if it ends in .gz.")
  private Path out;

  @Option(
      names = "--format",
      paramLabel = "edgelist|csv|adjacency|mtx|graphml",
      order = 1,
      description = "The kind of file (default: by extension, or edgelist).")
  private @Nullable EdgeFormat format;

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      order = 2,
      description = "Also write each node's number and name, as CSV.")
  private @Nullable Path mapping;

  @Option(
      names = "--undirected",
      order = 3,
      description = "Write each edge from its smaller number to its greater.")
  private boolean undirected;

  @Option(
      names = "--drop-duplicates",
      order = 4,
      description = "Keep one of the edges that have the same ends.")
  private boolean dropDuplicates;

  @Option(names = "--drop-loops", order = 5, description = "Leave out edges from a node to itself.")
  private boolean dropLoops;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      converter = Separator.class,
      order = 10,
      description =
          "What separates the input's fields: a character, tab or space (default: recognised).")
  private @Nullable Character separator;

  @Option(
      names = "--header",
      negatable = true,
      order = 11,
      description = "Whether the input's first line names the columns (default: recognised).")
  private @Nullable Boolean header;

  @Option(
      names = "--from-adjacency",
      order = 12,
      description = "Each input line is a source and all its targets, as in a .adj file.")
  private boolean adjacency;

  @Option(
      names = "--memory",
      paramLabel = "MB",
      order = 20,
      description = "Go on with temporary files beyond this (default: half of Java's heap).")
  private @Nullable Integer megabytes;

  @Option(
      names = "--temp",
      paramLabel = "DIR",
      order = 21,
      description = "Where temporary files go (default: the system's folder).")
  private @Nullable Path temporary;

  @Mixin private OverwriteOption overwrite;

  @Mixin private LimitOptions limits;

  @Override
  Result run(TerminalMonitor monitor) {
    Normalizer normalizer =
        Normalizer.of(edges)
            .undirected(undirected)
            .dropDuplicates(dropDuplicates)
            .dropLoops(dropLoops)
            .fromAdjacency(adjacency);
    Optional.ofNullable(format).ifPresent(normalizer::format);
    Optional.ofNullable(mapping).ifPresent(normalizer::mapping);
    Optional.ofNullable(separator).ifPresent(normalizer::separator);
    Optional.ofNullable(header).ifPresent(normalizer::header);
    Optional.ofNullable(megabytes).ifPresent(limit -> normalizer.memory((long) limit << 20));
    Optional.ofNullable(temporary).ifPresent(normalizer::temporaryFolder);
    overwrite.applyTo(normalizer);
    limits.applyTo(normalizer, monitor);
    NormalizedGraph graph = normalizer.writeTo(out);
    Duration time = monitor.elapsed();
    return new Result(ExitCode.DONE, List.of(), summary(graph, time), () -> json(graph, time));
  }

  private List<String> summary(NormalizedGraph graph, Duration time) {
    List<String> lines = new ArrayList<>();
    if (dropDuplicates) {
      lines.add("Dropped " + SummaryWords.count(graph.droppedDuplicates(), "duplicate"));
    }
    if (dropLoops) {
      lines.add("Dropped " + SummaryWords.count(graph.droppedLoops(), "loop"));
    }
    lines.add(
        "Wrote %s and %s as %s in %s%s: %s"
            .formatted(
                SummaryWords.count(graph.nodes(), "node"),
                SummaryWords.count(graph.edges(), "edge"),
                JsonOutput.word(graph.format()),
                SummaryWords.seconds(time),
                graph.usedDisk() ? ", by way of temporary files" : "",
                out));
    return lines;
  }

  private JsonObject json(NormalizedGraph graph, Duration time) {
    JsonObject json = new JsonObject();
    json.addProperty("file", graph.file().toString());
    json.addProperty("format", JsonOutput.word(graph.format()));
    if (mapping != null) {
      json.addProperty("mapping", mapping.toString());
    }
    json.addProperty("nodes", graph.nodes());
    json.addProperty("edges", graph.edges());
    json.addProperty("droppedDuplicates", graph.droppedDuplicates());
    json.addProperty("droppedLoops", graph.droppedLoops());
    json.addProperty("usedDisk", graph.usedDisk());
    json.addProperty("seconds", time.toMillis() / 1000.0);
    return json;
  }

  static final class Separator implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      if (text.equals("tab") || text.equals("\\t")) {
        return '\t';
      } else if (text.equals("space")) {
        return ' ';
      } else if (text.length() != 1) {
        throw new TypeConversionException("'" + text + "' is not one character, tab or space");
      }
      return text.charAt(0);
    }
  }
}
