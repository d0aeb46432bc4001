package org.verisim.run.like;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.files.UserPaths;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.realism.compare.SampleModel;
import org.verisim.realism.guidance.ClimbingTarget;
import org.verisim.realism.guidance.WeightedDistance;
import org.verisim.realism.learning.ProfileLearner;
import org.verisim.realism.learning.SampleMetrics;
import org.verisim.realism.profile.MetricTargets;
import org.verisim.realism.profile.Profile;
import org.verisim.run.compare.SampleReader;
import org.verisim.run.domain.LoadedDomain;

/** What models should resemble. */
public sealed interface ReferenceModels {

  /** Reads a folder of samples, one sample, or a profile. */
  static ReferenceModels read(LoadedDomain domain, Path typed, Progress progress) {
    Path path = UserPaths.resolve(typed, progress);
    return ProfileFile.isProfile(path)
        ? new Learned(ProfileFile.read(domain.schema(), path))
        : Models.read(domain, path, progress);
  }

  /** The class that most of them have at their root. */
  NodeType root();

  Profile profile(Progress progress);

  /** For up to so many clusters. */
  List<ClimbingTarget> representatives(WeightedDistance yardstick, int clusters, Progress progress);

  /** A profile. */
  record Learned(Profile profile) implements ReferenceModels {
    @Override
    public NodeType root() {
      return profile.usualRoot();
    }

    @Override
    public Profile profile(Progress progress) {
      return profile;
    }

    @Override
    public List<ClimbingTarget> representatives(
        WeightedDistance yardstick, int clusters, Progress progress) {
      return ClimbingTarget.of(profile, clusters > 1);
    }
  }

  /** Sample models. */
  record Models(LoadedDomain domain, List<Graph> graphs) implements ReferenceModels {
    public static Models read(LoadedDomain domain, Path path, Progress progress) {
      return new Models(
          domain,
          SampleReader.read(domain.metamodel(), path, progress).stream()
              .map(SampleModel::graph)
              .toList());
    }

    @Override
    public NodeType root() {
      Map<NodeType, Integer> roots = new TreeMap<>(Comparator.comparingInt(NodeType::id));
      graphs.forEach(graph -> roots.merge(graph.typeOf(0), 1, Integer::sum));
      return Collections.max(roots.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    @Override
    public Profile profile(Progress progress) {
      return learn(Set.of(), progress);
    }

    public Profile learn(Set<Attribute> revealed, Progress progress) {
      return ProfileLearner.learn(
          domain.schema(), graphs, domain.queries().constraints(), revealed, progress);
    }

    @Override
    public List<ClimbingTarget> representatives(
        WeightedDistance yardstick, int clusters, Progress progress) {
      List<MetricTargets> measured =
          SampleMetrics.all(domain.schema(), graphs, domain.queries().constraints(), progress);
      return ClimbingTarget.medoids(graphs, measured, yardstick, clusters, progress);
    }
  }

  /** The VIATRA Solver's folder of samples, with a representative picked for each metric. */
  record Picked(Models all, Models outDegree, Models nodeActivity, Models participation)
      implements ReferenceModels {

    /** A folder without such picks is an ordinary folder of samples. */
    public static ReferenceModels read(LoadedDomain domain, Path folder, Progress progress) {
      List<Path> picks = Stream.of("out_d_rep", "na_rep", "mpc_rep").map(folder::resolve).toList();
      if (!picks.stream().allMatch(Files::isDirectory)) {
        return Models.read(domain, folder, progress);
      }
      List<Models> each;
      try {
        each = picks.stream().map(pick -> Models.read(domain, pick, progress)).toList();
      } catch (InputException noModel) { // a pick may hold only a summary of metrics
        return Models.read(domain, folder, progress);
      }
      Models all = new Models(domain, each.stream().flatMap(one -> one.graphs().stream()).toList());
      return new Picked(all, each.get(0), each.get(1), each.get(2));
    }

    @Override
    public NodeType root() {
      return all.root();
    }

    @Override
    public Profile profile(Progress progress) {
      return all.profile(progress);
    }

    @Override
    public List<ClimbingTarget> representatives(
        WeightedDistance yardstick, int clusters, Progress progress) {
      Function<Models, ClimbingTarget> medoid =
          models -> models.representatives(yardstick, 1, progress).get(0);
      ClimbingTarget overall = medoid.apply(all);
      MetricTargets likeness =
          new MetricTargets(
              medoid.apply(outDegree).measured().outDegree(),
              medoid.apply(nodeActivity).measured().nodeActivity(),
              medoid.apply(participation).measured().participation(),
              overall.measured().nodeTypes(),
              overall.measured().violations());
      return List.of(new ClimbingTarget(likeness, overall.sizes(), overall.samples()));
    }
  }
}
