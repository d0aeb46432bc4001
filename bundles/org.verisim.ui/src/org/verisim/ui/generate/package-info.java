/** Generate Instances: the wizard and its job. */
package org.verisim.ui.generate;
