/** Verisim in the workbench. Each command, wizard and launch is a thin caller of the API. */
package org.verisim.ui;
