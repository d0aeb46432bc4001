package org.verisim.ui.generate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.verisim.api.Domain;
import org.verisim.api.Range;
import org.verisim.ui.forms.DomainFields;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** The first page of Generate Instances. Its defaults are ready for Finish. */
final class GeneratePage extends FormPage {
  private static final String INFERRED = "Inferred";
  private static final String NONE = "No constraint";
  private static final String SIZE_HINT = "Such as 100 or 50..200";

  private final Optional<IFile> metamodel;
  private final ContentPage content = new ContentPage(this);
  private final SearchPage search = new SearchPage(this);
  private final FilesPage files = new FilesPage(this);
  private DomainFields domain;
  private DomainPreview preview;
  private Combo root;
  private Text like;
  private Text nodes;
  private Text scopes;
  private Combo violate;
  private Text count;
  private Text seed;
  private Text output;
  private Button save;
  private Text script;
  private @Nullable Domain shown;

  GeneratePage(Optional<IFile> metamodel) {
    super("Generate Instances", "Generate distinct models that satisfy all constraints.");
    this.metamodel = metamodel;
  }

  List<OptionsPage> furtherPages() {
    return List.of(content, search, files);
  }

  @Override
  protected void addFields(FieldForm form) {
    domain = new DomainFields(form, metamodel);
    preview = new DomainPreview(form.body(), this::validate);
    root = form.choice("&Root class:", INFERRED);
    form.separator();
    like =
        form.resource(
            "Re&semble:",
            "",
            "Optional: sample models, or a .vsprofile",
            resource -> !WorkspacePaths.hasExtension(resource, "vql"));
    like.addListener(SWT.Modify, event -> leaveSizeToSamples());
    nodes = form.text("&Objects per model:", "" + VerisimPreferences.nodes(), SIZE_HINT);
    scopes = form.text("C&lass scopes:", "", "Optional, such as Order=5..20, Item=30..*");
    violate = form.choice("&Violate:", NONE);
    count =
        form.text(
            "&Number of models:", "" + VerisimPreferences.count(), "No two will be isomorphic");
    seed = form.text("S&eed:", "0", "The same seed gives the same models");
    form.separator();
    output =
        form.resource(
            "Output fol&der:",
            metamodel.map(file -> beside(file, VerisimPreferences.folder())).orElse(""),
            "The folder for 1.xmi, 2.xmi, …",
            resource -> !(resource instanceof IFile));
    save = form.checkBox("Save &as .vsconfig:");
    script = form.unlabelledText(metamodel.map(GeneratePage::freeScriptName).orElse(""));
    nodes.setFocus();
  }

  @Override
  protected void check() throws FieldException {
    script.setEnabled(save.getSelection());
    if (files.getControl() == null) {
      // The last page validates once it has its fields.
      return;
    }
    Optional<Domain> loaded = preview.of(domainFiles());
    loaded.ifPresent(this::offerChoices);
    GenerateFields request = read();
    loaded.ifPresent(request::validate);
  }

  private DomainFiles domainFiles() throws FieldException {
    DomainFiles chosen = domain.read();
    return new DomainFiles(chosen.metamodel(), content.metamodels(), chosen.constraints());
  }

  GenerateFields read() throws FieldException {
    return new GenerateFields(
        domainFiles(),
        root.getSelectionIndex() > 0 ? Optional.of(root.getText()) : Optional.empty(),
        Optional.of(nodes.getText()).filter(text -> !text.isBlank()).map(Range::parse),
        readScopes(),
        like.getText().isBlank()
            ? Optional.empty()
            : Optional.of(FieldParser.existing(like.getText(), "samples")),
        violate.getSelectionIndex() > 0 ? Optional.of(violate.getText()) : Optional.empty(),
        (int) FieldParser.number(count.getText(), "number of models", 1, Integer.MAX_VALUE),
        FieldParser.number(seed.getText(), "seed", Long.MIN_VALUE, Long.MAX_VALUE),
        FieldParser.folder(output.getText(), "output folder"),
        save.getSelection() ? Optional.of(readScript()) : Optional.empty(),
        content.read(),
        content.hasPartialModels(),
        search.read().andThen(files.read()),
        files.written());
  }

  /** A size that the user has typed stays. */
  private void leaveSizeToSamples() {
    boolean sampled = !like.getText().isBlank();
    nodes.setMessage(sampled ? "As in the samples" : SIZE_HINT);
    if (sampled && nodes.getText().equals("" + VerisimPreferences.nodes())) {
      nodes.setText("");
    }
  }

  private Map<String, Range> readScopes() throws FieldException {
    Map<String, Range> ranges = new LinkedHashMap<>();
    for (String scope : scopes.getText().split(",")) {
      if (scope.isBlank()) {
        continue;
      }
      String[] sides = scope.split("=", 2);
      if (sides.length < 2) {
        throw new FieldException("Write a class scope as Class=5, Class=5..20 or Class=5..*.");
      }
      if (ranges.put(sides[0].strip(), Range.parse(sides[1])) != null) {
        throw new FieldException(sides[0].strip() + " has two scopes. Keep one.");
      }
    }
    return ranges;
  }

  private IFile readScript() throws FieldException {
    IFile file = FieldParser.file(script.getText(), "configuration", "vsconfig");
    if (file.exists()) {
      throw new FieldException(file.getName() + " exists already. Choose another name.");
    }
    if (!file.getParent().exists()) {
      throw new FieldException("There is no folder " + WorkspacePaths.name(file.getParent()) + ".");
    }
    return file;
  }

  private void offerChoices(Domain loaded) {
    if (loaded == shown) {
      return;
    }
    shown = loaded;
    String chosen = root.getText();
    root.setItems(loaded.classNames().toArray(String[]::new));
    root.add(loaded.inferredRoot().map(name -> name + " (inferred)").orElse(INFERRED), 0);
    root.select(Math.max(0, root.indexOf(chosen)));
    String broken = violate.getText();
    violate.setItems(loaded.constraintNames().toArray(String[]::new));
    if (violate.getItemCount() > 1) {
      violate.add("each", 0);
    }
    violate.add(NONE, 0);
    violate.select(Math.max(0, violate.indexOf(broken)));
  }

  private static String freeScriptName(IFile metamodel) {
    String stem = beside(metamodel, WorkspacePaths.baseName(metamodel));
    String name = stem + ".vsconfig";
    for (int i = 2; WorkspacePaths.named(name).isPresent(); i++) {
      name = stem + "-" + i + ".vsconfig";
    }
    return name;
  }

  private static String beside(IFile file, String name) {
    return WorkspacePaths.name(file.getParent()) + "/" + name;
  }
}
