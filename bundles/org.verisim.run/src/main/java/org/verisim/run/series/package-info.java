/**
 * Runs a solver again and again, in parallel, until there are enough valid and distinct models. It
 * knows neither which solver it runs nor where the models go.
 */
package org.verisim.run.series;
