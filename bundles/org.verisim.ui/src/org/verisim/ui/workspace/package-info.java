/** Finds files in the workspace: by path, and by the namespaces that they share. */
package org.verisim.ui.workspace;
