package org.verisim.ui.launch;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.workspace.WorkspacePaths;

/**
 * What a launch configuration stores, as it was typed. Paths start with a project's name.
 *
 * @param output empty for the file's own
 * @param seed empty for the file's own
 */
record LaunchSettings(String file, String output, String seed, boolean overwrite) {
  static final String TYPE = "org.verisim.ui.launch";

  private static final String FILE = TYPE + ".file";
  private static final String OUTPUT = TYPE + ".output";
  private static final String SEED = TYPE + ".seed";
  private static final String OVERWRITE = TYPE + ".overwrite";

  static LaunchSettings of(ILaunchConfiguration stored) throws CoreException {
    return new LaunchSettings(
        stored.getAttribute(FILE, ""),
        stored.getAttribute(OUTPUT, ""),
        stored.getAttribute(SEED, ""),
        stored.getAttribute(OVERWRITE, false));
  }

  /** The job that runs the file; making it reads nothing. */
  Job job() throws FieldException {
    IResource source = FieldParser.existing(file, "configuration");
    Optional<Long> number =
        seed.isBlank()
            ? Optional.empty()
            : Optional.of(FieldParser.number(seed, "seed", Long.MIN_VALUE, Long.MAX_VALUE));
    Optional<IResource> folder =
        output.isBlank()
            ? Optional.empty()
            : Optional.of(FieldParser.folder(output, "output folder"));
    return Stream.of("yml", "yaml", "json")
            .anyMatch(each -> WorkspacePaths.hasExtension(source, each))
        ? new KnowledgeGraphJob(source, folder, number, overwrite)
        : new RunJob(source, folder, number, overwrite);
  }

  void storeIn(ILaunchConfigurationWorkingCopy stored) {
    stored.setAttribute(FILE, file);
    stored.setAttribute(OUTPUT, output);
    stored.setAttribute(SEED, seed);
    stored.setAttribute(OVERWRITE, overwrite);
    stored.setMappedResources(WorkspacePaths.named(file).stream().toArray(IResource[]::new));
  }
}
