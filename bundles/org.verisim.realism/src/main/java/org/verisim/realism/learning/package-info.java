/**
 * Learns a profile from sample models: groups them into styles, replays each as a plan, and fits
 * the odds under which those plans are likeliest.
 */
package org.verisim.realism.learning;
