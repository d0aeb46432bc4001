package org.verisim.ontology.config;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.TextFiles;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Configuration files. JSON is read as the YAML that it also is, and no object is constructed. */
public final class ConfigFile {
  private static final Map<OntologyKey, String> SECTIONS =
      Map.of(
          OntologyKey.SCHEMA_NAME, "General",
          OntologyKey.NUM_CLASSES, "Classes",
          OntologyKey.NUM_RELATIONS, "Relations",
          OntologyKey.NUM_ENTITIES, "Facts",
          OntologyKey.KG_CHECK_REASONER, "Checking");

  private ConfigFile() {}

  /** Reads a file, and refuses it with all its wrong keys at once. */
  public static OntologySettings read(Path file) {
    if (!(parse(file) instanceof MappingNode mapping)) {
      throw new InputException(
          Location.of(file),
          "expected keys with values, such as 'num_classes: 50'; 'verisim kg template' prints a file to start from");
    }
    OntologySettings settings = OntologySettings.DEFAULTS;
    List<Diagnostic> errors = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (NodeTuple entry : mapping.getValue()) {
      Location place = place(file, entry.getKeyNode().getStartMark());
      try {
        if (!(entry.getKeyNode() instanceof ScalarNode key)) {
          throw new InputException(place, "expected the name of a key, such as num_classes");
        }
        if (!(entry.getValueNode() instanceof ScalarNode value)) {
          throw new InputException(
              place,
              "'"
                  + key.getValue()
                  + "' holds a list or more keys; give each key one value, at the top level");
        }
        if (!seen.add(key.getValue())) {
          throw new InputException(place, key.getValue() + " is given twice; remove one");
        }
        settings = settings.with(key.getValue(), value.getValue(), place);
      } catch (InputException wrong) {
        errors.addAll(wrong.diagnostics());
      }
    }
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return settings;
  }

  /** Every key with its default and its meaning. */
  public static String yamlTemplate() {
    StringBuilder text =
        new StringBuilder(
            "# A knowledge graph for 'verisim kg'. Every key is optional; these are the defaults.\n");
    for (OntologyKey key : OntologyKey.values()) {
      if (SECTIONS.containsKey(key)) {
        text.append("\n# ").append(SECTIONS.get(key)).append('\n');
      }
      text.append("%-40s# %s".formatted(key + ": " + key.byDefault(), key.description()))
          .append('\n');
    }
    return text.toString();
  }

  /** Every key with its default. */
  public static String jsonTemplate() {
    return Arrays.stream(OntologyKey.values())
        .map(
            key -> {
              String quote =
                  key.type() == OntologyKey.Type.TEXT || key.type() == OntologyKey.Type.CHOICE
                      ? "\""
                      : "";
              return "  \"" + key + "\": " + quote + key.byDefault() + quote;
            })
        .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
  }

  private static @Nullable Node parse(Path file) {
    // JSON may be indented by tabs, which YAML forbids. Text from web pages has no-break
    // spaces, and Ctrl-Z ends some DOS files.
    String text =
        TextFiles.read(file)
            .replace('\t', ' ')
            .replace('\u00a0', ' ')
            .replaceFirst("\\x1A\\s*\\z", "");
    LoaderOptions options = new LoaderOptions();
    try {
      ParserImpl parser = new ParserImpl(new StreamReader(new StringReader(text)), options);
      return new Composer(parser, new Resolver(), options).getSingleNode();
    } catch (MarkedYAMLException wrong) {
      throw new InputException(
          place(file, wrong.getProblemMark()),
          "this is not valid YAML or JSON: "
              + wrong.getProblem()
              + "; correct it here or just before");
    } catch (YAMLException wrong) {
      throw new InputException(
          Location.of(file),
          "this is not valid YAML or JSON: "
              + wrong.getMessage()
              + "; check that it is the file you meant");
    }
  }

  private static Location place(Path file, @Nullable Mark mark) {
    return mark == null
        ? Location.of(file)
        : new Location(file.toString(), mark.getLine() + 1, mark.getColumn() + 1);
  }
}
