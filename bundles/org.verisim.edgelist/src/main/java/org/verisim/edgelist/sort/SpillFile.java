package org.verisim.edgelist.sort;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that is written to its end and then read in order. It is open only while a block
 * moves, so there can be any number of them.
 */
final class SpillFile {
  private final ScratchFolder scratch;
  private ByteBuffer block;
  private @Nullable Path file;
  private long length;

  SpillFile(ScratchFolder scratch, int blockBytes) {
    this.scratch = scratch;
    block = ByteBuffer.allocate(blockBytes);
  }

  void putInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  void putLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  void putName(byte[] text, int from, int to) {
    putInt(to - from);
    for (int at = from; at < to; ) {
      int count = Math.min(to - at, room(1).remaining());
      block.put(text, at, count);
      at += count;
    }
  }

  /** Ends the writing, and frees its memory. */
  SpillFile finish() {
    flush();
    block = ByteBuffer.allocate(0);
    return this;
  }

  Cursor read(int blockBytes) {
    return new Cursor(blockBytes);
  }

  /** Frees the disk early. */
  void delete() {
    try {
      if (file != null) {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw scratch.unusable(failure);
    }
  }

  private ByteBuffer room(int bytes) {
    if (block.remaining() < bytes) {
      flush();
    }
    return block;
  }

  private void flush() {
    scratch.checkCancelled();
    if (block.position() == 0) {
      return;
    }
    try {
      file = file == null ? scratch.newFile() : file;
      try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
        out.seek(length);
        out.write(block.array(), 0, block.position());
      }
    } catch (IOException failure) {
      throw scratch.unusable(failure);
    }
    length += block.position();
    block.clear();
  }

  /** A reading of the file from its start. */
  final class Cursor {
    private final ByteBuffer held;
    private long position;

    private Cursor(int blockBytes) {
      held = ByteBuffer.allocate((int) Math.min(blockBytes, length)).limit(0);
    }

    boolean hasNext() {
      return held.hasRemaining() || position < length;
    }

    int nextInt() {
      return holding(Integer.BYTES).getInt();
    }

    long nextLong() {
      return holding(Long.BYTES).getLong();
    }

    byte[] nextName() {
      byte[] name = new byte[nextInt()];
      for (int at = 0; at < name.length; ) {
        int count = Math.min(name.length - at, holding(1).remaining());
        held.get(name, at, count);
        at += count;
      }
      return name;
    }

    private ByteBuffer holding(int bytes) {
      if (held.remaining() < bytes) {
        refill();
      }
      return held;
    }

    private void refill() {
      scratch.checkCancelled();
      held.compact();
      int count = (int) Math.min(held.remaining(), length - position);
      try (RandomAccessFile in = new RandomAccessFile(Objects.requireNonNull(file).toFile(), "r")) {
        in.seek(position);
        in.readFully(held.array(), held.position(), count);
      } catch (IOException failure) {
        throw scratch.unusable(failure);
      }
      position += count;
      held.position(held.position() + count).flip();
    }
  }
}
