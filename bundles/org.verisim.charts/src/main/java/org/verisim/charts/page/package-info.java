/**
 * A report as a list of headings, paragraphs, tables and figures, and its one rendering: an HTML
 * file that needs nothing beside it. Any generator's comparison can be told this way.
 */
package org.verisim.charts.page;
