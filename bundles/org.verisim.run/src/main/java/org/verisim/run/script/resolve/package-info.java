/** Looks up the names of a task file and makes a problem of each task, without solving any. */
package org.verisim.run.script.resolve;
