package org.verisim.api.internal.script.resolve;

import java.util.List;
import org.verisim.api.internal.script.paths.ScriptPaths;

/** A task file whose every name is known. */
public record ResolvedScript(ScriptPaths paths, List<Step> tasks) {}
