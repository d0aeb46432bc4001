package org.verisim.ui.create;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.verisim.ui.workspace.RelatedFiles;

/** File > New > Constraints. */
public final class NewConstraintsWizard extends NewFileWizard {
  public NewConstraintsWizard() {
    super("Constraints", "Create a .vql file, which says what a valid model is.", "vql");
  }

  @Override
  String initialText(IPath folder, Optional<IFile> metamodel) {
    String imports =
        metamodel
            .flatMap(file -> RelatedFiles.namespacesOf(file).stream().findFirst())
            .map(namespace -> "import " + quoted(namespace))
            .orElse("// import \"the nsURI of your metamodel\"");
    return """
        package rules

        %s

        // A constraint describes a fault: a valid model has no match of it. For example:
        //
        // @Constraint(severity = "error", key = {person}, message = "Nobody is their own friend")
        // pattern ownFriend(person : Person) {
        //     Person.friends(person, person);
        // }
        """
        .formatted(imports);
  }
}
