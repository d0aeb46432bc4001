/**
 * Runs a plan: checks and sizes it, cuts it into independent parts, has an engine write them, and
 * keeps the output folder's record of what is complete.
 */
package org.verisim.dataset.engine;
