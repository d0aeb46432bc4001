package org.verisim.dataset.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells the encoders of a row's values, in the shapes that {@link ParquetSchemas} gives their
 * types.
 */
record RecordShredder(RecordConsumer consumer) {
  void field(String name, int index, @Nullable Object value) {
    if (value != null) {
      consumer.startField(name, index);
      value(value);
      consumer.endField(name, index);
    }
  }

  private void value(Object value) {
    if (value instanceof Long number) {
      consumer.addLong(number);
    } else if (value instanceof String text) {
      consumer.addBinary(Binary.fromConstantByteArray(text.getBytes(UTF_8)));
    } else if (value instanceof Boolean truth) {
      consumer.addBoolean(truth);
    } else if (value instanceof BigDecimal decimal) {
      consumer.addLong(decimal.unscaledValue().longValueExact());
    } else if (value instanceof LocalDate date) {
      consumer.addInteger(Math.toIntExact(date.toEpochDay()));
    } else if (value instanceof Instant instant) {
      consumer.addLong(instant.toEpochMilli());
    } else if (value instanceof Duration duration) {
      consumer.addLong(duration.toSeconds());
    } else if (value instanceof List<?> list) {
      list(list);
    } else if (value instanceof Map<?, ?> record) {
      consumer.startGroup();
      int index = 0;
      for (Map.Entry<?, ?> field : record.entrySet()) {
        field(String.valueOf(field.getKey()), index++, field.getValue());
      }
      consumer.endGroup();
    } else {
      value(value.toString());
    }
  }

  private void list(List<?> list) {
    consumer.startGroup();
    if (!list.isEmpty()) {
      consumer.startField(ParquetSchemas.REPEATED_NAME, 0);
      for (Object element : list) {
        consumer.startGroup();
        field(ParquetSchemas.ELEMENT_NAME, 0, element);
        consumer.endGroup();
      }
      consumer.endField(ParquetSchemas.REPEATED_NAME, 0);
    }
    consumer.endGroup();
  }
}
