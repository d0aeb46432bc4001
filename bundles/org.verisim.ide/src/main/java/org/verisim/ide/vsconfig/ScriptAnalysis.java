package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.files.Catalog;
import org.verisim.ide.results.Completion;
import org.verisim.ide.results.Explanation;
import org.verisim.ide.results.Highlight;
import org.verisim.ide.results.Kind;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.Report;
import org.verisim.ide.text.Proposals;
import org.verisim.ide.text.TextAnalysis;
import org.verisim.ide.text.Tokens;
import org.verisim.syntax.Token;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.read.Reading;
import org.verisim.vsconfig.read.VsConfigReader;

/** The services for the text of a .vsconfig file. */
public final class ScriptAnalysis extends TextAnalysis {
  private @Nullable Slots slots;
  private @Nullable Reading reading;
  private @Nullable ScriptImports imports;
  private @Nullable ScriptNames names;

  public ScriptAnalysis(Path file, String text, Catalog catalog) {
    super(VsConfigSyntax.LANGUAGE, file, text, catalog);
  }

  private Reading reading() {
    if (reading == null) {
      reading = VsConfigReader.read(file.toString(), text);
    }
    return reading;
  }

  private Slots slots() {
    if (slots == null) {
      slots = new Slots(tokens());
    }
    return slots;
  }

  private ScriptImports imports() {
    if (imports == null) {
      imports = new ScriptImports(file, reading(), catalog);
    }
    return imports;
  }

  private ScriptNames names() {
    if (names == null) {
      names = new ScriptNames(reading().document(), imports());
      names.addSlots(tokens(), slots());
    }
    return names;
  }

  @Override
  public List<Highlight> highlights() {
    return tokens().highlights(this::kindOf);
  }

  /** No keyword is reserved, so a word's neighbours decide. */
  private Optional<Kind> kindOf(int index) {
    Tokens tokens = tokens();
    Token word = tokens.get(index);
    Optional<Slot> slot = slots().of(index);
    if (slot.isPresent()) {
      Slot.Role role = slot.get().role();
      return Optional.of(role.kind)
          .filter(kind -> role != Slot.Role.KEYWORD || word.kind() == Token.Kind.KEYWORD);
    }
    int first = slots().wordStart(index);
    int last = slots().wordEnd(index) - 1;
    Token lead = tokens.get(first - 1);
    Kind kind = null;
    if (lead.is("package") || tokens.get(last + 1).is("::")) {
      kind = Kind.PACKAGE;
    } else if (tokens.get(index - 1).is(".")) {
      kind = Kind.FEATURE;
    } else if (tokens.get(last + 1).is("=") && !lead.is("#") && !lead.is("file")) {
      kind = Kind.KEY;
    } else if (lead.is("=") && !tokens.get(first - 2).is("root")) {
      kind = Kind.VALUE;
    } else if (Character.isUpperCase(word.text().charAt(0))) {
      kind = Kind.CLASS;
    } else if (word.kind() == Token.Kind.KEYWORD && first == last && !lead.is("::")) {
      kind = Kind.KEYWORD;
    }
    return Optional.ofNullable(kind);
  }

  @Override
  public List<Completion> completions(int offset) {
    Proposals proposals = new Proposals(VsConfigSyntax.LANGUAGE, text, offset, "_-");
    if (proposals.inComment()) {
      return List.of();
    }
    ScriptCompleter completer =
        new ScriptCompleter(
            proposals, reading().document(), imports(), () -> catalog.importable(file));
    Tokens before = proposals.before();
    int word = before.size();
    while (before.get(word - 1).is(".") && before.get(word - 2).isWord()) {
      word -= 2;
    }
    return slots()
        .of(word)
        .filter(slot -> slot.role() != Slot.Role.TASK)
        .map(completer::complete)
        .orElseGet(completer::complete);
  }

  @Override
  public Report report() {
    Set<Path> inputs = new LinkedHashSet<>(imports().inputs);
    inputs.addAll(names().inputs);
    return report(ScriptCheck.run(file, reading(), imports()), inputs);
  }

  @Override
  public Optional<Explanation> explain(int offset) {
    return names().explanations.stream().filter(each -> each.span().touches(offset)).findFirst();
  }

  @Override
  public List<OutlineItem> outline() {
    return new ScriptOutline(reading().document()).of(reading().document().root());
  }
}
