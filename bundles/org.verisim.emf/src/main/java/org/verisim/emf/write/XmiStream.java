package org.verisim.emf.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.verisim.base.IntList;
import org.verisim.base.files.ByteWriter;
import org.verisim.emf.write.XmiPlan.Field;
import org.verisim.emf.write.XmiPlan.Layout;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Reference;

/**
 * Writes one graph as XMI, depth first on a stack of its own, in time linear in the output.
 *
 * <p>References are paths of positions, which EMF follows without searching; for an ID that it has
 * not seen yet, it would scan the whole model. A node gets an xmi:id only if that is asked for, if
 * its path would be very long, or if it links to itself, which EMF loses between opposites.
 */
public final class XmiStream {
  private static final int MAX_PATH_STEPS = 100;
  private static final byte[] INDENT = "  ".repeat(32).getBytes(UTF_8);
  private static final byte[] ID = " xmi:id=\"_".getBytes(UTF_8);

  private final XmiPlan plan;
  private final Graph graph;
  private final ByteWriter sink;
  private final IntList roots = new IntList();
  private final int[] positions;
  private final BitSet identified = new BitSet();
  private final int[] path = new int[MAX_PATH_STEPS + 1];

  /** For each open element: its node, its current containment, and the next child there. */
  private final IntList stack = new IntList();

  public XmiStream(XmiPlan plan, Graph graph, boolean ids, OutputStream out) {
    this.plan = plan;
    this.graph = graph;
    sink = new ByteWriter(out);
    positions = new int[graph.size()];
    identified.set(0, ids ? graph.size() : 0);
  }

  /** Writes the file, which is to lie in the given folder. */
  public void write(Path folder) throws IOException {
    survey();
    sink.put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    boolean envelope = roots.size() != 1;
    if (envelope) {
      sink.put("<xmi:XMI");
      plan.namespaces().declare(graph, folder, sink);
      sink.put(">\n");
    }
    for (int i = 0; i < roots.size(); i++) {
      String tag = plan.layout(graph.typeOf(roots.get(i))).tag;
      sink.put('<').put(tag);
      if (!envelope) {
        plan.namespaces().declare(graph, folder, sink);
      }
      if (open(roots.get(i))) {
        writeDescendants();
        sink.put("</").put(tag).put(">\n");
      }
    }
    sink.put(envelope ? "</xmi:XMI>\n" : "").flush();
  }

  /** Finds each node's position among its siblings, and the nodes that need an ID. */
  private void survey() {
    // Depths stop at the longest path, which fits a byte.
    byte[] depths = new byte[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      if (graph.container(node) == Graph.NONE) {
        positions[node] = roots.size();
        roots.add(node);
      }
      depths[node] = depth(node, depths);
      Layout layout = plan.layout(graph.typeOf(node));
      if (depths[node] > MAX_PATH_STEPS || hasPairedLoop(node, layout)) {
        identified.set(node);
      }
      for (Field field : layout.children) {
        Reference reference = (Reference) field.feature;
        for (int k = 0, count = graph.degree(node, reference); k < count; k++) {
          positions[graph.target(node, reference, k)] = k;
        }
      }
    }
  }

  /** Climbs to the first older node, whose depth is known. */
  private byte depth(int node, byte[] depths) {
    int steps = 0;
    int above = node;
    for (;
        above >= node && steps <= MAX_PATH_STEPS && graph.container(above) != Graph.NONE;
        steps++) {
      above = graph.container(above);
    }
    return (byte) Math.min(MAX_PATH_STEPS + 1, steps + (above < node ? depths[above] : 0));
  }

  private boolean hasPairedLoop(int node, Layout layout) {
    for (Field field : layout.links) {
      Reference reference = (Reference) field.feature;
      if (reference.inverse().isDeclared() && graph.hasLink(node, reference, node)) {
        return true;
      }
    }
    return false;
  }

  private void writeDescendants() throws IOException {
    while (!stack.isEmpty()) {
      int top = stack.size() - 3;
      int node = stack.get(top);
      List<Field> fields = plan.layout(graph.typeOf(node)).children;
      if (stack.get(top + 1) == fields.size()) {
        stack.truncate(top);
        if (top > 0) {
          indent().put(plan.field(Objects.requireNonNull(graph.containment(node))).close);
        }
        continue;
      }
      Field field = fields.get(stack.get(top + 1));
      Reference reference = (Reference) field.feature;
      int index = stack.get(top + 2);
      if (index == graph.degree(node, reference)) {
        stack.set(top + 1, stack.get(top + 1) + 1);
        stack.set(top + 2, 0);
        continue;
      }
      stack.set(top + 2, index + 1);
      int child = graph.target(node, reference, index);
      indent().put(field.open);
      if (field.generic || !graph.typeOf(child).equals(reference.target())) {
        sink.put(plan.layout(graph.typeOf(child)).typeAttribute);
      }
      open(child);
    }
  }

  /** Finishes a start tag. Returns whether the element has content, and so is on the stack. */
  private boolean open(int node) throws IOException {
    Layout layout = plan.layout(graph.typeOf(node));
    if (identified.get(node)) {
      sink.put(ID).number(node).put('"');
    }
    for (Field field : layout.inlineValues) {
      Attribute attribute = (Attribute) field.feature;
      Object value =
          field.always || graph.isSet(node, attribute)
              ? graph.value(node, attribute)
              : plan.completion().value(graph, node, attribute);
      if (value != null) {
        sink.put(field.inline);
        writeValue(attribute, value);
        sink.put('"');
      }
    }
    for (Field field : layout.links) {
      writeLinks(node, field);
    }
    if (!hasContent(node, layout)) {
      sink.put("/>\n");
      return false;
    }
    sink.put(">\n");
    stack.add(node);
    stack.add(0);
    stack.add(0);
    writeNestedValues(node, layout);
    return true;
  }

  private boolean hasContent(int node, Layout layout) {
    for (Field field : layout.children) {
      if (graph.degree(node, (Reference) field.feature) > 0) {
        return true;
      }
    }
    for (Field field : layout.nestedValues) {
      if (graph.isSet(node, (Attribute) field.feature)) {
        return true;
      }
    }
    return false;
  }

  private void writeNestedValues(int node, Layout layout) throws IOException {
    for (Field field : layout.nestedValues) {
      Attribute attribute = (Attribute) field.feature;
      for (Object value :
          graph.isSet(node, attribute) ? graph.values(node, attribute) : List.of()) {
        indent().put(field.open).put('>');
        writeValue(attribute, value);
        sink.put(field.close);
      }
    }
  }

  private void writeValue(Attribute attribute, Object value) throws IOException {
    if (value instanceof Long number) {
      sink.number(number);
    } else {
      sink.put(attribute.type().text(value), ModelEscaping.XML);
    }
  }

  private void writeLinks(int node, Field field) throws IOException {
    Reference reference = (Reference) field.feature;
    int written = 0;
    for (int i = 0, count = graph.degree(node, reference); i < count; i++) {
      int target = graph.target(node, reference, i);
      if (!field.once || target <= node) {
        separate(field, written++);
        writeAddress(target);
      }
    }
    List<ExternalTarget> externals =
        field.completed
            ? plan.completion().externals(graph, node, reference)
            : graph.externals(node, reference);
    for (int i = 0; i < externals.size(); i++) {
      separate(field, written++);
      writeExternal(externals.get(i));
    }
    if (written > 0) {
      sink.put('"');
    }
  }

  private void separate(Field field, int written) throws IOException {
    if (written == 0) {
      sink.put(field.inline);
    } else {
      sink.put(' ');
    }
  }

  private void writeExternal(ExternalTarget target) throws IOException {
    if (!target.type().isAbstract()) {
      sink.put(plan.layout(target.type()).tag).put(' ');
    }
    sink.put(target.uri(), ModelEscaping.XML);
  }

  private void writeAddress(int target) throws IOException {
    if (identified.get(target)) {
      sink.put('_').number(target);
      return;
    }
    int steps = 0;
    int node = target;
    for (; graph.container(node) != Graph.NONE; node = graph.container(node)) {
      path[steps++] = node;
    }
    sink.put('/');
    if (roots.size() > 1) {
      sink.number(positions[node]);
    }
    while (steps > 0) {
      node = path[--steps];
      Reference containment = Objects.requireNonNull(graph.containment(node));
      sink.put(plan.field(containment).step);
      if (containment.bounds().isMany()) {
        sink.number(positions[node]);
      }
    }
  }

  private ByteWriter indent() throws IOException {
    return sink.put(INDENT, Math.min(INDENT.length, stack.size() / 3 * 2));
  }
}
