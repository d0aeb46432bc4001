/**
 * Steers the growth solver towards sample models: by plans sampled from a profile, or by climbing
 * towards the metrics of a representative. Either way the solver keeps the model valid.
 */
package org.verisim.realism.guidance;
