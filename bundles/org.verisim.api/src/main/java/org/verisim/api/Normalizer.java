package org.verisim.api;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.edgelist.normalize.EdgeListNormalization;
import org.verisim.edgelist.normalize.SortedGraphFormat;
import org.verisim.edgelist.read.EdgeFile;

/**
 * Collects options, then rewrites a file of edges: nodes are numbered from 0 in order of first
 * appearance, and edges are sorted by source, then target. The file may be larger than memory.
 *
 * <pre>{@code
 * Normalizer.of(Path.of("links.csv.gz")).dropDuplicates(true).writeTo(Path.of("links.mtx"));
 * }</pre>
 *
 * <p>The input's format, encoding, separator and header are recognised. The result does not depend
 * on memory or threads.
 */
public final class Normalizer extends Call<Normalizer> {
  private final Path edges;
  private @Nullable Character separator;
  private @Nullable Boolean header;
  private boolean adjacency;
  private @Nullable EdgeFormat format;
  private boolean undirected;
  private boolean dropDuplicates;
  private boolean dropLoops;
  private @Nullable Path mapping;

  private long memory = Long.MAX_VALUE;
  private Path temporary = Path.of(System.getProperty("java.io.tmpdir"));

  private Normalizer(Path edges) {
    this.edges = edges;
  }

  /** Starts with a file in any {@link EdgeFormat}, which may be packed with gzip. */
  public static Normalizer of(Path edges) {
    return new Normalizer(Objects.requireNonNull(edges));
  }

  /** Says what separates the input's fields. A space stands for any run of spaces and tabs. */
  public Normalizer separator(char between) {
    Calls.require(
        between == '\t' || (between >= ' ' && between <= '~' && between != '"'),
        "the separator cannot be '" + between + "'; use a tab, or an ASCII character but a quote");
    separator = between;
    return this;
  }

  /** Says whether the input's first line, comments aside, names the columns. */
  public Normalizer header(boolean present) {
    header = present;
    return this;
  }

  /**
   * Says that each line of the input holds a source and all its targets, as is assumed of a file
   * that ends in {@code .adj}.
   */
  public Normalizer fromAdjacency(boolean lists) {
    adjacency = lists;
    return this;
  }

  /** Sets what to write. By default the output's extension decides, or else it is an edge list. */
  public Normalizer format(EdgeFormat kind) {
    format = Objects.requireNonNull(kind);
    return this;
  }

  /** Ignores directions: each edge is written once, from its smaller number to its greater. */
  public Normalizer undirected(boolean ignoreDirections) {
    undirected = ignoreDirections;
    return this;
  }

  /** Keeps only one of the edges that have the same ends. By default all are kept. */
  public Normalizer dropDuplicates(boolean drop) {
    dropDuplicates = drop;
    return this;
  }

  /** Leaves out edges from a node to itself. By default they are kept. */
  public Normalizer dropLoops(boolean drop) {
    dropLoops = drop;
    return this;
  }

  /** Also writes each node's number and name, as CSV with the header {@code id,name}. */
  public Normalizer mapping(Path file) {
    mapping = Objects.requireNonNull(file);
    return this;
  }

  /** Replaces any file but the input. By default, only one that Verisim has a record of writing. */
  @Override
  public Normalizer overwrite(boolean anyFile) {
    return super.overwrite(anyFile);
  }

  /** Holds about so many bytes at most. The default, and the most, is half of the free heap. */
  public Normalizer memory(long bytes) {
    Calls.require(
        bytes >= EdgeListNormalization.MIN_MEMORY, "the memory is too little; allow 16 KB or more");
    memory = bytes;
    return this;
  }

  /** Sets where temporary files go when memory is short. The default is {@code java.io.tmpdir}. */
  public Normalizer temporaryFolder(Path folder) {
    temporary = Objects.requireNonNull(folder);
    return this;
  }

  /**
   * Writes the graph, packed with gzip if the name ends in {@code .gz}. A failure leaves no file.
   *
   * @throws InvalidInputException if a line is malformed, or a file cannot be read or written
   * @throws IncompleteException if it is cancelled or the time runs out
   */
  public NormalizedGraph writeTo(Path file) {
    return withinLimits(limit -> normalize(file, limit));
  }

  private NormalizedGraph normalize(Path file, Progress progress) {
    Path found = UserPaths.resolve(edges, progress);
    EdgeFile input =
        new EdgeFile(found, separator, header, adjacency || EdgeFile.isNamedAsAdjacency(found));
    SortedGraphFormat written =
        format == null ? SortedGraphFormat.of(file) : SortedGraphFormat.valueOf(format.name());
    long bytes = Math.min(memory, EdgeListNormalization.availableMemory());
    EdgeListNormalization.Options options =
        new EdgeListNormalization.Options(
            written,
            undirected,
            dropDuplicates,
            dropLoops,
            mapping,
            overwrite,
            bytes,
            temporary,
            threads);
    return new NormalizedGraph(
        file,
        EdgeFormat.valueOf(written.name()),
        EdgeListNormalization.run(input, file, options, progress));
  }
}
