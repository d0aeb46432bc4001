package org.verisim.dataset.format;

import java.io.IOException;
import java.io.OutputStream;
import org.verisim.dataset.format.parquet.ParquetSink;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TablePart;

/** Parquet, one file for each part. */
record ParquetFormat() implements StorageFormat {
  @Override
  public String extension() {
    return "parquet";
  }

  @Override
  public RowSink open(TablePart part, OutputStream out) throws IOException {
    return new ParquetSink(part.table(), out);
  }
}
