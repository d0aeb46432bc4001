package org.verisim.dataset.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.Progress;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.table.TablePart;

class ScaleTest {
  private static final String TYPES =
      """
      'nodes': [{'name': 'Person', 'count': 700, 'properties': [{'name': 'name', 'type': 'string', 'generator': {'kind': 'fullName'}}]},
        {'name': 'Post', 'count': 3000}, {'name': 'Land', 'count': 7, 'fixed': true}],
      'edges': [{'name': 'knows', 'source': 'Person', 'target': 'Person', 'structure': {'kind': 'degrees', 'out': {'kind': 'powerLaw', 'exponent': 2.2}}},
        {'name': 'wrote', 'source': 'Person', 'target': 'Post', 'cardinality': 'one-to-many'},
        {'name': 'likes', 'source': 'Person', 'target': 'Post', 'count': 9000}]""";

  @TempDir Path folder;

  private static CompiledDataset scaled(String scale) {
    return DatasetPlanner.prepare(
        Made.plan("'scale': {" + scale + "}, " + TYPES),
        StorageFormats.named("csv", false),
        Made.NO_USERS,
        Progress.NONE);
  }

  private static long rows(CompiledDataset blueprint, String types) {
    return blueprint.parts().stream()
        .filter(part -> part.table().name().matches(types))
        .mapToLong(TablePart::rows)
        .sum();
  }

  @Test
  void totalsAreExactAndFixedTypesStay() {
    for (long total : List.of(12L, 101L, 99_999L, 10_000_000_019L)) {
      CompiledDataset byEdges = scaled("'edges': " + total);
      CompiledDataset byNodes = scaled("'nodes': " + total);

      assertEquals(total, rows(byEdges, "knows|wrote|likes"));
      assertEquals(rows(byEdges, "Post"), rows(byEdges, "wrote"));
      assertEquals(total, rows(byNodes, "Person|Post|Land"));
      assertEquals(7, rows(byNodes, "Land"));
    }
    CompiledDataset both = scaled("'nodes': 5000, 'edges': 77777");
    assertEquals(
        List.of(5000L, 77_777L),
        List.of(rows(both, "Person|Post|Land"), rows(both, "knows|wrote|likes")));
  }

  @Test
  void sizeOnDiskIsMet() {
    assertEquals(
        3e6,
        (double) Made.of(folder, "'scale': {'bytes': 3000000}, " + TYPES).outcome().bytes(),
        1.5e5);
  }

  @Test
  void theEndOfAHugeTableIsMadeAlone() throws IOException {
    TableRows likes = scaled("'edges': 10000000000").populations().get(5);
    List<Long> ids = new ArrayList<>();

    likes.visit(
        likes.units() - 1,
        Integer.MAX_VALUE,
        (row, source, target) -> ids.add(row.id()),
        Progress.NONE);

    assertEquals(likes.table().rows() - 1, ids.get(ids.size() - 1));
  }
}
