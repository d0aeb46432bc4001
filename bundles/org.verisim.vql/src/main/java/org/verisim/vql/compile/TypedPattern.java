package org.verisim.vql.compile;

import java.util.List;
import org.verisim.query.Pattern;

/** A compiled pattern, and the types of its parameters. */
record TypedPattern(Pattern pattern, List<VariableType> types) {}
