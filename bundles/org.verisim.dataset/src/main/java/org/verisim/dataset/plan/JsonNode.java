package org.verisim.dataset.plan;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.SpellingSuggestions;

/** A JSON value that knows where it was written. The content is null, a term, a list or a map. */
record JsonNode(
    @Nullable PlanTerm constant,
    @Nullable List<JsonNode> items,
    @Nullable Map<String, JsonNode> members,
    Location location) {
  private static final Pattern PLACE = Pattern.compile(" at line (\\d{1,9}) column (\\d{1,9})");
  private static final int DEEPEST = 60;

  static JsonNode parse(String text, String file) {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEEPEST);
    try {
      JsonNode root = read(reader, file);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("more follows");
      }
      return root;
    } catch (IOException | NumberFormatException malformed) {
      throw new InputException(
          place(reader, file),
          text.isBlank()
              ? "this file is empty; a plan is a JSON object, as 'verisim dataset plan' prints one"
              : "this is not well-formed JSON, or is nested too deeply; check the commas, quotes and brackets");
    }
  }

  private static JsonNode read(JsonReader reader, String file) throws IOException {
    JsonToken token = reader.peek();
    Location at = place(reader, file);
    switch (token) {
      case BEGIN_ARRAY -> {
        List<JsonNode> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(read(reader, file));
        }
        reader.endArray();
        return new JsonNode(null, items, null, at);
      }
      case BEGIN_OBJECT -> {
        Map<String, JsonNode> members = new LinkedHashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
          String key = reader.nextName();
          JsonNode value = read(reader, file);
          if (members.put(key, value) != null) {
            throw value.fault("'" + key + "' is given twice; remove one");
          }
        }
        reader.endObject();
        return new JsonNode(null, null, members, at);
      }
      case NULL -> throw new InputException(at, "null means nothing here; leave the key out");
      case BOOLEAN -> {
        return new JsonNode(new PlanTerm.Flag(reader.nextBoolean(), at), null, null, at);
      }
      case NUMBER -> {
        return new JsonNode(
            new PlanTerm.Numeral(new BigDecimal(reader.nextString()), at), null, null, at);
      }
      default -> {
        return new JsonNode(new PlanTerm.Text(reader.nextString(), at), null, null, at);
      }
    }
  }

  /** Gson tells its position only in words. */
  private static Location place(JsonReader reader, String file) {
    Matcher place = PLACE.matcher(reader.toString());
    return place.find()
        ? new Location(
            file,
            Integer.parseInt(place.group(1)),
            Math.max(1, Integer.parseInt(place.group(2)) - 1))
        : new Location(file, 0, 0);
  }

  InputException fault(String message) {
    return new InputException(location, message);
  }

  Map<String, JsonNode> object() {
    if (members == null) {
      throw fault("an object is expected here; write { ... }");
    }
    return members;
  }

  /** Refuses any other key. */
  void allow(String... keys) {
    List<String> known = List.of(keys);
    object()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                throw value.fault(
                    "there is no key '" + key + "' here" + SpellingSuggestions.hint(key, known));
              }
            });
  }

  JsonNode get(String key) {
    return find(key).orElseThrow(() -> fault("this object lacks the key '" + key + "'; add it"));
  }

  Optional<JsonNode> find(String key) {
    return Optional.ofNullable(object().get(key));
  }

  List<JsonNode> array() {
    if (items == null) {
      throw fault("an array is expected here; write [ ... ]");
    }
    return items;
  }

  PlanTerm.Text text() {
    if (constant instanceof PlanTerm.Text text) {
      return text;
    }
    throw fault("a string is expected here; put it in double quotes");
  }

  boolean flag() {
    if (constant instanceof PlanTerm.Flag flag) {
      return flag.value();
    }
    throw fault("write true or false here");
  }

  double number() {
    if (constant instanceof PlanTerm.Numeral numeral) {
      return numeral.value().doubleValue();
    }
    throw fault("a number is expected here");
  }

  long whole() {
    if (constant instanceof PlanTerm.Numeral numeral) {
      try {
        return numeral.value().longValueExact();
      } catch (ArithmeticException notWhole) {
        throw fault("this number is not whole, or too large; write one of at most 18 digits");
      }
    }
    throw fault("a whole number is expected here");
  }
}
