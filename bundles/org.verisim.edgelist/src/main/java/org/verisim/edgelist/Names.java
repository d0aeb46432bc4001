package org.verisim.edgelist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.verisim.base.files.Encodings;

/** Nodes' names, which are kept as the bytes of the file. */
public final class Names {
  private Names() {}

  /** FNV-1a, with SplitMix64's finaliser so that every bit is usable. */
  public static long hash(byte[] name, int from, int to) {
    long hash = 0xcbf29ce484222325L;
    for (int i = from; i < to; i++) {
      hash = (hash ^ (name[i] & 0xff)) * 0x100000001b3L;
    }
    hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
    return hash ^ (hash >>> 31);
  }

  /** Reads a name as UTF-8, or else as Windows-1252. */
  public static String decode(byte[] name) {
    return new String(name, isUtf8(name) ? UTF_8 : Encodings.WINDOWS_1252);
  }

  public static boolean isUtf8(byte[] name) {
    return Arrays.equals(name, new String(name, UTF_8).getBytes(UTF_8));
  }
}
