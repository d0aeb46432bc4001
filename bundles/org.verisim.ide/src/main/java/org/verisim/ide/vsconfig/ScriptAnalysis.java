package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.ide.results.CompletionProposal;
import org.verisim.ide.results.HighlightedRange;
import org.verisim.ide.results.NameExplanation;
import org.verisim.ide.results.OutlineItem;
import org.verisim.ide.results.ProblemReport;
import org.verisim.ide.results.TextKind;
import org.verisim.ide.text.ProposalCollector;
import org.verisim.ide.text.TextAnalysis;
import org.verisim.ide.text.VisibleTokens;
import org.verisim.syntax.LexerToken;
import org.verisim.tasks.read.ReadResult;
import org.verisim.tasks.read.VsConfigReader;
import org.verisim.vsconfig.VsConfigSyntax;

/** The services for the text of a .vsconfig file. */
public final class ScriptAnalysis extends TextAnalysis {
  private @Nullable SlotFinder slots;
  private @Nullable ReadResult reading;
  private @Nullable ScriptImports imports;
  private @Nullable ScriptNames names;

  public ScriptAnalysis(Path file, String text, NearbyFiles catalog) {
    super(VsConfigSyntax.LANGUAGE, file, text, catalog);
  }

  private ReadResult reading() {
    if (reading == null) {
      reading = VsConfigReader.read(file.toString(), text);
    }
    return reading;
  }

  private SlotFinder slots() {
    if (slots == null) {
      slots = new SlotFinder(tokens());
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
  public List<HighlightedRange> highlights() {
    return tokens().highlights(this::kindOf);
  }

  /** No keyword is reserved, so a word's neighbours decide. */
  private Optional<TextKind> kindOf(int index) {
    VisibleTokens tokens = tokens();
    LexerToken word = tokens.get(index);
    Optional<SyntaxSlot> slot = slots().of(index);
    if (slot.isPresent()) {
      SyntaxSlot.Role role = slot.get().role();
      return Optional.of(role.kind)
          .filter(
              kind -> role != SyntaxSlot.Role.KEYWORD || word.kind() == LexerToken.Kind.KEYWORD);
    }
    int first = slots().wordStart(index);
    int last = slots().wordEnd(index) - 1;
    LexerToken lead = tokens.get(first - 1);
    TextKind kind = null;
    if (lead.is("package") || tokens.get(last + 1).is("::")) {
      kind = TextKind.PACKAGE;
    } else if (tokens.get(index - 1).is(".")) {
      kind = TextKind.FEATURE;
    } else if (tokens.get(last + 1).is("=") && !lead.is("#") && !lead.is("file")) {
      kind = TextKind.KEY;
    } else if (lead.is("=") && !tokens.get(first - 2).is("root")) {
      kind = TextKind.VALUE;
    } else if (Character.isUpperCase(word.text().charAt(0))) {
      kind = TextKind.CLASS;
    } else if (word.kind() == LexerToken.Kind.KEYWORD && first == last && !lead.is("::")) {
      kind = TextKind.KEYWORD;
    }
    return Optional.ofNullable(kind);
  }

  @Override
  public List<CompletionProposal> completions(int offset) {
    ProposalCollector proposals =
        new ProposalCollector(VsConfigSyntax.LANGUAGE, text, offset, "_-");
    if (proposals.inComment()) {
      return List.of();
    }
    ScriptCompleter completer =
        new ScriptCompleter(
            proposals, reading().document(), imports(), () -> catalog.importable(file));
    VisibleTokens before = proposals.before();
    int word = before.size();
    while (before.get(word - 1).is(".") && before.get(word - 2).isWord()) {
      word -= 2;
    }
    return slots()
        .of(word)
        .filter(slot -> slot.role() != SyntaxSlot.Role.TASK)
        .map(completer::complete)
        .orElseGet(completer::complete);
  }

  @Override
  public ProblemReport report() {
    Set<Path> inputs = new LinkedHashSet<>(imports().inputs);
    inputs.addAll(names().inputs);
    return report(ScriptCheck.run(file, reading(), imports()), inputs);
  }

  @Override
  public Optional<NameExplanation> explain(int offset) {
    return names().explanations.stream().filter(each -> each.span().touches(offset)).findFirst();
  }

  @Override
  public List<OutlineItem> outline() {
    return new ScriptOutline(reading().document()).of(reading().document().root());
  }
}
