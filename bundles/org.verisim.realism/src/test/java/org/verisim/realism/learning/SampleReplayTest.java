package org.verisim.realism.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.shape.NeighbourhoodShapes;
import org.verisim.realism.Towns;
import org.verisim.realism.sequence.DecisionPolicy;
import org.verisim.realism.sequence.HashedTokens;
import org.verisim.realism.sequence.IndexedVocabulary;
import org.verisim.realism.sequence.ModelPlan;
import org.verisim.realism.sequence.PlanBuilder;
import org.verisim.realism.sequence.PlanGoal;
import org.verisim.realism.sequence.PlannedNode;

class SampleReplayTest {
  private final Towns towns = new Towns();

  @Test
  void storyHasExactlyTheNodesAndLinksOfItsSample() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 30; i++) {
      Graph sample = towns.randomTown(random, 0.3, i % 5);
      SampleTree tree =
          new SampleTree(sample, OccurrenceCounter.plannedByType(towns.schema), Progress.NONE);
      IndexedVocabulary vocabulary =
          new IndexedVocabulary(
              towns.schema,
              OccurrenceCounter.vocabulary(towns.schema, List.of(tree), Progress.NONE),
              HashedTokens.hashOnly());
      DecisionPolicy policy =
          new SampleReplay(tree, random, (decision, chosen) -> decision.templates());

      ModelPlan plan =
          new PlanBuilder(
                  vocabulary,
                  PlanGoal.of(towns.town, 0, 0, sample.size(), 99),
                  policy,
                  random,
                  Progress.NONE)
              .build();

      assertEquals(
          NeighbourhoodShapes.fingerprint(sample), NeighbourhoodShapes.fingerprint(graphOf(plan)));
    }
  }

  private Graph graphOf(ModelPlan plan) {
    Graph graph =
        towns.town(plan.nodes().stream().skip(1).map(PlannedNode::type).toArray(NodeType[]::new));
    plan.links()
        .forEach(
            link -> graph.link(link.source().index(), link.reference(), link.target().index()));
    return graph;
  }
}
