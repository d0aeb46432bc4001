/**
 * Finds what a task file means by a path, a {@code platform:} URI, an nsURI or a qualified name.
 */
package org.verisim.tasks.paths;
