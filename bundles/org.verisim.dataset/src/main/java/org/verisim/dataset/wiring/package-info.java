/**
 * Matches properties to structure. Within a window, edges exchange their targets until none breaks
 * a constraint and the joint distribution holds. An exchange keeps every degree.
 */
package org.verisim.dataset.wiring;
