/** Runs .vsconfig files: from Run As, a launch configuration, or without a workbench. */
package org.verisim.ui.launch;
