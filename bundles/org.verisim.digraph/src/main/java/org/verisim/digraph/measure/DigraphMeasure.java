package org.verisim.digraph.measure;

/** A figure of one graph. Paths, clustering, modularity and eigenvalues ignore directions. */
public enum DigraphMeasure {
  KS_IN("ksIn", "KS of in-degrees"),
  KS_OUT("ksOut", "KS of out-degrees"),
  MSD_IN("msdIn", "MSD of in-degrees"),
  MSD_OUT("msdOut", "MSD of out-degrees"),
  NEW_KS_IN("newKsIn", "KS of in-degrees, new nodes"),
  NEW_KS_OUT("newKsOut", "KS of out-degrees, new nodes"),
  NEW_MSD_IN("newMsdIn", "MSD of in-degrees, new nodes"),
  NEW_MSD_OUT("newMsdOut", "MSD of out-degrees, new nodes"),
  NODES("nodes", "Nodes"),
  NEW_NODES("newNodes", "New nodes"),
  EDGES("edges", "Edges"),
  WEAK_COMPONENTS("weakComponents", "Weak components"),
  LARGEST_WEAK("largestWeakComponent", "Largest weak component"),
  STRONG_COMPONENTS("strongComponents", "Strong components"),
  LARGEST_STRONG("largestStrongComponent", "Largest strong component"),
  DIAMETER("diameter", "Diameter"),
  PATH_LENGTH("pathLength", "Mean path length"),
  CLUSTERING("clustering", "Mean clustering"),
  DIRECTED_CLUSTERING("directedClustering", "Mean directed clustering"),
  TRANSITIVITY("transitivity", "Transitivity"),
  RECIPROCITY("reciprocity", "Reciprocity"),
  ASSORTATIVITY("assortativity", "Assortativity"),
  MODULARITY("modularity", "Modularity"),
  EIGENVALUE("largestEigenvalue", "Largest eigenvalue");

  private final String id;
  private final String title;

  DigraphMeasure(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** Whether it is a distance from the real graph, which itself has none. */
  public boolean isDistance() {
    return compareTo(NODES) < 0;
  }
}
