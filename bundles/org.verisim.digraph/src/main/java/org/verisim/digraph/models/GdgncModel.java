package org.verisim.digraph.models;

import java.util.List;
import java.util.SplittableRandom;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.digraph.Digraph;
import org.verisim.digraph.RandomChoices;

/**
 * The generalised double GNC of Musco, Monperrus and Preux, 2014, in the form that the paper of
 * {@link SdgModel} compares with. With probability p a new node links to a random node and to all
 * that this one links to, and then with probability q to all that a second one links to. Otherwise
 * a random node links to it. An edge takes constant time.
 *
 * @param edges only an aim, as the number follows from p and q
 * @param limit where copying stops, since with a high p and q it makes the graph dense
 */
public record GdgncModel(int nodes, int edges, int limit) implements RandomGraphModel {
  public static final List<ModelParameter> PARAMETERS = List.of(ModelParameter.P, ModelParameter.Q);

  private static final int MOST_DRAWS = 200;
  private static final int EDGES_FOR_DRAWS = 2_000_000;

  public GdgncModel {
    Digraph.requireSize(nodes, edges);
  }

  public GdgncModel(int nodes, int edges) {
    this(nodes, edges, Digraph.MOST);
  }

  /** The same model, but cut short where it is far beyond its aim; for trying parameters. */
  public GdgncModel bounded() {
    return new GdgncModel(nodes, edges, (int) Math.min(Digraph.MOST, 4L * edges));
  }

  /** Of some graphs, that whose number of edges is nearest to the aim. */
  public Digraph nearest(ParameterValues settings, SplittableRandom random, Progress progress) {
    Digraph best = generate(settings, random, progress);
    for (int left = Math.min(MOST_DRAWS, 3 + EDGES_FOR_DRAWS / edges); left > 0; left--) {
      Digraph other = bounded().generate(settings, random, progress.silent());
      best = Math.abs(other.edges() - edges) < Math.abs(best.edges() - edges) ? other : best;
    }
    return best;
  }

  @Override
  public ParameterValues defaults(ParameterValues given) {
    return ParameterValues.NONE.with(ModelParameter.P, 0.5).with(ModelParameter.Q, 0.5).with(given);
  }

  @Override
  public Digraph generate(ParameterValues settings, SplittableRandom random, Progress progress) {
    double p = settings.get(ModelParameter.P);
    double q = settings.get(ModelParameter.Q);
    Lists lists = new Lists(nodes, progress);
    for (int node = 1; node < nodes; node++) {
      int other = random.nextInt(node);
      if (random.nextDouble() >= p) {
        lists.add(other, node);
        continue;
      }
      lists.add(node, other);
      if (lists.targets.size() < limit) {
        lists.copy(other, node);
        if (random.nextDouble() < q) {
          lists.copy(random.nextInt(node), node);
        }
      }
    }
    return new Digraph(nodes, lists.sources.toArray(), lists.targets.toArray());
  }

  /** The edges of each source as a chain. Links count from 1, so that 0 ends a chain. */
  private static final class Lists {
    private final IntList sources = new IntList();
    private final IntList targets = new IntList();
    private final IntList earlier = new IntList();
    private final int[] latest;
    private final int[] latestSource;
    private final Progress progress;

    Lists(int nodes, Progress progress) {
      latest = new int[nodes];
      latestSource = new int[nodes];
      this.progress = progress;
    }

    void add(int source, int target) {
      RandomChoices.pulse(targets.size(), progress);
      sources.add(source);
      targets.add(target);
      earlier.add(latest[source]);
      latest[source] = targets.size();
      latestSource[target] = source;
    }

    void copy(int from, int newest) {
      for (int link = latest[from]; link > 0; link = earlier.get(link - 1)) {
        if (latestSource[targets.get(link - 1)] != newest) {
          add(newest, targets.get(link - 1));
        }
      }
    }
  }
}
