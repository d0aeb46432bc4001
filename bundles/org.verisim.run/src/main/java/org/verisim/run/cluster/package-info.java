/**
 * Spreads the attempts of a series over a cluster. A worker searches, judges and writes each model
 * into a hidden folder; the series here gets a summary, and gives the file its name or deletes it.
 */
package org.verisim.run.cluster;
