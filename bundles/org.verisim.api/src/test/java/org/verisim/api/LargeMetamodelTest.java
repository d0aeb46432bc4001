package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Work on a metamodel grows with its size, and can be cancelled throughout. Work is counted in
 * allocated bytes, which unlike time do not depend on the machine's load.
 */
class LargeMetamodelTest {
  private static final String HOLDS = "containment=\"true\" upperBound=\"-1\"";

  @TempDir Path folder;

  /** Adds up the work that each thread does between two polls, and cancels at one of them. */
  private static final class WorkMeter extends Monitor {
    private final com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Map<Thread, Long> atLastPoll = new HashMap<>();
    private final long cancelAt;
    long polls;
    long work;
    long longestGap;
    long workAfterCancel;

    WorkMeter(long cancelAt) {
      this.cancelAt = cancelAt;
    }

    @Override
    public synchronized boolean isCancelled() {
      long now = threads.getCurrentThreadAllocatedBytes();
      long gap = now - Objects.requireNonNullElse(atLastPoll.put(Thread.currentThread(), now), now);
      work += gap;
      longestGap = Math.max(longestGap, gap);
      workAfterCancel += polls > cancelAt ? gap : 0;
      return polls++ >= cancelAt;
    }
  }

  @Test
  void tenTimesTheClassesAreAboutTenTimesTheWork() throws IOException {
    WorkMeter small = generate(hierarchies(200), Long.MAX_VALUE);
    WorkMeter large = generate(hierarchies(2000), Long.MAX_VALUE);
    assertTrue(large.work < 15 * small.work, large.work + " against " + small.work);
    assertTrue(
        large.longestGap < large.work / 4,
        large.longestGap + " of " + large.work + " without a poll");
  }

  @Test
  void soTheyAreInOtherShapes() throws IOException {
    List<IntFunction<String>> shapes =
        List.of(LargeMetamodelTest::chain, LargeMetamodelTest::doomedCycle);
    for (IntFunction<String> shape : shapes) {
      long small = generate(shape.apply(100), Long.MAX_VALUE).work;
      long large = generate(shape.apply(1000), Long.MAX_VALUE).work;
      assertTrue(large < 15 * small, large + " against " + small + " for " + shape.apply(2));
    }
  }

  @Test
  void cancellingAtAnyPollEndsTheWork() throws IOException {
    String classes = hierarchies(200);
    WorkMeter whole = generate(classes, Long.MAX_VALUE);
    for (int sixteenth = 0; sixteenth < 16; sixteenth++) {
      WorkMeter cancelled = generate(classes, whole.polls * sixteenth / 16);
      assertTrue(
          cancelled.workAfterCancel < whole.work / 4,
          sixteenth + "/16: " + cancelled.workAfterCancel + " of " + whole.work);
    }
  }

  private WorkMeter generate(String classes, long cancelAt) throws IOException {
    Path here = Files.createTempDirectory(folder, "run");
    Path file =
        Files.writeString(
            here.resolve("big.ecore"),
            """
        <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="big" nsURI="urn:big" nsPrefix="big">
        %s</ecore:EPackage>
        """
                .formatted(classes));
    WorkMeter meter = new WorkMeter(cancelAt);
    boolean complete;
    try {
      complete =
          Domain.builder()
              .metamodel(file)
              .monitor(meter)
              .load()
              .generator()
              .monitor(meter)
              .threads(1)
              .writeTo(here.resolve("out"))
              .isComplete();
    } catch (IncompleteException cancelled) {
      complete = false;
    }
    assertEquals(cancelAt == Long.MAX_VALUE, complete);
    meter.isCancelled();
    return meter;
  }

  /** Hierarchies of twenty classes, which refer to and contain each other at random. */
  private static String hierarchies(int size) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            type("Root", "", each(size / 20, i -> reference("k" + i, "C" + 20 * i, HOLDS))));
    for (int i = 0; i < size; i++) {
      String parent =
          i % 20 == 0 ? "" : "eSuperTypes=\"#//C" + (i - 1 - random.nextInt(i % 20)) + "\"";
      text.append(
          type(
              "C" + i,
              parent,
              reference("r" + i, "C" + random.nextInt(size), "")
                  + (i % 3 == 0 ? reference("c" + i, "C" + random.nextInt(size), HOLDS) : "")));
    }
    return text.toString();
  }

  private static String chain(int size) {
    return each(
        size, i -> type("C" + i, "", reference("c", "C" + Math.min(i + 1, size - 1), HOLDS)));
  }

  /**
   * Each class seems as good a root as any, but needs the next, and the last one needs the
   * impossible.
   */
  private static String doomedCycle(int size) {
    return type(
            "Root",
            "",
            each(size, i -> reference("k" + i, "C" + i, HOLDS)) + reference("roots", "Root", HOLDS))
        + type("C" + size, "abstract=\"true\"", "")
        + each(
            size,
            i ->
                type(
                    "C" + i,
                    "",
                    reference("next", "C" + (i + 1), "lowerBound=\"1\"")
                        + reference("up", "Root", HOLDS)));
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  private static String type(String name, String more, String features) {
    return "<eClassifiers xsi:type=\"ecore:EClass\" name=\"%s\" %s>%s</eClassifiers>%n"
        .formatted(name, more, features);
  }

  private static String reference(String name, String target, String more) {
    return "<eStructuralFeatures xsi:type=\"ecore:EReference\" name=\"%s\" eType=\"#//%s\" %s/>"
        .formatted(name, target, more);
  }
}
