/** The meaning of {@code check} and {@code eval} expressions, shared by all who evaluate them. */
package org.verisim.query.expression;
