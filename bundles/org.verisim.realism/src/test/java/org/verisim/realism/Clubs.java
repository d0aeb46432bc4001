package org.verisim.realism;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.SeedStreams;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.graph.schema.ValueKind;
import org.verisim.realism.learning.ProfileLearner;
import org.verisim.realism.profile.Profile;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.guidance.Guidance;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;
import org.verisim.solver.problem.ValueSource;

/**
 * A tiny metamodel and samples with habits that no constraint states: a league holds clubs of two
 * to four couples, each of whom lead each other, and one coach who leads the first of them.
 */
public final class Clubs {
  private final SchemaBuilder builder = new SchemaBuilder();
  public final NodeType league = builder.type("clubs", "League");
  public final NodeType club = builder.type("clubs", "Club");
  public final NodeType dancer = builder.type("clubs", "Dancer");
  public final NodeType coach = builder.type("clubs", "Coach").extending(dancer);
  public final Reference clubs =
      builder.reference(league, "clubs", club, Bounds.ANY).asContainment();
  public final Reference members =
      builder.reference(club, "members", dancer, Bounds.ANY).asContainment();
  public final Reference leads = builder.reference(dancer, "leads", dancer, Bounds.ONE);
  public final Attribute name = builder.attribute(dancer, "name", DataType.STRING, Bounds.OPTIONAL);
  public final Attribute paid =
      builder.attribute(dancer, "paid", DataType.BOOLEAN, Bounds.OPTIONAL);
  public final Schema schema = builder.build();

  /** Nine in ten have paid, and three in ten are named. */
  public List<Graph> samples(int count) {
    SplittableRandom random = new SplittableRandom(count);
    return Stream.generate(() -> sample(random)).limit(count).toList();
  }

  public Profile profile(int samples) {
    return ProfileLearner.learn(schema, samples(samples), List.of(), Set.of(), Progress.NONE);
  }

  public List<Graph> generate(Guidance.Factory guidance, int count, TypeScopeBound... scopes) {
    Problem problem =
        new Problem(schema, List.of(), league, List.of(scopes), Set.of(), Set.of(), null);
    Solver solver = new GrowthSolver(problem, new Anything(), guidance, Progress.NONE);
    return LongStream.range(0, count)
        .mapToObj(
            seed ->
                ((SearchOutcome.Found) solver.solve(SeedStreams.mix(seed), Progress.NONE)).model())
        .toList();
  }

  private Graph sample(SplittableRandom random) {
    Graph graph = new Graph(schema);
    graph.addNode(league);
    for (int i = random.nextInt(3, 8); i > 0; i--) {
      int home = graph.addNode(club);
      graph.link(0, clubs, home);
      for (int couples = random.nextInt(2, 5); couples > 0; couples--) {
        int first = member(graph, home, dancer, random);
        int second = member(graph, home, dancer, random);
        graph.link(first, leads, second);
        graph.link(second, leads, first);
      }
      graph.link(member(graph, home, coach, random), leads, home + 1);
    }
    return graph;
  }

  private int member(Graph graph, int home, NodeType type, SplittableRandom random) {
    int node = graph.addNode(type);
    graph.link(home, members, node);
    graph.setValue(node, paid, random.nextInt(10) > 0);
    graph.setValue(node, name, random.nextInt(10) < 3 ? "secret" : null);
    return node;
  }

  private static final class Anything implements ValueSource {
    @Override
    public Object plausible(Attribute attribute, SplittableRandom random) {
      return attribute.type().kind() == ValueKind.BOOLEAN ? random.nextBoolean() : "made up";
    }

    @Override
    public Object unique(Attribute attribute, int serial, SplittableRandom random) {
      return "number " + serial;
    }
  }
}
