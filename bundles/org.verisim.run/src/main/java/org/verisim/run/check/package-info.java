/** Checks model files against a domain. */
package org.verisim.run.check;
