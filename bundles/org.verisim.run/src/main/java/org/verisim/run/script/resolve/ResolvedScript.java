package org.verisim.run.script.resolve;

import java.util.List;
import org.verisim.run.script.paths.ScriptPaths;

/** A task file whose every name is known. */
public record ResolvedScript(ScriptPaths paths, List<Step> tasks) {}
