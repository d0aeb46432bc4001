/** Joins the dataset generator to files, threads, users' classes and the report. */
package org.verisim.run.dataset;
