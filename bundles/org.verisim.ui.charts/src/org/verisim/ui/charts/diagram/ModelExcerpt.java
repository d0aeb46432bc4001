package org.verisim.ui.charts.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Reference;
import org.verisim.realism.metrics.LinkDirectionTable;

/**
 * The part of a model that is drawn: all of a small one, else the objects nearest to one.
 *
 * @param parts in the order of the file
 */
record ModelExcerpt(List<Part> parts, List<Link> links) {
  private static final int SMALL = 50;
  private static final int NEIGHBOURHOOD = 30;

  /** Dense models are cut off here, since layout takes far longer than links grow. */
  static final int MOST_LINKS = 250;

  /** An object, and how many of its neighbours are left out. */
  record Part(int node, int hiddenNeighbours) {}

  /** A link in one direction, which stands for its opposite too. */
  record Link(int source, Reference reference, int target) {}

  static ModelExcerpt around(Graph graph, int focus) {
    List<List<Reference>> directions = LinkDirectionTable.byType(graph.schema());
    Set<Integer> shown = new LinkedHashSet<>(List.of(focus));
    if (graph.size() <= SMALL) {
      for (int node = 0; node < graph.size(); node++) {
        shown.add(node);
      }
    }
    List<Integer> queue = new ArrayList<>(shown);
    for (int next = 0; next < queue.size() && shown.size() < NEIGHBOURHOOD; next++) {
      for (int neighbour : neighbours(graph, queue.get(next), directions)) {
        if (shown.size() < NEIGHBOURHOOD && shown.add(neighbour)) {
          queue.add(neighbour);
        }
      }
    }
    List<Part> parts = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int node : shown.stream().sorted().toList()) {
      Set<Integer> hidden = new HashSet<>(neighbours(graph, node, directions));
      hidden.removeAll(shown);
      parts.add(new Part(node, hidden.size()));
      directions.get(graph.typeOf(node).id()).stream()
          .filter(ModelExcerpt::isDrawn)
          .forEach(reference -> addLinks(graph, node, reference, shown, links));
    }
    links.sort((a, b) -> Boolean.compare(a.reference().isCross(), b.reference().isCross()));
    return new ModelExcerpt(
        parts, List.copyOf(links.subList(0, Math.min(links.size(), MOST_LINKS))));
  }

  /** Of two opposites, the containment, or else the end with one target, which reads best. */
  private static boolean isDrawn(Reference reference) {
    Reference inverse = reference.inverse();
    boolean isUneven =
        reference.isCross()
            && reference.isDeclared()
            && inverse.isDeclared()
            && reference.bounds().isMany() != inverse.bounds().isMany();
    return isUneven ? inverse.bounds().isMany() : reference.isPrimary();
  }

  private static void addLinks(
      Graph graph, int node, Reference reference, Set<Integer> shown, List<Link> links) {
    boolean isSymmetric = reference.inverse() == reference;
    for (int i = 0; i < graph.degree(node, reference); i++) {
      int target = graph.target(node, reference, i);
      if (shown.contains(target) && !(isSymmetric && target < node)) {
        links.add(new Link(node, reference, target));
      }
    }
  }

  /** Takes the references in turn, so that one long list does not crowd out the others. */
  private static List<Integer> neighbours(Graph graph, int node, List<List<Reference>> directions) {
    List<Integer> neighbours = new ArrayList<>();
    for (int i = 0, before = -1; neighbours.size() > before; i++) {
      before = neighbours.size();
      for (Reference direction : directions.get(graph.typeOf(node).id())) {
        if (i < graph.degree(node, direction)) {
          neighbours.add(graph.target(node, direction, i));
        }
      }
    }
    return neighbours;
  }
}
