package org.verisim.realism.learning;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.shape.Shapes;
import org.verisim.realism.Towns;
import org.verisim.realism.story.Author;
import org.verisim.realism.story.Narrator;
import org.verisim.realism.story.Part;
import org.verisim.realism.story.Premise;
import org.verisim.realism.story.Script;
import org.verisim.realism.story.Story;
import org.verisim.realism.story.Words;

class RetellerTest {
  private final Towns towns = new Towns();

  @Test
  void storyHasExactlyTheNodesAndLinksOfItsSample() {
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 30; i++) {
      Graph sample = towns.randomTown(random, 0.3, i % 5);
      Outline outline = new Outline(sample, Survey.toldByType(towns.schema));
      Script script =
          new Script(towns.schema, Survey.repertoire(towns.schema, List.of(outline)), Words.mute());
      Author author = new Reteller(outline, random, (menu, chosen) -> menu.rulebook());

      Story story =
          new Narrator(script, Premise.of(towns.town, 0, 0, sample.size(), 99), author, random)
              .tell();

      assertEquals(Shapes.fingerprint(sample), Shapes.fingerprint(graphOf(story)));
    }
  }

  private Graph graphOf(Story story) {
    Graph graph =
        towns.town(story.parts().stream().skip(1).map(Part::type).toArray(NodeType[]::new));
    story
        .links()
        .forEach(
            link -> graph.link(link.source().index(), link.reference(), link.target().index()));
    return graph;
  }
}
