/** What both languages' services do alike, from tokens alone. */
package org.verisim.ide.text;
