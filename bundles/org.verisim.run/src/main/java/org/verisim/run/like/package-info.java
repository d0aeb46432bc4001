/** Reads what models should resemble, samples or a profile, and sets up the guidance for it. */
package org.verisim.run.like;
