/** Writes specifications back as task files. */
package org.verisim.tasks.write;
