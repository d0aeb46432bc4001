package org.verisim.ontology.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;

/** Writes maps, lists, streams and plain values as a JSON object that carries a version. */
final class JsonFile {
  private static final int FORMAT_VERSION = 1;
  private static final double PRECISION = 1e4;

  private JsonFile() {}

  static AtomicFile.Content of(Supplier<Map<String, Object>> members, Progress progress) {
    return out -> {
      Map<String, Object> whole = new LinkedHashMap<>(members.get());
      whole.put("version", FORMAT_VERSION);
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      JsonWriter json = new JsonWriter(text);
      json.setIndent("  ");
      write(whole, json, progress);
      text.write('\n');
      text.flush();
    };
  }

  private static void write(Object value, JsonWriter json, Progress progress) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.beginObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        progress.checkCancelled();
        write(member.getValue(), json.name(member.getKey().toString()), progress);
      }
      json.endObject();
    } else if (value instanceof List<?> list) {
      write(list.stream(), json, progress);
    } else if (value instanceof Stream<?> stream) {
      json.beginArray();
      for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
        write(items.next(), json, progress);
      }
      json.endArray();
    } else if (value instanceof Double number) {
      json.value(Math.round(number * PRECISION) / PRECISION);
    } else if (value instanceof Number number) {
      json.value(number);
    } else if (value instanceof Boolean truth) {
      json.value(truth);
    } else {
      json.value(value.toString());
    }
  }
}
