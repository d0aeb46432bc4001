/** What users can set once for all runs. */
package org.verisim.ui.preferences;
