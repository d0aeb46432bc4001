package org.verisim.api;

import org.verisim.dataset.structure.UserStructures;

/** A block as a user's structure generator sees it. */
final class GivenBlock extends StructureGenerator.Block {
  private final UserStructures.Edges edges;

  GivenBlock(UserStructures.Block block, UserStructures.Edges edges) {
    super(
        block.firstSource(),
        block.endSource(),
        block.edges(),
        block.sources(),
        block.targets(),
        block.random());
    this.edges = edges;
  }

  @Override
  public void add(long source, long target) {
    edges.add(source, target);
  }
}
