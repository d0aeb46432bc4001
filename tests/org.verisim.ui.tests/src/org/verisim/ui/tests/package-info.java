/** Tests that follow a user's paths through a real workbench, on its UI thread. */
package org.verisim.ui.tests;
