/** What is learned from samples, and the {@code .vsprofile} text that holds it. */
package org.verisim.realism.profile;
