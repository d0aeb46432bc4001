package org.verisim.run.digraph;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.fit.ParameterFitter;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.run.spec.DigraphKind;
import org.verisim.run.spec.EvolutionSpec;

/**
 * A model's best parameters for a real graph.
 *
 * @param sizes the amounts that go with them, by the names of their options
 */
public record FittedParameters(
    String model,
    Map<String, Integer> sizes,
    ParameterValues settings,
    ParameterFitter.Distances distances) {
  public static FittedParameters toGraph(
      Path file, DigraphKind kind, Map<String, Double> fixed, long seed, Progress progress) {
    if (kind == DigraphKind.MATCH) {
      throw Digraph.refusal(
          "the model match has no parameters to fit; generate with it and 'like'");
    }
    ParameterValues given = kind.parse(fixed);
    Digraph real = NamedGraph.read(file, progress).graph();
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("nodes", real.nodes());
    sizes.put("edges", real.edges());
    ParameterFitter fitting =
        ParameterFitter.toGraph(kind.at(real.nodes(), real.edges()), real, seed, progress);
    ParameterValues best = fitting.best(given);
    return new FittedParameters(kind.word(), sizes, best, fitting.distances(best));
  }

  public static FittedParameters toVersions(
      Path earlier, Path later, Map<String, Double> fixed, long seed, Progress progress) {
    ParameterValues given = EvolutionSpec.parse(fixed);
    VersionPair versions =
        VersionPair.of(
            NamedGraph.read(earlier, progress), NamedGraph.read(later, progress), progress);
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("add-nodes", versions.change().addedNodes());
    sizes.put("add-edges", versions.change().addedEdges());
    sizes.put("remove-nodes", versions.change().removedNodes());
    sizes.put("remove-edges", versions.change().removedEdges());
    ParameterFitter fitting = versions.fitting(seed, progress);
    ParameterValues best = fitting.best(given);
    return new FittedParameters(EvolutionSpec.MODEL, sizes, best, fitting.distances(best));
  }
}
