package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.verisim.api.TaskFile;
import org.verisim.ui.workspace.KnownFiles;

class EditorTest extends WorkbenchCase {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";
  private static final String ECORE =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="zoo" nsURI="urn:zoo" nsPrefix="z">
        <eClassifiers xsi:type="ecore:EClass" name="Cage">
          <eStructuralFeatures xsi:type="ecore:EReference" name="animals" upperBound="-1"
              eType="#//Animal" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Animal"/>
      </ecore:EPackage>
      """;

  private ITextEditor editor;
  private IDocument document;
  private StyledText widget;

  @Test
  void completesAClassOfAnImportedMetamodel() throws Exception {
    file("model/zoo.ecore", ECORE);
    open(
        file(
            "run.vsconfig",
            "import epackage \"platform:/resource/demo/model/zoo.ecore\"\ngenerate { scope = { #< } }"));
    editor.selectAndReveal(document.get().indexOf("#<") + 2, 0);

    Table proposals = popUp(ITextEditorActionConstants.CONTENT_ASSIST, "Animal");
    choose(proposals, 1);

    assertTrue(document.get().contains("#<Animal }"), document.get());
  }

  @Test
  void markerComesWithATypoAndGoesWithItsQuickFix() throws Exception {
    file("zoo.ecore", ECORE);
    IFile rules = file("rules.vql", "import \"urn:zoo\"\npattern p(a: Animal) {}");
    open(rules);
    int typo = document.get().indexOf("imal");

    document.replace(typo, 1, "");
    Ui.await("the marker", () -> problems(rules).length == 1);
    assertEquals(
        "unknown class 'Anmal'; did you mean 'Animal'?",
        problems(rules)[0].getAttribute(IMarker.MESSAGE));
    editor.selectAndReveal(typo, 0);
    choose(popUp(ITextEditorActionConstants.QUICK_ASSIST, "Change to 'Animal'"), 0);

    assertTrue(document.get().endsWith("(a: Animal) {}"), document.get());
    Ui.await("the marker to go", () -> problems(rules).length == 0);
  }

  @Test
  void markerFollowsTheImportedFileEvenAfterClosing() throws Exception {
    IFile rules = file("rules.vql", "import \"urn:zoo\"\npattern p(a: Animal) {}");
    open(rules);
    Ui.await("the missing import", () -> problems(rules).length == 1);

    file("zoo.ecore", ECORE);
    Ui.await("the import to be found", () -> problems(rules).length == 0);
    page.closeAllEditors(false);
    file("zoo.ecore", ECORE.replace("Animal", "Beast"));

    Ui.await("the class to be missed", () -> problems(rules).length == 1);
  }

  @Test
  void registeredPackageResolvesInTheEditorAndInARun() throws Exception {
    EPackage shop = EcoreFactory.eINSTANCE.createEPackage();
    shop.setName("shop");
    shop.setNsURI("urn:registered:shop");
    EClass basket = EcoreFactory.eINSTANCE.createEClass();
    basket.setName("Basket");
    shop.getEClassifiers().add(basket);
    EPackage.Registry.INSTANCE.put(shop.getNsURI(), shop);
    IFile rules = file("rules.vql", "import \"urn:registered:shop\"\npattern p(b: Baskit) {}");

    open(rules);

    Ui.await("the marker", () -> problems(rules).length == 1);
    assertTrue(
        problems(rules)[0].getAttribute(IMarker.MESSAGE, "").endsWith("did you mean 'Basket'?"));
    IFile script =
        file("run.vsconfig", "import epackage \"urn:registered:shop\" generate { root = Basket }");
    TaskFile.of(script.getLocation().toFile().toPath()).workspace(new KnownFiles()).validate();
  }

  @Test
  void definitionOfAFeatureOpensTheMetamodelAtItsLine() throws Exception {
    file("zoo.ecore", ECORE);
    open(file("rules.vql", "import \"urn:zoo\"\npattern p(c) { Cage.animals(c, _); }"));
    editor.selectAndReveal(document.get().indexOf("imals"), 0);

    execute("org.eclipse.ui.edit.text.open.hyperlink");

    ITextEditor opened = (ITextEditor) page.getActiveEditor();
    assertEquals("zoo.ecore", opened.getTitle());
    assertTrue(
        List.of(3, 4)
            .contains(
                ((ITextSelection) opened.getSelectionProvider().getSelection()).getStartLine()));
  }

  @Test
  void formatsAndTogglesComments() throws Exception {
    open(file("rules.vql", "pattern p(a){a==1;\n}"));

    execute("org.verisim.ui.editors.format");
    String formatted = "pattern p(a) {\n\ta == 1;\n}\n";
    assertEquals(formatted, document.get());

    editor.selectAndReveal(formatted.indexOf("=="), 0);
    execute("org.verisim.ui.editors.toggleComment");
    assertEquals(formatted.replace("\t", "//\t"), document.get());
    execute("org.verisim.ui.editors.toggleComment");
    assertEquals(formatted, document.get());
  }

  @Test
  void outlineSelectsAPatternAndItsBodyFolds() throws Exception {
    open(file("rules.vql", "pattern one(a) {\n  a == 1;\n}\npattern two(a) {\n  a == 2;\n}\n"));
    ContentOutlinePage outline = outline();
    Tree tree = (Tree) outline.getControl();

    tree.setSelection(tree.getItem(1));
    tree.notifyListeners(SWT.Selection, new Event());

    assertEquals("two(a)", tree.getItem(1).getText());
    assertEquals("two", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    ProjectionViewer viewer = (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
    Ui.await(
        "the folds", () -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertFalse(widget.getText().contains("=="), widget.getText());
  }

  @Test
  void anEditorThatClaimsTheExtensionKeepsItsFiles() throws Exception {
    Platform.getContentTypeManager()
        .getContentType("org.verisim.ui.editors.vql")
        .addFileSpec("claimed", IContentType.FILE_EXTENSION_SPEC);

    assertEquals(GENERIC_EDITOR, IDE.getDefaultEditor(file("a.vql", "")).getId());
    assertEquals("org.verisim.ui.tests.rival", IDE.getDefaultEditor(file("a.claimed", "")).getId());
  }

  @Test
  void queryIsColouredForLightAndDarkBackgrounds() throws Exception {
    copyExample("library");
    open(project.getFile("library.vql"));
    outline();
    int keyword = document.get().indexOf("\npattern") + 1;
    assertTrue(brightness(keyword) < 0.6f);

    String typed = "    Book.";
    int line = document.get().indexOf("    genre != ");
    document.replace(line, 0, typed + "\n");
    editor.selectAndReveal(line + typed.length(), 0);
    showProblems();
    Table proposals = popUp(ITextEditorActionConstants.CONTENT_ASSIST, "pages");
    Ui.screenshot("editor-vql", window.getShell());
    proposals.getShell().dispose();

    widget.setBackground(new Color(30, 31, 34));
    widget.setForeground(new Color(210, 210, 210));
    Ui.await("the dark palette", () -> brightness(keyword) > 0.8f);
  }

  @Test
  void hoverExplainsAKeyOfAScript() throws Exception {
    copyExample("library");
    open(project.getFile("library.vsconfig"));
    outline();
    int typo = document.get().indexOf("#<") + 3;
    document.replace(typo, 1, "");
    showProblems();
    Ui.await("the squiggle", () -> widget.getStyleRangeAtOffset(typo).underline);
    editor.selectAndReveal(document.get().indexOf("number") + 2, 0);

    editor.getAction(ITextEditorActionConstants.SHOW_INFORMATION).run();

    Ui.await(
        "the hover",
        () ->
            inPopUps(StyledText.class)
                .anyMatch(text -> text.getText().contains("different models")));
    Ui.screenshot("editor-vsconfig", window.getShell());
  }

  private void open(IFile file) throws PartInitException {
    editor = (ITextEditor) IDE.openEditor(page, file);
    assertEquals(GENERIC_EDITOR, editor.getSite().getId());
    document = editor.getDocumentProvider().getDocument(new FileEditorInput(file));
    widget = (StyledText) editor.getAdapter(Control.class);
    window.getShell().forceActive();
    editor.setFocus();
    Ui.settle();
  }

  private ContentOutlinePage outline() throws PartInitException {
    var view =
        (org.eclipse.ui.part.PageBookView)
            page.showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    Ui.await("the outline", () -> view.getCurrentPage() instanceof ContentOutlinePage);
    return (ContentOutlinePage) view.getCurrentPage();
  }

  /** Waits for a problem in the Problems view, and unfolds it and the project. */
  private void showProblems() throws PartInitException {
    page.showView(IPageLayout.ID_PROBLEM_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
    for (String label : List.of("Errors", project.getName())) {
      Supplier<Optional<TreeItem>> row =
          () ->
              Ui.all(window.getShell(), Tree.class).stream()
                  .flatMap(tree -> Stream.of(tree.getItems()))
                  .filter(item -> item.getText().startsWith(label))
                  .findFirst();
      Ui.await("the row " + label, () -> row.get().isPresent());
      TreeItem item = row.get().orElseThrow();
      Event unfold = new Event();
      unfold.item = item;
      item.getParent().notifyListeners(SWT.Expand, unfold);
      item.setExpanded(true);
    }
  }

  private float brightness(int offset) {
    return widget.getStyleRangeAtOffset(offset).foreground.getRGB().getHSB()[2];
  }

  private void execute(String command) throws Exception {
    editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
  }

  private static IMarker[] problems(IFile file) throws CoreException {
    return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
  }

  /** Runs an action, and waits for a list of proposals with the given one. */
  private Table popUp(String action, String proposal) {
    editor.getAction(action).run();
    Predicate<Table> offers =
        table -> Stream.of(table.getItems()).anyMatch(item -> item.getText().startsWith(proposal));
    Ui.await("the proposal " + proposal, () -> inPopUps(Table.class).anyMatch(offers));
    return inPopUps(Table.class).filter(offers).findFirst().orElseThrow();
  }

  private <T> Stream<T> inPopUps(Class<T> type) {
    return Stream.of(window.getShell().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> Ui.all(shell, type).stream());
  }

  private static void choose(Table proposals, int row) {
    proposals.setSelection(row);
    proposals.notifyListeners(SWT.DefaultSelection, new Event());
    Ui.settle();
  }
}
