/**
 * What can be asked for, as immutable values. The shell, the API, task files and the wizard each
 * only build these.
 */
package org.verisim.run.spec;
