/**
 * The services for .vsconfig files: the reader's checks, and those that need the imported files.
 */
package org.verisim.ide.vsconfig;
