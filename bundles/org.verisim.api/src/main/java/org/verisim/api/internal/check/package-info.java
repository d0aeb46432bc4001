/** Checks model files against a domain. */
package org.verisim.api.internal.check;
