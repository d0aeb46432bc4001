/**
 * What every solver offers. The packages below, in running order, are {@code problem}, {@code
 * analysis}, {@code edit}, {@code repair} with {@code values}, {@code growth} and {@code guidance}.
 */
package org.verisim.solver;
