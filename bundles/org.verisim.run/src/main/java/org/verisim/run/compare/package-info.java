/** Reads folders of sample models, compares them, and writes the report. */
package org.verisim.run.compare;
