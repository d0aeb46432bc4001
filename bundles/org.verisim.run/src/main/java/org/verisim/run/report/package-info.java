/** Gives Eclipse the page of a result, which the API itself does not show. */
package org.verisim.run.report;
