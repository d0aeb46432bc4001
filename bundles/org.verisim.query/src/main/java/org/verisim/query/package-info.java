/** Graph patterns: what the constraint languages compile to, and what both evaluators read. */
package org.verisim.query;
