package org.verisim.ide.vsconfig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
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
import org.verisim.syntax.Span;
import org.verisim.syntax.Token;
import org.verisim.vsconfig.VsConfigSyntax;
import org.verisim.vsconfig.ast.Declaration;
import org.verisim.vsconfig.ast.ImportNode;
import org.verisim.vsconfig.ast.TaskNode;
import org.verisim.vsconfig.read.Reading;
import org.verisim.vsconfig.read.VsConfigReader;

/** The services for the text of a .vsconfig file. */
public final class ScriptAnalysis extends TextAnalysis {
  private static final int LONGEST_DETAIL = 60;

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

  private ScriptImports imports() {
    if (imports == null) {
      imports = new ScriptImports(file, reading(), catalog);
    }
    return imports;
  }

  private ScriptNames names() {
    if (names == null) {
      names = new ScriptNames(reading().document(), imports());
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
    int first = index;
    int last = index;
    while (isJoint(tokens.get(first - 1)) && tokens.get(first - 2).isWord()) {
      first -= 2;
    }
    while (isJoint(tokens.get(last + 1)) && tokens.get(last + 2).isWord()) {
      last += 2;
    }
    Token word = tokens.get(index);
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

  private static boolean isJoint(Token token) {
    return token.is(".") || token.is("-");
  }

  @Override
  public List<Completion> completions(int offset) {
    Proposals proposals = new Proposals(VsConfigSyntax.LANGUAGE, text, offset, "_-");
    return proposals.inComment()
        ? List.of()
        : new ScriptCompleter(
                proposals, reading().document(), imports(), () -> catalog.importable(file))
            .complete();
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
    List<OutlineItem> items = new ArrayList<>();
    for (EObject part : reading().document().root().eContents()) {
      Span span = reading().document().span(part);
      if (part instanceof ImportNode line && line.getTarget() != null) {
        items.add(new OutlineItem(line.getTarget(), "", Kind.FILE, span, span, List.of()));
      } else if (part instanceof Declaration named && named.getName() != null) {
        items.add(
            new OutlineItem(
                named.getName(),
                firstToken(span).text(),
                Kind.BLOCK,
                span,
                firstToken(span).span(),
                List.of()));
      } else if (part instanceof TaskNode) {
        List<OutlineItem> entries = part.eContents().stream().map(this::entry).toList();
        items.add(
            new OutlineItem(
                firstToken(span).text(), "", Kind.BLOCK, span, firstToken(span).span(), entries));
      }
    }
    items.sort(Comparator.comparingInt(item -> item.span().start()));
    return items;
  }

  private OutlineItem entry(EObject entry) {
    Span span = reading().document().span(entry);
    Token key = firstToken(span);
    String value =
        text.substring(key.end(), Math.max(key.end(), span.end()))
            .replaceFirst("^\\s*=", "")
            .replaceAll("\\s+", " ")
            .strip();
    String detail =
        value.length() > LONGEST_DETAIL ? value.substring(0, LONGEST_DETAIL) + "..." : value;
    return new OutlineItem(key.text(), detail, Kind.KEY, span, key.span(), List.of());
  }

  private Token firstToken(Span span) {
    return tokens().get(tokens().lastIndex(token -> token.start() <= span.start()));
  }
}
