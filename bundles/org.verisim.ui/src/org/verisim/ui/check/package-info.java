/** Check Constraints: the command and its job. */
package org.verisim.ui.check;
