/** Runs a call of the API in the background, and shows its progress, messages and failures. */
package org.verisim.ui.jobs;
