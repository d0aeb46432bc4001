/** Users' own lists of values. */
package org.verisim.values.dictionary;
