package org.verisim.dataset.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values as text: ISO 8601 for dates and times, no exponents, and JSON for lists and records. */
public final class ValueText {
  private ValueText() {}

  public static String of(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if (value instanceof List<?> || value instanceof Map<?, ?>) {
      StringWriter text = new StringWriter();
      try {
        write(value, new JsonWriter(text));
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
      return text.toString();
    }
    return value.toString();
  }

  private static void write(@Nullable Object value, JsonWriter json) throws IOException {
    if (value == null) {
      json.nullValue();
    } else if (value instanceof List<?> list) {
      json.beginArray();
      for (Object element : list) {
        write(element, json);
      }
      json.endArray();
    } else if (value instanceof Map<?, ?> record) {
      json.beginObject();
      for (Map.Entry<?, ?> field : record.entrySet()) {
        write(field.getValue(), json.name(String.valueOf(field.getKey())));
      }
      json.endObject();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.jsonValue(of(value));
    } else {
      json.value(of(value));
    }
  }
}
