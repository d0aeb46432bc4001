package org.verisim.api.internal.digraph;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.fit.Fitting;
import org.verisim.digraph.models.Sedge;
import org.verisim.digraph.models.Settings;

/**
 * A model's best parameters for a real graph.
 *
 * @param sizes the amounts that go with them, by the names of their options
 */
public record Fitted(
    String model, Map<String, Integer> sizes, Settings settings, Fitting.Distances distances) {
  public static Fitted toGraph(
      Path file, ModelKind kind, Map<String, Double> fixed, long seed, Progress progress) {
    if (kind == ModelKind.MATCH) {
      throw Digraph.refusal(
          "the model match has no parameters to fit; generate with it and 'like'");
    }
    Settings given = kind.parse(fixed);
    Digraph real = NamedGraph.read(file, progress).graph();
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("nodes", real.nodes());
    sizes.put("edges", real.edges());
    Fitting fitting = Fitting.toGraph(kind.at(real.nodes(), real.edges()), real, seed, progress);
    Settings best = fitting.best(given);
    return new Fitted(kind.word(), sizes, best, fitting.distances(best));
  }

  public static Fitted toVersions(
      Path earlier, Path later, Map<String, Double> fixed, long seed, Progress progress) {
    Settings given = Settings.parse(fixed, Evolving.MODEL, Sedge.PARAMETERS);
    Versions versions =
        Versions.of(NamedGraph.read(earlier, progress), NamedGraph.read(later, progress));
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("add-nodes", versions.change().addedNodes());
    sizes.put("add-edges", versions.change().addedEdges());
    sizes.put("remove-nodes", versions.change().removedNodes());
    sizes.put("remove-edges", versions.change().removedEdges());
    Fitting fitting = versions.fitting(seed, progress);
    Settings best = fitting.best(given);
    return new Fitted(Evolving.MODEL, sizes, best, fitting.distances(best));
  }
}
