/** Learn Profile: the wizard and its job. */
package org.verisim.ui.learn;
