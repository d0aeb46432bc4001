/**
 * Learns a profile from sample models: groups them into styles, retells each as a story, and fits
 * the odds under which those stories are likeliest.
 */
package org.verisim.realism.learning;
