package org.verisim.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.verisim.api.Message;

/** The parts that the {@code --json} output of all commands shares. */
final class JsonOutput {
  private static final int FORMAT_VERSION = 1;

  private JsonOutput() {}

  /** The text of the one object on stdout. */
  static String envelope(int status, JsonObject result, JsonArray messages) {
    JsonObject whole = new JsonObject();
    whole.addProperty("version", FORMAT_VERSION);
    whole.addProperty("ok", status == ExitCode.DONE);
    whole.addProperty("exit", status);
    result.entrySet().forEach(member -> whole.add(member.getKey(), member.getValue()));
    whole.add("messages", messages);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(whole);
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(convert.apply(item)));
    return array;
  }

  static JsonObject numbers(Map<String, ? extends Number> numbers) {
    JsonObject object = new JsonObject();
    numbers.forEach(object::addProperty);
    return object;
  }

  /** An enum constant as {@code timed-out}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static JsonArray messages(List<Message> messages) {
    return array(messages, JsonOutput::message);
  }

  /** The messages of a failure that is about no file. */
  static JsonArray error(String text) {
    return array(List.of(text), one -> message(Message.Severity.ERROR, one));
  }

  private static JsonObject message(Message message) {
    JsonObject object = message(message.severity(), message.text());
    message.file().ifPresent(file -> object.addProperty("file", file));
    if (message.line() > 0) {
      object.addProperty("line", message.line());
    }
    if (message.column() > 0) {
      object.addProperty("column", message.column());
    }
    return object;
  }

  private static JsonObject message(Message.Severity severity, String text) {
    JsonObject object = new JsonObject();
    object.addProperty("severity", word(severity));
    object.addProperty("text", text);
    return object;
  }
}
