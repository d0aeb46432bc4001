/** Reads a metamodel and its constraints. */
package org.verisim.api.internal.domain;
