package org.verisim.run.picture;

import static java.util.Locale.ROOT;

import java.util.Arrays;
import java.util.List;
import org.verisim.run.picture.ObjectDiagram.Arrow;
import org.verisim.run.picture.ObjectDiagram.Box;

/**
 * A model as an outline, one object to a row, with its cross-references as arcs beside it. Unlike a
 * free layout, this never lets boxes overlap and needs no search.
 */
public final class SvgPicture {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart, less their yellow. */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private static final List<String> DASHES = List.of("none", "6 3", "2 2");
  private static final int MARGIN = 16;
  private static final int ROW = 28;
  private static final int HALF_BOX = 11;
  private static final int INDENT = 22;
  private static final int LONGEST_VALUES = 72;

  /** The width of a character of a 12-pixel monospaced font, rounded up. */
  private static final double CHARACTER = 7.3;

  private final ObjectDiagram sketch;
  private final List<String> references;
  private final String[] roles;
  private final int right;
  private final StringBuilder svg = new StringBuilder();

  private SvgPicture(ObjectDiagram sketch) {
    this.sketch = sketch;
    references =
        sketch.arrows().stream()
            .filter(arrow -> !arrow.containment())
            .map(Arrow::label)
            .distinct()
            .sorted()
            .toList();
    roles = new String[sketch.boxes().size()];
    Arrays.fill(roles, "");
    sketch.arrows().stream()
        .filter(Arrow::containment)
        .forEach(arrow -> roles[arrow.target()] = arrow.label() + ": ");
    int widest = 0;
    for (int row = 0; row < roles.length; row++) {
      Box box = sketch.boxes().get(row);
      widest = Math.max(widest, left(row) + width(roles[row] + box.type() + values(box)));
    }
    right = widest + 16;
  }

  public static String of(ObjectDiagram sketch) {
    return new SvgPicture(sketch).draw();
  }

  private String draw() {
    int legend =
        right + sketch.arrows().stream().mapToInt(SvgPicture::bulge).max().orElse(0) + MARGIN;
    int width = legend + references.stream().mapToInt(name -> width(name) + 56).max().orElse(0);
    int height = Math.max(roles.length, references.size()) * ROW + 2 * MARGIN;
    add(
        """
        <svg xmlns="http://www.w3.org/2000/svg" version="1.1" width="%d" height="%d" \
        viewBox="0 0 %1$d %2$d" font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12">
        <rect width="100%%" height="100%%" fill="white"/>""",
        width, height);
    for (int row = 0; row < roles.length; row++) {
      box(row);
    }
    for (Arrow arrow : sketch.arrows()) {
      if (arrow.containment()) {
        add(
            "<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#8793A3\"/>",
            left(arrow.source()) + INDENT / 2,
            middle(arrow.source()) + HALF_BOX,
            middle(arrow.target()),
            left(arrow.target()));
      } else {
        arc(arrow);
      }
    }
    for (int row = 0; row < references.size(); row++) {
      String name = references.get(row);
      add("<path d=\"M%d %dh28\" %s/>", legend, middle(row), stroke(name));
      add(
          "<text x=\"%d\" y=\"%d\">%s</text>",
          legend + 36, middle(row) + 4, ObjectDiagram.escaped(name));
    }
    return svg.append("</svg>\n").toString();
  }

  private void box(int row) {
    Box box = sketch.boxes().get(row);
    add(
        "<g><title>%s</title>",
        ObjectDiagram.escaped(box.type() + " " + String.join("; ", box.values())));
    add(
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"#EEF2F7\" stroke=\"#B8C2CF\"/>",
        left(row), middle(row) - HALF_BOX, right - left(row), 2 * HALF_BOX);
    add(
        """
        <text x="%d" y="%d" fill="#55606E" xml:space="preserve">%s\
        <tspan fill="#111827" font-weight="bold">%s</tspan>%s</text></g>""",
        left(row) + 8,
        middle(row) + 4,
        ObjectDiagram.escaped(roles[row]),
        ObjectDiagram.escaped(box.type()),
        ObjectDiagram.escaped(values(box)));
  }

  /** Arcs leave a box below its middle and arrive above it, so that a loop shows too. */
  private void arc(Arrow arrow) {
    int from = middle(arrow.source()) + 5;
    int to = middle(arrow.target()) - 4;
    int reach = right + bulge(arrow) * 4 / 3;
    add(
        "<g><title>%s</title><path d=\"M%d %dC%d %d %d %d %d %d\" %s/>",
        ObjectDiagram.escaped(arrow.label()),
        right,
        from,
        reach,
        from,
        reach,
        to,
        right + 6,
        to,
        stroke(arrow.label()));
    add("<path d=\"M%d %dl8 -3.5v7z\" fill=\"%s\"/></g>", right, to, colour(arrow.label()));
  }

  private static int bulge(Arrow arrow) {
    int rows = Math.abs(arrow.source() - arrow.target());
    return arrow.containment() ? 0 : 22 + (int) (22 * Math.sqrt(rows));
  }

  private String stroke(String reference) {
    String dashes = DASHES.get(references.indexOf(reference) / COLOURS.size() % DASHES.size());
    return "fill=\"none\" stroke-width=\"1.3\" stroke=\"%s\" stroke-dasharray=\"%s\""
        .formatted(colour(reference), dashes);
  }

  private String colour(String reference) {
    return COLOURS.get(references.indexOf(reference) % COLOURS.size());
  }

  private static String values(Box box) {
    String all = String.join(", ", box.values());
    if (all.length() > LONGEST_VALUES) {
      return "  " + all.substring(0, LONGEST_VALUES - 3) + "...";
    }
    return all.isEmpty() ? "" : "  " + all;
  }

  private int left(int row) {
    return MARGIN + INDENT * sketch.boxes().get(row).depth();
  }

  private static int middle(int row) {
    return MARGIN + ROW * row + ROW / 2;
  }

  private static int width(String text) {
    return (int) Math.ceil(text.length() * CHARACTER);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String format, Object... arguments) {
    svg.append(String.format(ROOT, format, arguments)).append('\n');
  }
}
