package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NormalizeCommandTest {
  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeInput() throws IOException {
    input = Files.writeString(folder.resolve("in.adj"), "b;a\nc,d;b\na;b\nb;a\na;a\ne\n");
  }

  @Test
  void duplicatesAndLoopsAreKeptUnlessDropped() throws IOException {
    assertEquals("0 1\n0 1\n1 0\n1 1\n2 0\n", written("out"));
    assertEquals("0 1\n1 0\n2 0\n", written("out", "--drop-duplicates", "--drop-loops"));
    assertEquals("0 1\n0 2\n1 1\n", written("out", "--drop-duplicates", "--undirected"));
  }

  @Test
  void formatsAreAsTheirToolsExpect() throws IOException {
    assertEquals("source,target\n0,1\n0,1\n1,0\n1,1\n2,0\n", written("out.csv"));
    assertEquals("0 1 1\n1 0 1\n2 0\n3\n", written("out", "--format", "adjacency"));
    assertEquals(
        "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 3\n2 1\n3 1\n2 2\n",
        written("out.mtx", "--undirected", "--drop-duplicates"));
  }

  @Test
  void everyFormatIsReadBackAndMayBeWrittenAgain() throws IOException {
    Path original = input;
    String expected = written("direct");
    for (String name : List.of("g.txt.gz", "g.csv", "g.adj", "g.mtx", "g.graphml")) {
      input = original;
      assertEquals(0, normalize(name).status());
      assertEquals(0, normalize(name).status(), name);
      input = folder.resolve(name);
      assertEquals(expected, written("back"), name);
    }
  }

  @Test
  void mappingAndJsonAccountForEveryNode() throws IOException {
    Path mapping = folder.resolve("names.csv");

    JsonObject json = normalize("out", "--mapping", mapping, "--drop-loops", "--json").json();

    assertEquals("id,name\n0,b\n1,a\n2,\"c,d\"\n3,e\n", Files.readString(mapping));
    assertEquals(
        List.of(4, 4, 1),
        Stream.of("nodes", "edges", "droppedLoops").map(key -> json.get(key).getAsInt()).toList());
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    input = Files.writeString(folder.resolve("in"), "from:to\nto:x\n");

    assertEquals("0 1\n1 2\n", written("out", "--separator", ":", "--no-header"));
    assertEquals("0 1\n", written("out", "--separator", ":", "--header"));
  }

  @Test
  void usersFilesAreNotReplacedUnasked() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes"), "mine");

    assertEquals(2, normalize("in.adj", "--overwrite").status());
    assertEquals(2, normalize("notes").status());
    assertEquals(2, normalize("out", "--mapping", notes).status());
    assertEquals(2, normalize("out", "--mapping", folder.resolve("out")).status());
    assertEquals("mine", Files.readString(notes));
    assertEquals(0, normalize("notes", "--overwrite").status());
  }

  @Test
  void malformedLineIsBadInput() throws IOException {
    input = Files.writeString(folder.resolve("in"), "1 2\n2 3\noops\n");

    Run run = normalize("out");

    assertEquals(2, run.status());
    assertTrue(run.err().startsWith(input + ":3: 'oops' is not an edge"), run.err());
  }

  private Run normalize(String output, Object... options) {
    Stream<Object> command = Stream.of("normalize", input, "--out", folder.resolve(output));
    return Run.verisim(Stream.concat(command, Stream.of(options)).toArray());
  }

  private String written(String output, Object... options) throws IOException {
    Run run = normalize(output, options);
    assertEquals(0, run.status(), run.err());
    return Files.readString(folder.resolve(output));
  }
}
