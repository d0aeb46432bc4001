package org.verisim.dataset.format.parquet;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageWriter;
import org.apache.parquet.column.statistics.SizeStatistics;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.statistics.geospatial.GeospatialStatistics;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** The pages of one column in one row group, compressed, and held until the group is full. */
final class BufferedPages implements PageWriter {
  /** Longer bounds would bloat the footer. */
  private static final int LONGEST_BOUNDS = 4096;

  private final ColumnDescriptor column;
  private final Type type;
  private final Statistics<?> statistics;
  private final SnappyCompressor snappy = new SnappyCompressor();
  private final ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
  private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
  private final Set<Encoding> encodings = EnumSet.noneOf(Encoding.class);
  private long values;
  private long saved;

  BufferedPages(ColumnDescriptor column, Type type) {
    this.column = column;
    this.type = type;
    statistics = Statistics.createStats(column.getPrimitiveType());
  }

  /** Writes the chunk at an offset of the file, and returns its entry for the footer. */
  ColumnChunk writeTo(OutputStream out, long offset) throws IOException {
    dictionary.writeTo(out);
    pages.writeTo(out);
    ColumnMetaData entry =
        new ColumnMetaData(
            type,
            encodings.stream().map(BufferedPages::stored).toList(),
            List.of(column.getPath()),
            CompressionCodec.SNAPPY,
            values,
            getMemSize() + saved,
            getMemSize(),
            offset + dictionary.size());
    if (dictionary.size() > 0) {
      entry.setDictionary_page_offset(offset);
    }
    var bounds = new org.apache.parquet.format.Statistics().setNull_count(statistics.getNumNulls());
    if (statistics.hasNonNullValue() && statistics.isSmallerThan(LONGEST_BOUNDS)) {
      bounds.setMin_value(statistics.getMinBytes()).setMax_value(statistics.getMaxBytes());
    }
    return new ColumnChunk(0).setMeta_data(entry.setStatistics(bounds));
  }

  @Override
  public void writeDictionaryPage(DictionaryPage page) throws IOException {
    encodings.add(page.getEncoding());
    var header = new DictionaryPageHeader(page.getDictionarySize(), stored(page.getEncoding()));
    append(
        new PageHeader().setType(PageType.DICTIONARY_PAGE).setDictionary_page_header(header),
        page.getBytes(),
        dictionary);
  }

  @Override
  public void writePage(
      BytesInput bytes,
      int count,
      int rows,
      Statistics<?> ofPage,
      SizeStatistics sizes,
      GeospatialStatistics places,
      Encoding repetition,
      Encoding definition,
      Encoding data)
      throws IOException {
    writePage(bytes, count, ofPage, repetition, definition, data);
  }

  @Override
  public void writePage(
      BytesInput bytes,
      int count,
      int rows,
      Statistics<?> ofPage,
      Encoding repetition,
      Encoding definition,
      Encoding data)
      throws IOException {
    writePage(bytes, count, ofPage, repetition, definition, data);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public void writePage(
      BytesInput bytes,
      int count,
      Statistics<?> ofPage,
      Encoding repetition,
      Encoding definition,
      Encoding data)
      throws IOException {
    values += count;
    statistics.mergeStatistics(ofPage);
    encodings.addAll(List.of(repetition, definition, data));
    var header = new DataPageHeader(count, stored(data), stored(definition), stored(repetition));
    append(new PageHeader().setType(PageType.DATA_PAGE).setData_page_header(header), bytes, pages);
  }

  @Override
  public void writePageV2(
      int rows,
      int nulls,
      int count,
      BytesInput repetition,
      BytesInput definition,
      Encoding encoding,
      BytesInput data,
      Statistics<?> ofPage) {
    throw new IllegalStateException("the encoders were asked for pages of version 1");
  }

  @Override
  public long getMemSize() {
    return (long) dictionary.size() + pages.size();
  }

  @Override
  public long allocatedSize() {
    return getMemSize();
  }

  @Override
  public String memUsageString(String prefix) {
    return prefix + getMemSize();
  }

  private void append(PageHeader header, BytesInput page, OutputStream out) throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream(Math.toIntExact(page.size()));
    page.writeAllTo(plain);
    byte[] packed = new byte[snappy.maxCompressedLength(plain.size())];
    int size = snappy.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length);
    Util.writePageHeader(
        header.setUncompressed_page_size(plain.size()).setCompressed_page_size(size), out);
    out.write(packed, 0, size);
    saved += plain.size() - size;
  }

  private static org.apache.parquet.format.Encoding stored(Encoding encoding) {
    return org.apache.parquet.format.Encoding.valueOf(encoding.name());
  }
}
