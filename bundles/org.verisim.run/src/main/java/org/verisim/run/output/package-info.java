/** Where finished models go: a folder in which nothing of the user's is touched, or memory. */
package org.verisim.run.output;
