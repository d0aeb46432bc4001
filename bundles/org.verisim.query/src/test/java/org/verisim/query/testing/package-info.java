/** Seeded makers of tiny random schemas, patterns and graphs, and a brute-force judge of them. */
package org.verisim.query.testing;
