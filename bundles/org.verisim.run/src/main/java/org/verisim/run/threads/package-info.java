/** Runs work on other threads as if it were a call: failures arrive unwrapped. */
package org.verisim.run.threads;
