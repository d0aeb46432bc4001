/** The services over the Language Server Protocol, for editors other than Eclipse. */
package org.verisim.ide.lsp;
