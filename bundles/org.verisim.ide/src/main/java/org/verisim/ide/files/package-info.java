/** Finds and remembers the files that an edited text refers to. */
package org.verisim.ide.files;
