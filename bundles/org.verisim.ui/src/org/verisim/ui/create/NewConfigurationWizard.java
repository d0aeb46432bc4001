package org.verisim.ui.create;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.verisim.api.Monitor;
import org.verisim.api.VerisimException;
import org.verisim.ui.preferences.VerisimPreferences;
import org.verisim.ui.workspace.DomainFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** File > New > Generator Configuration. */
public final class NewConfigurationWizard extends NewFileWizard {
  public NewConfigurationWizard() {
    super(
        "Generator Configuration",
        "Create a .vsconfig file, which says what to generate.",
        "vsconfig");
  }

  @Override
  String initialText(IPath folder, Optional<IFile> metamodel) {
    if (metamodel.isEmpty()) {
      return outline("your.ecore");
    }
    try {
      // A folder that is yet to be made has no resource, but its project has.
      var place =
          WorkspacePaths.path(WorkspacePaths.root().getProject(folder.segment(0)))
              .resolve(folder.removeFirstSegments(1).toString());
      return DomainFiles.around(metamodel.get())
          .load(new Monitor())
          .generator()
          .nodes(VerisimPreferences.nodes())
          .count(VerisimPreferences.count())
          .toScript(place, place.resolve(VerisimPreferences.folder()));
    } catch (VerisimException brokenDomain) {
      // The editor will show what is wrong with it.
      return outline(metamodel.get().getFullPath().makeRelativeTo(folder).toString());
    }
  }

  private static String outline(String metamodel) {
    return """
        version 1
        import epackage %s
        // import viatra "your.vql"

        generate {
        \t// constraints = { package rules }
        \tscope = { #node = %s }
        \tnumber = %s
        \toutput = %s
        }
        """
        .formatted(
            quoted(metamodel),
            VerisimPreferences.nodes(),
            VerisimPreferences.count(),
            quoted(VerisimPreferences.folder()));
  }
}
