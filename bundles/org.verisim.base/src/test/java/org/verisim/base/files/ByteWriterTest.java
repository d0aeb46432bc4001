package org.verisim.base.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ByteWriterTest {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ByteWriter out = new ByteWriter(bytes);

  @Test
  void writesWhatTheJdkWritesAcrossManyBuffers() throws IOException {
    TextEscaping escaping = new TextEscaping(symbol -> symbol == '<' ? "&lt;" : null);
    List<String> pieces = List.of("", "plain", "a<b", "\n", "é", "日本", "😀", "x".repeat(300));
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder expected = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      long number = random.nextLong() >> random.nextInt(64);
      String text = pieces.get(random.nextInt(pieces.size())).repeat(i % 1000 == 0 ? 700 : 1);
      out.number(number).put(' ').put(text).quoted(text, escaping).put(text.getBytes(UTF_8));
      expected.append(number + " " + text + '"' + text.replace("<", "&lt;") + '"' + text);
    }
    out.flush();
    assertArrayEquals(expected.toString().getBytes(UTF_8), bytes.toByteArray());
  }

  @Test
  void numbersAtTheEdgesOfAWidthAreWhole() throws IOException {
    for (long number : new long[] {0, 9, 10, 99, 100, Long.MAX_VALUE, Long.MIN_VALUE}) {
      out.number(number).put(' ');
    }
    out.digits(7, 3).flush();
    assertEquals(
        "0 9 10 99 100 9223372036854775807 -9223372036854775808 007", bytes.toString(UTF_8));
  }
}
