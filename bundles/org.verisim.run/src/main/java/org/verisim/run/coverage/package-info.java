/** Which classes, references and enum literals a set of models leaves out, and why. */
package org.verisim.run.coverage;
