package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.ECORE;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.dataType;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.enumeration;
import static org.verisim.emf.Ecores.model;
import static org.verisim.emf.Ecores.ocl;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.schemaDetails;
import static org.verisim.emf.Ecores.type;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.verisim.base.InputException;
import org.verisim.query.batch.ModelChecker;

class BadInputTest extends Bench {
  private static final String INVARIANT =
      "let n = kids->select(k | k.size > 1.5)->size() in n < 3 implies self->closure(kids)->isUnique(name + 'x')";
  private static final String ECORE_TEXT =
      ecore(
          type(
              "A",
              "",
              ocl("rule", INVARIANT),
              attribute("name", "Code", "iD='true'"),
              attribute("size", "EInt", "defaultValueLiteral='1'"),
              reference("kids", "A", HOLDS_MANY + opposite("A/up")),
              reference("up", "A", opposite("A/kids")),
              reference("peers", "A", MANY + " eKeys='#//A/size'")),
          type("B", "eSuperTypes='#//A'", attribute("tone", "Tone", MANY)),
          enumeration("Tone", "light", "dark"),
          dataType(
              "Code", "java.lang.String", schemaDetails(Map.of("pattern", "[a-z]{1,3}(\\d|_)*"))));
  private static final String MODEL_TEXT =
      model(
          "A",
          "name='r' peers='//@kids.0/@kids[size=&apos;2&apos;] b'",
          "<kids xsi:type='p:B' name='b'><tone>dark</tone><kids size='2'><peers href='#/'/></kids></kids>");

  @Test
  void anExternalEntityIsRefusedInMetamodelsAndModels() {
    String doctype =
        "<!DOCTYPE x [<!ENTITY e SYSTEM '" + save("other.txt", "text").toUri() + "'>]>";
    Metamodel metamodel = load(ECORE_TEXT);
    assertMentions(
        assertThrows(InputException.class, () -> load(doctype + ECORE_TEXT)),
        "DOCTYPE is not read");
    assertMentions(
        assertThrows(InputException.class, () -> read(metamodel, doctype + MODEL_TEXT)),
        "DOCTYPE is not read");
  }

  @Test
  void noAddressIsFetched() throws IOException {
    try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + server.getLocalPort() + "/x.ecore";
      assertTimeoutPreemptively(
          Duration.ofSeconds(20),
          () -> {
            assertThrows(
                InputException.class,
                () -> load(ecore(type("A", "", reference("b", url + "#//B", "")))));
            assertThrows(
                InputException.class,
                () -> load(ECORE_TEXT.replace("xmlns:ecore='" + ECORE, "xmlns:ecore='" + url)));
            String foreign =
                model("A", "xsi:schemaLocation='urn:q " + url + "'").replace("urn:p", "urn:q");
            assertFalse(read(load(ECORE_TEXT), foreign).faults().isEmpty());
          });
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  @Test
  void aClassThatAMetamodelNamesIsNeverConstructed() {
    Path victim = folder.resolve("created");
    load(
        ecore(
            type("A", "", attribute("log", "Stream", "defaultValueLiteral='" + victim + "'")),
            dataType("Stream", "java.io.FileOutputStream")));
    assertFalse(Files.exists(victim));
  }

  @Test
  void nestingBeyondTheLimitsIsRefused() {
    String deep = "<eSubpackages name='s'>".repeat(5000) + "</eSubpackages>".repeat(5000);
    assertMentions(assertThrows(InputException.class, () -> load(ecore(deep))), "limit of 200");
    load(
        ecore(
            type("A", "", ocl("deep", "(".repeat(5000) + "true" + ")".repeat(5000))),
            type("B", "", ocl("long", "true and ".repeat(5000) + "true"))));
    assertMentions(messages, "A.deep is not enforced", "B.long is not enforced");
  }

  @Test
  void damagedMetamodelsAreLoadedOrRefusedButNeverCrash() {
    assertSomeOfEach(
        ECORE_TEXT,
        text -> {
          Metamodel metamodel = load(text);
          new XmiWriter(metamodel);
          read(metamodel, MODEL_TEXT);
          PlausibleValues values = new PlausibleValues();
          metamodel
              .schema()
              .attributes()
              .forEach(one -> values.unique(one, 1, new SplittableRandom(1)));
        });
  }

  @Test
  void damagedModelsAreReadOrRefusedButNeverCrash() {
    Metamodel metamodel = load(ECORE_TEXT);
    assertEquals(List.of(), read(metamodel, MODEL_TEXT).faults());
    assertSomeOfEach(MODEL_TEXT, text -> read(metamodel, text));
  }

  @Test
  void damagedInvariantsAreEvaluatedOrWarnedOfButNeverCrash() {
    assertSomeOfEach(
        INVARIANT,
        text -> {
          messages.clear();
          Metamodel metamodel = load(ECORE_TEXT.replace(ocl("rule", INVARIANT), ocl("rule", text)));
          new ModelChecker(metamodel.constraints())
              .check(read(metamodel, MODEL_TEXT).graph(), progress);
          if (!messages.isEmpty()) {
            throw new InputException(List.of());
          }
        });
  }

  /**
   * Deletes, repeats and swaps the words and signs of a text. Some results must pass, and some not.
   */
  private static void assertSomeOfEach(String sound, Consumer<String> use) {
    int rounds = Integer.getInteger("verisim.rounds", 300);
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<String> parts = new ArrayList<>(List.of(sound.split("\\b|(?<=\\W)")));
      String other = parts.get(random.nextInt(parts.size()));
      int at = random.nextInt(parts.size());
      while (random.nextInt(8) > 0 && other.matches("\\w+") != parts.get(at).matches("\\w+")) {
        at = random.nextInt(parts.size());
      }
      parts.set(at, List.of("", other, other, parts.get(at) + other).get(random.nextInt(4)));
      String damaged = String.join("", parts);
      try {
        use.accept(damaged);
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError(damaged, crash);
      }
    }
    assertTrue(refused > 0 && refused < rounds);
  }
}
