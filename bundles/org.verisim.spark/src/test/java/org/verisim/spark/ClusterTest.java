package org.verisim.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.cluster.Cluster;
import org.verisim.base.cluster.ClusterJob;

@ExtendWith(SharedSpark.class)
class ClusterTest {
  @TempDir Path folder;

  @Test
  void aTaskThatFailsOnceIsTriedAgain() {
    assertEquals(
        42L, run(folder, unused -> (task, progress) -> task / TaskContext.get().attemptNumber()));
  }

  @Test
  void aTaskThatAlwaysFailsIsABug() {
    ClusterJob<Long> job = unused -> (task, progress) -> Long.valueOf("x");
    String message = assertThrows(IllegalStateException.class, () -> run(folder, job)).getMessage();
    assertTrue(message.startsWith("java.lang.NumberFormatException"), message);
  }

  @Test
  void badInputKeepsItsPlace() {
    ClusterJob<Long> job =
        unused -> {
          throw new InputException(new Location("f.vsconfig", 3, 4), "no");
        };
    assertEquals(
        "f.vsconfig:3:4: no",
        assertThrows(InputException.class, () -> run(folder, job)).getMessage());
  }

  @Test
  void aWorkerThatLacksTheOutputFolderIsRefused() {
    ClusterJob<Long> job = unused -> (task, progress) -> task;
    String message =
        assertThrows(InputException.class, () -> run(folder.resolve("gone"), job)).getMessage();
    assertTrue(message.contains("does not see the output folder"), message);
  }

  @Test
  void aLocalMasterStaysOnLoopbackWithoutAWebPage() {
    SparkConf local = SparkConnector.settings(null, 3);
    assertEquals("local[3]", local.get("spark.master"));
    assertEquals("127.0.0.1", local.get("spark.driver.bindAddress"));
    assertEquals("false", local.get("spark.ui.enabled"));
    assertFalse(SparkConnector.settings("yarn", 3).contains("spark.driver.bindAddress"));
  }

  private static long run(Path folder, ClusterJob<Long> job) {
    try (Cluster cluster = SharedSpark.connect()) {
      return cluster.share(job, folder).run(42, Progress.NONE);
    }
  }
}
