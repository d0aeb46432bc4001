package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.verisim.base.files.EncodingDetector;

/** Nodes' names, which are kept as the bytes of the file. */
public final class NodeNames {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private NodeNames() {}

  /** Eight bytes at a time, with SplitMix64's finaliser so that every bit is usable. */
  public static long hash(byte[] name, int from, int to) {
    long hash = (long) to - from;
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      hash = (hash ^ (long) WORD.get(name, at)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    for (; at < to; at++) {
      hash = Long.rotateLeft(hash, Byte.SIZE) ^ (name[at] & 0xff);
    }
    hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
    return hash ^ (hash >>> 31);
  }

  /** Reads a name as UTF-8, or else as Windows-1252. */
  public static String decode(byte[] name) {
    return new String(name, isUtf8(name) ? UTF_8 : EncodingDetector.WINDOWS_1252);
  }

  public static boolean isUtf8(byte[] name) {
    return Arrays.equals(name, new String(name, UTF_8).getBytes(UTF_8));
  }
}
