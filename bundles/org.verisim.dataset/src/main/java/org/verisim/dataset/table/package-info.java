/** What the file formats see of a dataset: tables of typed columns, cut into parts. */
package org.verisim.dataset.table;
