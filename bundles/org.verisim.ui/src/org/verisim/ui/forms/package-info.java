/** Fields that the wizards and dialogs share. */
package org.verisim.ui.forms;
