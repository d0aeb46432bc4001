package org.verisim.tasks.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.files.TextFiles;
import org.verisim.run.domain.WarmUp;
import org.verisim.syntax.ParsedDocument;
import org.verisim.tasks.script.DigraphTask;
import org.verisim.tasks.script.OntologyTask;
import org.verisim.tasks.script.Task;
import org.verisim.tasks.script.TaskScript;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.DatasetNode;
import org.verisim.vsconfig.ast.DigraphNode;
import org.verisim.vsconfig.ast.GenerateNode;
import org.verisim.vsconfig.ast.ImportNode;
import org.verisim.vsconfig.ast.OntologyNode;
import org.verisim.vsconfig.ast.ScriptNode;
import org.verisim.vsconfig.ast.TaskNode;

/** Reads a {@code .vsconfig} file. It looks at no other file, so names and paths stay unchecked. */
public final class VsConfigReader {
  private static final String VERSION = "1";

  private final ScriptNode root;
  private final TokenValues words;

  private VsConfigReader(ParsedDocument<ScriptNode> document) {
    this.root = document.root();
    this.words = new TokenValues(document);
  }

  /**
   * Reads a saved file.
   *
   * @throws InputException if it cannot be read as text
   */
  public static ReadResult read(Path file) {
    return read(file.toString(), TextFiles.read(file));
  }

  /**
   * Reads any text, however broken.
   *
   * @param file what messages call it
   */
  public static ReadResult read(String file, String text) {
    WarmUp.initialiseEmf();
    ParsedDocument<ScriptNode> document = VsConfigSyntax.LANGUAGE.parse(file, text);
    VsConfigReader reader = new VsConfigReader(document);
    List<Task> tasks = List.of();
    Map<String, Located<String>> files = Map.of();
    // A later version's syntax would only give misleading errors.
    if (reader.knowsVersion()) {
      document.syntaxErrors().forEach(reader.words::report);
      if (document.syntaxErrors().isEmpty()) {
        NamedBlocks declarations = new NamedBlocks(reader.root.getDeclarations(), reader.words);
        files = declarations.files();
        tasks = reader.tasks(declarations);
      }
    }
    TaskScript script =
        new TaskScript(reader.imports("epackage"), reader.imports("viatra"), files, tasks);
    reader.refuseFaultTrees();
    List<Diagnostic> diagnostics =
        reader.words.diagnostics().stream()
            .sorted(
                Comparator.comparingInt((Diagnostic each) -> each.location().line())
                    .thenComparingInt(each -> each.location().column()))
            .toList();
    return new ReadResult(document, script, diagnostics, reader.words.spans());
  }

  private boolean knowsVersion() {
    Located<String> version = words.optionalText(root, Literals.SCRIPT_NODE__VERSION);
    if (version == null || version.value().isEmpty() || version.value().equals(VERSION)) {
      return true;
    }
    words.error(
        version.location(),
        "this Verisim reads version %s of the format, not %s; update it"
            .formatted(VERSION, version.value()));
    return false;
  }

  private List<Located<String>> imports(String kind) {
    return root.getImports().stream()
        .filter(node -> kind.equals(node.getKind()) && node.getTarget() != null)
        .map(this::target)
        .toList();
  }

  private Located<String> target(ImportNode node) {
    return words.text(node, Literals.IMPORT_NODE__TARGET);
  }

  private void refuseFaultTrees() {
    for (Located<String> faultTree : imports("reliability")) {
      words.error(faultTree.location(), "Verisim does not read fault trees; remove this import");
    }
  }

  private List<Task> tasks(NamedBlocks declarations) {
    PhraseReader phrases = new PhraseReader(words);
    List<Located<String>> obsolete = new ArrayList<>();
    List<Task> tasks = new ArrayList<>();
    for (TaskNode node : root.getTasks()) {
      if (node instanceof DigraphNode digraph) {
        tasks.add(new DigraphTask(words.atStart(node), phrases.settings(digraph.getSettings())));
      } else if (node instanceof OntologyNode ontology) {
        tasks.add(new OntologyTask(words.atStart(node), phrases.settings(ontology.getSettings())));
      } else if (node instanceof DatasetNode dataset) {
        tasks.add(new DatasetReader(words, phrases).read(dataset));
      } else {
        tasks.add(new GenerateReader((GenerateNode) node, words, declarations).read(obsolete));
      }
    }
    if (!obsolete.isEmpty()) {
      String names =
          obsolete.stream().map(Located::value).distinct().collect(Collectors.joining(", "));
      words.report(
          Diagnostic.note(
              obsolete.get(0).location(),
              "options that only tuned the VIATRA Solver have no effect here: " + names));
    }
    return List.copyOf(tasks);
  }
}
