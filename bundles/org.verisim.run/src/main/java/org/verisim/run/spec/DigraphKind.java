package org.verisim.run.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.models.BollobasModel;
import org.verisim.digraph.models.GdgncModel;
import org.verisim.digraph.models.ModelParameter;
import org.verisim.digraph.models.ParameterValues;
import org.verisim.digraph.models.RandomGraphModel;
import org.verisim.digraph.models.SdgModel;

/** The models that make a graph from nothing, or from a real one. */
public enum DigraphKind {
  SDG,
  BOLLOBAS,
  GDGNC,
  MATCH;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Checks the values that a user gave. */
  public ParameterValues parse(Map<String, Double> given) {
    List<ModelParameter> known =
        switch (this) {
          case SDG -> SdgModel.PARAMETERS;
          case BOLLOBAS -> BollobasModel.PARAMETERS;
          case GDGNC -> GdgncModel.PARAMETERS;
          case MATCH -> List.of();
        };
    return ParameterValues.parse(given, word(), known);
  }

  /** The model at a size, which it may refuse. */
  public RandomGraphModel at(int nodes, int edges) {
    return switch (this) {
      case SDG -> new SdgModel(nodes, edges);
      case BOLLOBAS -> new BollobasModel(nodes, edges);
      case GDGNC -> new GdgncModel(nodes, edges);
      case MATCH ->
          throw Digraph.refusal("the model match imitates a real graph; name one with 'like'");
    };
  }
}
