package org.verisim.api.internal.digraph;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.models.Bollobas;
import org.verisim.digraph.models.Gdgnc;
import org.verisim.digraph.models.Model;
import org.verisim.digraph.models.Parameter;
import org.verisim.digraph.models.Sdg;
import org.verisim.digraph.models.Settings;

/** The models that make a graph from nothing, or from a real one. */
public enum ModelKind {
  SDG,
  BOLLOBAS,
  GDGNC,
  MATCH;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Checks the values that a user gave. */
  public Settings parse(Map<String, Double> given) {
    List<Parameter> known =
        switch (this) {
          case SDG -> Sdg.PARAMETERS;
          case BOLLOBAS -> Bollobas.PARAMETERS;
          case GDGNC -> Gdgnc.PARAMETERS;
          case MATCH -> List.of();
        };
    return Settings.parse(given, word(), known);
  }

  /** The model at a size, which it may refuse. */
  Model at(int nodes, int edges) {
    return switch (this) {
      case SDG -> new Sdg(nodes, edges);
      case BOLLOBAS -> new Bollobas(nodes, edges);
      case GDGNC -> new Gdgnc(nodes, edges);
      case MATCH ->
          throw Digraph.refusal("the model match imitates a real graph; name one with 'like'");
    };
  }
}
