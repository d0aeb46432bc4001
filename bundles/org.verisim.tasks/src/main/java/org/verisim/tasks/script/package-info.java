/**
 * What a {@code .vsconfig} file asks for, as immutable records. Declarations are inlined and
 * options are parsed; names and paths are still text, each with the place where it was written.
 */
package org.verisim.tasks.script;
