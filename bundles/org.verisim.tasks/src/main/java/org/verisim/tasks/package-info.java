/** Compiles task files to specifications. It runs nothing, so editors use it too. */
package org.verisim.tasks;
