/** Reads a metamodel and its constraints. */
package org.verisim.run.domain;
