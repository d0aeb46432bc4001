/**
 * Strings that match a regular expression. {@link org.verisim.values.regex.RegexSampler} is the way
 * in. An expression is parsed once, into a tree whose leaves are the readable members of its
 * classes.
 */
package org.verisim.values.regex;
