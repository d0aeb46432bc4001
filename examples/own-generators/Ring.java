import org.verisim.api.StructureGenerator;

/** Joins each node to the next, and the last to the first. */
public class Ring extends StructureGenerator {
  @Override
  public long edges(long sources, long targets) {
    return sources;
  }

  @Override
  public void connect(Block block) {
    for (long node = block.firstSource(); node < block.endSource(); node++) {
      block.add(node, (node + 1) % block.targets());
    }
  }
}
