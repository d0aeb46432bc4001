package org.verisim.dataset.format.parquet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.verisim.dataset.table.DatasetTable;
import org.verisim.dataset.table.RowSink;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.ValueType;

/**
 * One Parquet file: row groups, then the footer that indexes them.
 *
 * <p>Invariant: the bytes depend on the rows alone. Cost: one row group in memory.
 */
public final class ParquetSink implements RowSink {
  private static final byte[] MAGIC = "PAR1".getBytes(US_ASCII);
  private static final long GROUP_BYTES = 16 << 20;
  private static final int ROWS_BETWEEN_CHECKS = 64;

  /** Readers parse this, to work round the bugs of old writers. */
  private static final String WRITER = "verisim version 1.0.0 (build format-1)";

  private final OutputStream out;
  private final List<TableColumn> columns = new ArrayList<>();
  private final List<SchemaElement> schema;
  private final MessageType message;
  private final List<RowGroup> groups = new ArrayList<>();
  private @Nullable Group group;
  private long offset;

  public ParquetSink(DatasetTable table, OutputStream out) throws IOException {
    this.out = out;
    for (String key : table.isEdges() ? List.of("id", "source", "target") : List.of("id")) {
      columns.add(new TableColumn(key, ValueType.Simple.INTEGER, false));
    }
    columns.addAll(table.columns());
    schema = ParquetSchemas.elements(table.name(), columns);
    message = ParquetSchemas.message(schema);
    out.write(MAGIC);
    offset = MAGIC.length;
  }

  @Override
  public void row(long id, long source, long target, @Nullable Object[] values) throws IOException {
    if (group == null) {
      group = new Group();
    }
    RecordShredder records = group.records;
    int keys = columns.size() - values.length;
    records.consumer().startMessage();
    for (int i = 0; i < keys; i++) {
      records.field(columns.get(i).name(), i, i == 0 ? id : i == 1 ? source : target);
    }
    for (int i = keys; i < columns.size(); i++) {
      records.field(columns.get(i).name(), i, values[i - keys]);
    }
    records.consumer().endMessage();
    if (++group.rows % ROWS_BETWEEN_CHECKS == 0 && group.store.getBufferedSize() >= GROUP_BYTES) {
      endGroup();
    }
  }

  @Override
  public void finish() throws IOException {
    endGroup();
    FileMetaData footer =
        new FileMetaData(1, schema, groups.stream().mapToLong(RowGroup::getNum_rows).sum(), groups)
            .setCreated_by(WRITER)
            .setColumn_orders(
                Collections.nCopies(
                    message.getColumns().size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder())));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Util.writeFileMetaData(footer, bytes);
    bytes.writeTo(out);
    BytesUtils.writeIntLittleEndian(out, bytes.size());
    out.write(MAGIC);
  }

  private void endGroup() throws IOException {
    if (group == null) {
      return;
    }
    group.records.consumer().flush();
    group.store.flush();
    List<ColumnChunk> entries = new ArrayList<>();
    long plainBytes = 0;
    for (BufferedPages chunk : group.chunks.values()) {
      ColumnChunk entry = chunk.writeTo(out, offset);
      entries.add(entry);
      offset += entry.getMeta_data().getTotal_compressed_size();
      plainBytes += entry.getMeta_data().getTotal_uncompressed_size();
    }
    groups.add(new RowGroup(entries, plainBytes, group.rows));
    group = null;
  }

  /** The row group that is being filled. */
  private final class Group {
    final Map<ColumnDescriptor, BufferedPages> chunks = new LinkedHashMap<>();
    final ColumnWriteStore store;
    final RecordShredder records;
    long rows;

    Group() {
      var leaves = schema.stream().filter(SchemaElement::isSetType).iterator();
      message
          .getColumns()
          .forEach(leaf -> chunks.put(leaf, new BufferedPages(leaf, leaves.next().getType())));
      store =
          ParquetProperties.builder()
              .withSizeStatisticsEnabled(false)
              .build()
              .newColumnWriteStore(message, leaf -> Objects.requireNonNull(chunks.get(leaf)));
      records =
          new RecordShredder(new ColumnIOFactory().getColumnIO(message).getRecordWriter(store));
    }
  }
}
