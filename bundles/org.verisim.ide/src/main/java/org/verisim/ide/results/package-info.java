/** What the services answer with. Spans are offsets into the text that was analysed. */
package org.verisim.ide.results;
