package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Takes a file's nodes and edges in order. A name is a range of bytes, valid during the call. */
public interface NameSink {
  /** A node that is named outside any edge. */
  void node(byte[] text, int from, int to);

  void edge(byte[] text, int from, int to, int targetFrom, int targetTo);

  /** An edge between names that have one char for each byte. */
  default void edge(String source, String target) {
    byte[] both = (source + target).getBytes(ISO_8859_1);
    edge(both, 0, source.length(), source.length(), both.length);
  }

  default void node(String name) {
    node(name.getBytes(ISO_8859_1), 0, name.length());
  }
}
