package org.verisim.edgelist.read;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How an edge list is laid out, as its first lines show.
 *
 * @param preamble how many lines, comments aside, are a title and a header
 * @param source the column of the sources
 * @param columns how many fields the first edge has
 * @param numeric whether nearly all nodes are numbers
 * @param doubtful whether the first edge could as well be a header
 */
record EdgeListLayout(
    char separator,
    int preamble,
    int source,
    int target,
    int columns,
    boolean numeric,
    boolean doubtful) {
  private static final int MAX_TITLE = 4;
  private static final Pattern SOURCE =
      column("source|src|from|start|tail|origin|caller|citing|follower|sender");
  private static final Pattern TARGET =
      column("target|tgt|dst|dest|destination|to|end|head|callee|cited|followee|receiver");
  private static final Pattern FIRST_OF_PAIR = Pattern.compile("(node|vertex|id)[ _]?[1a]");
  private static final Pattern WEIGHT = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");

  /** Lines that are split by blanks, though a later column holds another separator. */
  private static final Pattern SURELY_BLANKS =
      Pattern.compile(
          "\\s*(\\d+ \\s*\\d+(\\s+[^\\s,;|].*)?|[^\\s,;|]+ +[^\\s,;|]+ +(\\{.*|-?\\d+,\\d+))\\s*");

  private static Pattern column(String words) {
    return Pattern.compile(
        ":?(node[ _]?)?(" + words + ")[ _.-]?(node|vertex)?[ _]?(id|name)?(\\(.*\\))?");
  }

  /** Tells the layout from lines that are neither blank nor comments. */
  static EdgeListLayout of(List<String> sample, EdgeFile file) {
    Character given = file.separator();
    char separator = given != null ? given : separator(sample);
    List<FieldRow> rows = sample.stream().map(line -> FieldRow.split(line, separator)).toList();
    int header = file.adjacency() ? -1 : header(rows, file.header());
    int source = header < 0 ? -1 : find(rows.get(header), SOURCE);
    int target = header < 0 ? -1 : find(rows.get(header), TARGET);
    boolean named = source >= 0 && target >= 0;
    List<FieldRow> edges = rows.stream().skip(header + 1L).filter(row -> row.size() > 1).toList();
    int from = named ? source : 0;
    int to = named ? target : 1;
    long numbers = edges.stream().filter(row -> row.isNumber(from) && row.isNumber(to)).count();
    int columns = edges.isEmpty() ? 2 : edges.get(0).size();
    return new EdgeListLayout(
        separator,
        header + 1,
        from,
        to,
        columns,
        numbers * 2 > edges.size(),
        header < 0 && file.header() == null && !file.adjacency() && startsApart(edges));
  }

  /** Whether the first row has words that never return, while most rows share a node. */
  private static boolean startsApart(List<FieldRow> edges) {
    Map<String, Integer> mentions = new HashMap<>();
    edges.forEach(
        row -> row.fields().subList(0, 2).forEach(name -> mentions.merge(name, 1, Integer::sum)));
    Predicate<FieldRow> apart =
        row -> mentions.getOrDefault(row.get(0), 0) + mentions.getOrDefault(row.get(1), 0) == 2;
    return edges.size() > 2
        && apart.test(edges.get(0))
        && !edges.get(0).isNumber(0)
        && edges.stream().skip(1).filter(apart).count() * 4 < edges.size();
  }

  private static char separator(List<String> sample) {
    long blank = sample.stream().filter(line -> SURELY_BLANKS.matcher(line).matches()).count();
    List<String> split =
        sample.stream()
            .map(line -> line.replaceAll("\"[^\"]*\"", "q").replaceAll("\\s#.*", "").trim())
            .filter(line -> line.chars().anyMatch(c -> "\t;,| ".indexOf(c) >= 0))
            .toList();
    char best = FieldRow.BLANKS;
    long most = Math.max(blank, (split.size() - 1) / 2);
    for (char candidate : "\t;,|".toCharArray()) {
      // A tab beside a comma or a semicolon is padding.
      long lines =
          split.stream()
              .filter(line -> line.replaceAll("\t*([,;])\t*", "$1").indexOf(candidate) >= 0)
              .count();
      if (lines > most) {
        best = candidate;
        most = lines;
      }
    }
    return best;
  }

  /** The index of the header, or -1. */
  private static int header(List<FieldRow> rows, @Nullable Boolean stated) {
    if (rows.isEmpty() || Boolean.FALSE.equals(stated)) {
      return -1;
    }
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE + 1); i++) {
      FieldRow row = rows.get(i);
      if (namesColumns(row)
          && (i == 0 || rows.stream().limit(i).allMatch(title -> title.size() != row.size()))) {
        return i;
      }
    }
    return stated != null || standsOverNumbers(rows) ? 0 : -1;
  }

  private static boolean namesColumns(FieldRow row) {
    String first = row.get(0).toLowerCase(Locale.ROOT);
    String second = row.get(1).toLowerCase(Locale.ROOT);
    return (find(row, SOURCE) >= 0 && find(row, TARGET) >= 0)
        || (first.equals("parent") && second.equals("child"))
        || (FIRST_OF_PAIR.matcher(first).matches()
            && second.equals(first.replaceAll("1$", "2").replaceAll("a$", "b")));
  }

  /** Whether the first row is words, over a column that is otherwise all numbers. */
  private static boolean standsOverNumbers(List<FieldRow> rows) {
    FieldRow first = rows.get(0);
    List<FieldRow> rest = rows.stream().skip(1).filter(row -> row.size() > 1).toList();
    return first.size() > 1
        && !rest.isEmpty()
        && first.fields().stream().noneMatch(WEIGHT.asMatchPredicate())
        && IntStream.range(0, first.size())
            .anyMatch(i -> rest.stream().allMatch(row -> WEIGHT.matcher(row.get(i)).matches()));
  }

  private static int find(FieldRow row, Pattern name) {
    return IntStream.range(0, row.size())
        .filter(i -> name.matcher(row.get(i).toLowerCase(Locale.ROOT)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** The separator, for a message. */
  String separatorName() {
    return separator == FieldRow.BLANKS
        ? "a space"
        : separator == '\t' ? "a tab" : "'" + separator + "'";
  }
}
