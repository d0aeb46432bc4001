package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratorTest {
  private static final Path EXAMPLE =
      Path.of(System.getProperty("verisim.root"), "examples", "library");
  private static final Domain LIBRARY =
      Domain.load(EXAMPLE.resolve("library.ecore"), EXAMPLE.resolve("library.vql"));

  @TempDir Path folder;

  @Test
  void objectsHaveTheSizeAskedForAndPassEmfsValidator() {
    List<EObject> roots = LIBRARY.generator().nodes(30).count(4).toObjects();

    assertEquals(4, roots.size());
    for (EObject root : roots) {
      Iterable<EObject> contents = root::eAllContents;
      assertEquals(29, StreamSupport.stream(contents.spliterator(), false).count());
      assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(root).getSeverity());
      assertSame(LIBRARY.packages().get(0), root.eClass().getEPackage());
    }
  }

  @Test
  void objectsAreInstancesOfTheCallersPackage() {
    EPackage own = EcoreUtil.copy(LIBRARY.packages().get(0));

    assertSame(own, LIBRARY.generator().toObjects(own).get(0).eClass().getEPackage());
  }

  @Test
  void tooFewObjectsAreAFailureAndNotAShortList() {
    assertThrows(IncompleteException.class, LIBRARY.generator().nodes(2).count(6)::toObjects);
  }

  @Test
  void everyModelExtendsTheStartModel() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("start.xmi"),
            "<l:Library xmlns:l='urn:verisim:examples:library' name='Alexandria'/>");

    for (EObject root : LIBRARY.generator().start(start).nodes(20).count(2).toObjects()) {
      assertEquals("Alexandria", root.eGet(root.eClass().getEStructuralFeature("name")));
    }
  }

  @Test
  void monitorSeesAllTheWorkAndTheInferredRoot() {
    var monitor =
        new Monitor() {
          long left;
          String said = "";

          @Override
          public synchronized void begin(String stage, long totalWork) {
            left = totalWork;
          }

          @Override
          public synchronized void worked(long units) {
            left -= units;
          }

          @Override
          public synchronized void report(Message message) {
            said += message;
          }
        };

    assertTrue(LIBRARY.generator().count(3).monitor(monitor).writeTo(folder).isComplete());
    assertEquals(0, monitor.left);
    assertTrue(monitor.said.contains("the root class is Library"));
  }

  @Test
  void mistakeInAFileComesWithItsPlace() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("rules.vql"),
            "import \"urn:verisim:examples:library\"\npattern p(b : Boook) { Book(b); }");

    Message message =
        assertThrows(
                InvalidInputException.class,
                () -> Domain.load(EXAMPLE.resolve("library.ecore"), rules))
            .messages()
            .get(0);

    assertEquals(rules.toString(), message.file().orElseThrow());
    assertEquals(List.of(2, 15), List.of(message.line(), message.column()));
  }
}
