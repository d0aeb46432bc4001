package org.verisim.vql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Bounds;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.verisim.graph.schema.Schema;
import org.verisim.graph.schema.SchemaBuilder;
import org.verisim.query.Pattern;
import org.verisim.vql.compile.VqlCompiler;

/** A tiny schema and one model of it: Ann is Bob's parent, Bob is Cy's, and Ann owns Rex. */
final class Family {
  static final String IMPORT = "import \"urn:family\"\n";

  final Schema schema;
  final Graph graph;
  final List<Diagnostic> warnings = new ArrayList<>();
  private final Attribute name;
  private final Path folder;

  Family(Path folder) {
    this.folder = folder;
    SchemaBuilder builder = new SchemaBuilder();
    NodeType being = builder.type("family", "Being").asAbstract();
    NodeType person = builder.type("family", "Person").extending(being);
    NodeType pet = builder.type("family", "Pet").extending(being);
    builder.type("shop", "Leash");
    DataType moods = DataType.enumeration("Mood", "CALM", "CROSS", "GLAD");
    name = builder.attribute(being, "name", DataType.STRING, Bounds.OPTIONAL);
    Attribute age = builder.attribute(being, "age", DataType.INT, Bounds.OPTIONAL).withDefault(0L);
    Attribute mood = builder.attribute(being, "mood", moods, Bounds.OPTIONAL);
    Reference children = builder.reference(person, "children", person, Bounds.ANY);
    Reference pets = builder.reference(person, "pets", pet, Bounds.ANY);
    builder.reference(person, "elder", person, Bounds.ONE).asDerived();
    builder.reference(person, "heirs", person, new Bounds(0, 2)).asDerived();
    schema = builder.build();

    graph = new Graph(schema);
    List<String> names = List.of("Ann", "Bob", "Cy", "Rex");
    for (String each : names) {
      graph.setValue(graph.addNode(each.equals("Rex") ? pet : person), name, each);
    }
    graph.setValue(0, age, 60L);
    graph.setValue(1, age, 31L);
    graph.setValue(2, age, 5L);
    graph.setValue(0, mood, moods.choices().get(0));
    graph.setValue(3, mood, moods.choices().get(1));
    graph.link(0, children, 1);
    graph.link(1, children, 2);
    graph.link(0, pets, 3);
  }

  /** Compiles the texts as the files 1.vql, 2.vql and so on. */
  CompiledPatterns compile(String... texts) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : texts) {
      files.add(Files.writeString(folder.resolve(files.size() + 1 + ".vql"), text));
    }
    Progress progress =
        new Progress() {
          @Override
          public void report(Diagnostic diagnostic) {
            warnings.add(diagnostic);
          }
        };
    return VqlCompiler.compile(
        files, schema, Map.of("urn:family", "family", "urn:shop", "shop"), Map.of(), progress);
  }

  /** The matches in order, as in "Ann-Bob Bob-Cy". */
  String matches(Pattern pattern) {
    return new org.verisim.query.batch.BatchEvaluator(graph)
        .all(pattern).stream()
            .map(match -> match.stream().map(this::shown).collect(Collectors.joining("-")))
            .sorted()
            .collect(Collectors.joining(" "));
  }

  private String shown(Object value) {
    return String.valueOf(value instanceof Integer node ? graph.value(node, name) : value);
  }
}
