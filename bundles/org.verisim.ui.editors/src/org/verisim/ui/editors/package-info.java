/** The .vql and .vsconfig editors: adapters from the Generic Editor to the language services. */
package org.verisim.ui.editors;
