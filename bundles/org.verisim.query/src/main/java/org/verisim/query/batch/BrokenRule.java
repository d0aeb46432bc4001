package org.verisim.query.batch;

import java.util.List;
import org.verisim.base.Location;

/**
 * One rule that a model breaks, in one place or many.
 *
 * @param subject the name of the constraint, or the qualified name of the feature; may be empty
 * @param message what is wrong, without naming the objects
 * @param location where the rule is stated
 * @param count the number of places, up to {@link ModelChecker#MOST_MATCHES} for a constraint
 * @param examples the first few places, each a list of nodes, as {@link Integer}s, and values
 */
public record BrokenRule(
    Kind kind,
    String subject,
    String message,
    Location location,
    long count,
    List<List<Object>> examples) {

  /** The sorts of rule, each with what an example holds. */
  public enum Kind {
    /** Not exactly one root: a root. */
    ROOT,
    /** A node contains itself, directly or not: the node. */
    CONTAINMENT_CYCLE,
    /** Too few or too many targets: the source. */
    REFERENCE_MULTIPLICITY,
    /** Too few or too many values: the node. */
    ATTRIBUTE_MULTIPLICITY,
    /** A value outside its type: the node and the value. */
    DATA_VALUE,
    /** One feature holds a thing twice: the node and that thing. */
    DUPLICATE,
    /** Two nodes with one identifier: both, and the value. */
    IDENTIFIER,
    /** A constraint's pattern matches: its arguments. */
    CONSTRAINT
  }

  @Override
  public String toString() {
    return message + (examples.isEmpty() ? "" : ": " + count + " like " + examples.get(0));
  }
}
