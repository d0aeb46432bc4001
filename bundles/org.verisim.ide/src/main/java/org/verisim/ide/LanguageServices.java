package org.verisim.ide;

import java.nio.file.Path;
import org.verisim.ide.files.FileKind;
import org.verisim.ide.files.HostWorkspace;
import org.verisim.ide.files.NearbyFiles;
import org.verisim.ide.results.LanguageAnalysis;
import org.verisim.ide.vql.QueryAnalysis;
import org.verisim.ide.vsconfig.ScriptAnalysis;

/** The entry to the services. It remembers the files that it has read, and is thread-safe. */
public final class LanguageServices {
  private final NearbyFiles catalog;

  public LanguageServices(HostWorkspace workspace) {
    catalog = new NearbyFiles(workspace);
  }

  public static boolean supports(Path file) {
    return FileKind.QUERIES.includes(file) || FileKind.SCRIPT.includes(file);
  }

  /** The services for one state of a file, which need not be saved. Costs nothing until asked. */
  public LanguageAnalysis analyse(Path file, String text) {
    Path absolute = file.toAbsolutePath().normalize();
    return FileKind.QUERIES.includes(file)
        ? new QueryAnalysis(absolute, text, catalog)
        : new ScriptAnalysis(absolute, text, catalog);
  }
}
