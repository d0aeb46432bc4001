package org.verisim.vql.compile;

import java.util.List;
import org.verisim.query.Pattern;

/** A compiled pattern, and the types of its parameters. */
record Relation(Pattern pattern, List<Type> types) {}
