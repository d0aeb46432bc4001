/**
 * What a dataset is asked to be, as its author wrote it and with the place of every part. The
 * language compiles to a plan, and JSON is its stored form. Nothing here is checked or resolved.
 */
package org.verisim.dataset.plan;
