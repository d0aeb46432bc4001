package org.verisim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.verisim.ui.jobs.VerisimConsole;

class GenerateWizardTest extends WorkbenchCase {
  private static final Path SPECIFICATIONS =
      Path.of(System.getProperty("verisim.root"), "tests", "specification");

  private final IFile metamodel = project.getFile("library.ecore");
  private final IFolder models = project.getFolder("models");

  @BeforeEach
  void copyLibrary() throws Exception {
    copyExample("library");
  }

  @Test
  void firstFinishGivesValidModelsInTheWorkspace() throws Exception {
    User.click(openWizard(), "Finish");
    User.awaitJobs();

    assertEquals(10, models.members().length);
    assertEquals(100, Models.validSize(metamodel, models.getFile("10.xmi")));
    Ui.await("the summary", () -> VerisimConsole.get().text().contains("Wrote 10 valid models"));
    assertTrue(VerisimConsole.get().text().contains("library.ecore and library.vql"));
    IDE.openEditor(page, models.getFile("1.xmi"), "org.eclipse.ui.DefaultTextEditor");
    Ui.screenshot("generated", window.getShell());
  }

  @Test
  void onlyAMetamodelOffersTheWizard() throws Exception {
    List<String> entries = User.labels(User.rightClick(project.getFile("library.vql")));

    assertFalse(entries.contains("Generate Instances…"));
    assertFalse(entries.contains("Check Constraints"));
  }

  @Test
  void mistakesAreShownAsOneTypes() throws Exception {
    Shell wizard = openWizard();
    Combo root = User.field(wizard, "Root class:", Combo.class);
    Ui.await("the inferred root", () -> root.getText().equals("Library (inferred)"));

    assertRefused(wizard, "Class scopes:", "Boook=3", "did you mean 'Book'?");
    assertRefused(wizard, "Class scopes:", "Book=101", "cannot be met");
    User.type(wizard, "Class scopes:", "Book=40..*, Member=10..20");
    assertRefused(wizard, "Number of models:", "0", "must be at least 1");
    User.type(wizard, "Number of models:", "10");

    assertTrue(User.button(wizard, "Finish").isEnabled());
    Ui.screenshot("wizard", wizard);
  }

  @Test
  void cancellingKeepsTheFinishedModelsAndNothingElse() throws Exception {
    Shell wizard = openWizard();
    User.type(wizard, "Objects per model:", "2000");
    User.type(wizard, "Number of models:", "100000");
    User.click(wizard, "Finish");
    Path second = models.getLocation().toPath().resolve("2.xmi");
    Ui.await("two models", () -> Files.exists(second));

    User.press(window.getShell(), "Stop and Keep Finished Models");
    User.awaitJobs();

    List<String> names = Models.names(models);
    assertTrue(names.stream().allMatch(name -> name.matches("\\d+\\.xmi")), names::toString);
    assertEquals(2000, Models.validSize(metamodel, models.getFile(names.size() + ".xmi")));
    assertTrue(User.shell("Verisim").isEmpty());
  }

  @Test
  void usersFileInTheWayIsADialogAndStays() throws Exception {
    IFile mine = file("models/1.xmi", "mine");

    User.click(openWizard(), "Finish");

    assertTrue(User.text(User.dialog("Verisim")).contains("demo/models/1.xmi: will not overwrite"));
    assertEquals("mine", mine.readString());
  }

  @Test
  void proofOfImpossibilityIsADialogAndAMarkerUntilARunSucceeds() throws Exception {
    // Counting cannot refute this, so the wizard lets it pass: every series would have to be
    // endless.
    String rules = project.getFile("library.vql").readString();
    file(
        "library.vql",
        rules + "@Constraint pattern last(book : Book) { neg find sequel(book, _); }");
    Shell wizard = openWizard();
    Ui.await(
        "the constraints", () -> User.field(wizard, "Violate:", Combo.class).indexOf("each") > 0);
    User.type(wizard, "Objects per model:", "6");
    User.type(wizard, "Class scopes:", "Book=1..*");
    User.click(wizard, "Finish");

    Shell dialog = User.dialog("Verisim");
    assertTrue(User.text(dialog).contains("It is proved that no model exists."));
    assertFalse(Models.markers(project).isEmpty());
    Ui.screenshot("impossible", dialog);
    User.click(dialog, "OK");

    file("library.vql", rules);
    User.click(openWizard(), "Finish");
    User.awaitJobs();
    assertEquals(List.of(), Models.markers(project));
  }

  @Test
  void violatingEachWritesAFolderForEveryConstraint() throws Exception {
    Shell wizard = openWizard();
    Combo violate = User.field(wizard, "Violate:", Combo.class);
    Ui.await("the constraints", () -> violate.indexOf("each") > 0);
    violate.select(violate.indexOf("each"));
    User.type(wizard, "Objects per model:", "20");
    User.type(wizard, "Number of models:", "1");
    User.click(wizard, "Finish");
    User.awaitJobs();

    assertTrue(models.getFile("ownSequel/1.xmi").exists());
    assertTrue(models.getFile("oddAge/1.xmi").exists());
  }

  /** The wizard's part of {@code SpecificationParityTest}. */
  @Test
  void everyComponentOfASpecificationCanBeSet() throws Exception {
    for (String name :
        List.of(
            "shop.ecore", "starts/new.xmi", "starts/old.xmi", "samples/1.xmi", "samples/2.xmi")) {
      file(name, Files.readString(SPECIFICATIONS.resolve(name)));
    }
    Shell wizard = openWizard();
    select(wizard, "Root class:", "Library");
    fill(
        wizard,
        "Resemble:|demo/samples|Objects per model:|8..12|Class scopes:|Shelf=1..*|Number of models:|2|Seed:|7");
    User.click(wizard, "Next >");
    fill(
        wizard,
        """
        Further metamodels:|demo/shop.ecore|Use only:|package library excluding { Loan }|Exclude:|Book.sequel
        More scopes:|#<Member> += 1, #int = { 100, 200 }|Enforce only:|package library.rules excluding { oddAge }
        Objectives:|cost { oddAge = 1 } <= 5|Partial models:|demo/starts|Skip:|demo/starts/old.xmi
        Choose anew:|Library.name=*""");
    User.click(wizard, "Drop the constraints if no model keeps them");
    Ui.screenshot("wizard-content", wizard);
    User.click(wizard, "Next >");
    select(wizard, "Solver:", "graph");
    select(wizard, "Guide:", "od");
    fill(
        wizard,
        "Diversity range:|2|Representatives:|2|Runs:|2|Seconds per run:|600|Megabytes per run:|100000|Spark master:|local[1]");
    User.click(wizard, "Try to prove why something occurs in no model");
    User.click(wizard, "Let models break constraints as the samples do");
    Ui.screenshot("wizard-search", wizard);
    User.click(wizard, "Next >");
    fill(
        wizard,
        """
        Extension:|library|Report:|demo/records/report.html|Statistics:|demo/records/runs.csv
        Log:|demo/records/log.txt|Debug folder:|demo/records/debug""");
    select(wizard, "Log level:", "normal");
    User.click(wizard, "Give each object an xmi:id");
    User.click(wizard, "Overwrite files that Verisim did not write");
    Ui.screenshot("wizard-files", wizard);
    assertSaves("resembling", wizard);
    assertTrue(project.getFile("out/run2/2_2.library").exists());
    assertTrue(project.getFile("records/report.html").exists());
  }

  /** The components that rule out some of those above. */
  @Test
  void soCanAViolationAndAFormat() throws Exception {
    Shell wizard = openWizard();
    select(wizard, "Violate:", "ownSequel");
    select(wizard, "Format:", "json");
    fill(wizard, "Objects per model:|20|Number of models:|1");
    assertSaves("breaking", wizard);
  }

  @Test
  void aMistakeOnALaterPageStopsTheWizard() throws Exception {
    Shell wizard = openWizard();
    select(wizard, "Root class:", "Library");
    User.click(wizard, "Next >");

    assertRefused(wizard, "Exclude:", "Boook", "did you mean 'Book'?");
    User.type(wizard, "Exclude:", "");
    assertRefused(wizard, "Objectives:", "cheap", "is not an objective");
  }

  private void assertSaves(String task, Shell wizard) throws Exception {
    fill(wizard, "Output folder:|demo/out|Save as .vsconfig:|demo/" + task + ".vsconfig");
    User.click(wizard, "Save as .vsconfig:");
    User.click(wizard, "Finish");
    User.awaitJobs();
    assertEquals(
        Files.readString(SPECIFICATIONS.resolve(task + ".vsconfig")),
        project.getFile(task + ".vsconfig").readString());
  }

  /** Labels and texts take turns, between bars or line ends. */
  private static void fill(Shell wizard, String fields) {
    String[] words = fields.split("[|\n]");
    for (int i = 0; i < words.length; i += 2) {
      User.type(wizard, words[i], words[i + 1]);
    }
  }

  private static void select(Shell wizard, String label, String item) {
    Combo combo = User.field(wizard, label, Combo.class);
    Ui.await(item, () -> combo.indexOf(item) >= 0);
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  private Shell openWizard() throws Exception {
    User.choose(User.rightClick(metamodel), "Generate Instances…");
    return User.dialog("Generate Instances");
  }

  private static void assertRefused(Shell wizard, String field, String typed, String complaint) {
    User.type(wizard, field, typed);
    assertTrue(User.text(wizard).contains(complaint), () -> User.text(wizard));
    assertFalse(User.button(wizard, "Finish").isEnabled());
  }
}
