/** The wizards for new files and for the example project. */
package org.verisim.ui.create;
