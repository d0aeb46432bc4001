/** The file formats of datasets. Each turns the rows of one part into the bytes of one file. */
package org.verisim.dataset.format;
