/** Runs resolved tasks, and writes their models, pictures, logs and statistics. */
package org.verisim.run.script.run;
