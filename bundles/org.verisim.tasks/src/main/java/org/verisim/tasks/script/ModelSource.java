package org.verisim.tasks.script;

import java.util.List;
import org.verisim.base.Located;

/** An entry of a {@code partial-model} block: a file, or a folder less some of its files. */
public record ModelSource(Located<String> path, boolean folder, List<Located<String>> excluding) {}
