package org.verisim.dataset.format.parquet;

import static org.apache.parquet.format.FieldRepetitionType.OPTIONAL;
import static org.apache.parquet.format.FieldRepetitionType.REPEATED;
import static org.apache.parquet.format.FieldRepetitionType.REQUIRED;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DateType;
import org.apache.parquet.format.DecimalType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.MilliSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;
import org.verisim.dataset.table.TableColumn;
import org.verisim.dataset.table.ValueType;

/** Maps columns to Parquet's types, as LogicalTypes.md of the format's specification has them. */
final class ParquetSchemas {
  static final String REPEATED_NAME = "list";
  static final String ELEMENT_NAME = "element";
  private static final int DECIMAL_DIGITS = 18;

  private ParquetSchemas() {}

  /** The footer's form: the tree of fields, depth first. */
  static List<SchemaElement> elements(String name, List<TableColumn> columns) {
    List<SchemaElement> all = new ArrayList<>();
    all.add(new SchemaElement(name).setNum_children(columns.size()));
    columns.forEach(column -> add(column, all));
    return all;
  }

  /** The encoders' form, which needs the physical types only. */
  static MessageType message(List<SchemaElement> elements) {
    Iterator<SchemaElement> rest = elements.iterator();
    SchemaElement root = rest.next();
    return new MessageType(root.getName(), children(root, rest));
  }

  private static void add(TableColumn column, List<SchemaElement> all) {
    SchemaElement field =
        new SchemaElement(column.name())
            .setRepetition_type(column.optional() ? OPTIONAL : REQUIRED);
    all.add(field);
    if (column.type() instanceof ValueType.RecordOf record) {
      field.setNum_children(record.fields().size());
      record.fields().forEach(inner -> add(inner, all));
    } else if (column.type() instanceof ValueType.ListOf list) {
      field
          .setNum_children(1)
          .setConverted_type(ConvertedType.LIST)
          .setLogicalType(LogicalType.LIST(new ListType()));
      all.add(new SchemaElement(REPEATED_NAME).setRepetition_type(REPEATED).setNum_children(1));
      add(new TableColumn(ELEMENT_NAME, list.element(), false), all);
    } else if (column.type() instanceof ValueType.Decimal decimal) {
      field
          .setType(Type.INT64)
          .setScale(decimal.scale())
          .setPrecision(DECIMAL_DIGITS)
          .setConverted_type(ConvertedType.DECIMAL)
          .setLogicalType(LogicalType.DECIMAL(new DecimalType(decimal.scale(), DECIMAL_DIGITS)));
    } else {
      describe((ValueType.Simple) column.type(), field);
    }
  }

  /** Spark reads neither Parquet's UUID nor its INTERVAL, so these are text and seconds. */
  private static void describe(ValueType.Simple type, SchemaElement field) {
    switch (type) {
      case INTEGER, DURATION -> field.setType(Type.INT64);
      case BOOLEAN -> field.setType(Type.BOOLEAN);
      case STRING, UUID ->
          field
              .setType(Type.BYTE_ARRAY)
              .setConverted_type(ConvertedType.UTF8)
              .setLogicalType(LogicalType.STRING(new StringType()));
      case DATE ->
          field
              .setType(Type.INT32)
              .setConverted_type(ConvertedType.DATE)
              .setLogicalType(LogicalType.DATE(new DateType()));
      case TIMESTAMP ->
          field
              .setType(Type.INT64)
              .setConverted_type(ConvertedType.TIMESTAMP_MILLIS)
              .setLogicalType(
                  LogicalType.TIMESTAMP(
                      new TimestampType(true, TimeUnit.MILLIS(new MilliSeconds()))));
    }
  }

  private static List<org.apache.parquet.schema.Type> children(
      SchemaElement group, Iterator<SchemaElement> rest) {
    List<org.apache.parquet.schema.Type> fields = new ArrayList<>();
    while (fields.size() < group.getNum_children()) {
      SchemaElement field = rest.next();
      Repetition repetition = Repetition.valueOf(field.getRepetition_type().name());
      fields.add(
          field.isSetType()
              ? new PrimitiveType(repetition, physical(field.getType()), field.getName())
              : new GroupType(repetition, field.getName(), children(field, rest)));
    }
    return fields;
  }

  private static PrimitiveTypeName physical(Type type) {
    return type == Type.BYTE_ARRAY
        ? PrimitiveTypeName.BINARY
        : PrimitiveTypeName.valueOf(type.name());
  }
}
