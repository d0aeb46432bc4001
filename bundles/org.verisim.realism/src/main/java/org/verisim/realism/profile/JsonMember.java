package org.verisim.realism.profile;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.verisim.base.InputException;
import org.verisim.base.Location;

/** A JSON value that knows where in its file it is, and complains if it is not what is expected. */
record JsonMember(JsonElement json, String path, Path file) {
  private static final Pattern PLACE = Pattern.compile("line (\\d{1,9}) column (\\d{1,9})");
  private static final String ADVICE = "; make it anew with 'verisim learn'";

  static JsonMember parse(String text, Path file) {
    try {
      JsonElement json =
          new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(text, JsonElement.class);
      return new JsonMember(json == null ? new JsonObject() : json, "", file);
    } catch (JsonParseException malformed) {
      Matcher place = PLACE.matcher(String.valueOf(malformed.getMessage()));
      throw new InputException(
          place.find()
              ? new Location(
                  file.toString(),
                  Integer.parseInt(place.group(1)),
                  Integer.parseInt(place.group(2)))
              : Location.of(file),
          "this profile is not well-formed JSON" + ADVICE);
    }
  }

  boolean has(String name) {
    return json.isJsonObject() && json.getAsJsonObject().has(name);
  }

  JsonMember get(String name) {
    String inner = path.isEmpty() ? name : path + "." + name;
    if (!has(name)) {
      throw new JsonMember(json, inner, file).wrong("is missing");
    }
    return new JsonMember(json.getAsJsonObject().get(name), inner, file);
  }

  /** An object's members, in their order. */
  Map<String, JsonMember> members() {
    if (!json.isJsonObject()) {
      throw wrong("must be an object");
    }
    Map<String, JsonMember> members = new LinkedHashMap<>();
    json.getAsJsonObject().keySet().forEach(name -> members.put(name, get(name)));
    return members;
  }

  List<JsonMember> items(int least) {
    if (!json.isJsonArray() || json.getAsJsonArray().size() < least) {
      throw wrong(least > 0 ? "must be a list that is not empty" : "must be a list");
    }
    JsonArray array = json.getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(i -> new JsonMember(array.get(i), path + "[" + i + "]", file))
        .toList();
  }

  String text() {
    if (!(json instanceof JsonPrimitive value) || !value.isString()) {
      throw wrong("must be a string");
    }
    return json.getAsString();
  }

  double number(int least, int most) {
    boolean numeric = json instanceof JsonPrimitive value && value.isNumber();
    if (!numeric || json.getAsDouble() < least || json.getAsDouble() > most) {
      throw wrong("must be a number from " + least + " to " + most);
    }
    return json.getAsDouble();
  }

  int whole(int least, int most) {
    double number = number(least, most);
    if (number != Math.rint(number)) {
      throw wrong("must be a whole number");
    }
    return (int) number;
  }

  InputException wrong(String complaint) {
    return new InputException(Location.of(file), "'" + path + "' " + complaint + ADVICE);
  }
}
