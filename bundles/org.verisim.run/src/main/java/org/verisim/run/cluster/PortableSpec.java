package org.verisim.run.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.verisim.run.spec.GenerationSpec;

/** A specification in a form that can travel to a process with another working directory. */
final class PortableSpec implements Serializable {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;

  /** The paths as the user typed them, by their absolute forms. */
  private final TreeMap<String, String> typed = new TreeMap<>(Comparator.reverseOrder());

  PortableSpec(GenerationSpec spec) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new PathWriter(buffer, typed)) {
      out.writeObject(spec);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    bytes = buffer.toByteArray();
  }

  /** With absolute paths. */
  @SuppressWarnings("BanSerializableRead") // The bytes are those that the constructor wrote.
  GenerationSpec spec() {
    try (ObjectInputStream in = new PathReader(new ByteArrayInputStream(bytes))) {
      return (GenerationSpec) in.readObject();
    } catch (IOException | ClassNotFoundException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** A worker's text, with the files named as the user named them. */
  String asTyped(String text) {
    String result = text;
    for (Map.Entry<String, String> path : typed.entrySet()) {
      result = result.replace(path.getKey(), path.getValue());
    }
    return result;
  }

  /** A path is not serializable, and a file is. */
  private static final class PathWriter extends ObjectOutputStream {
    private final Map<String, String> typed;

    PathWriter(OutputStream out, Map<String, String> typed) throws IOException {
      super(out);
      this.typed = typed;
      enableReplaceObject(true);
    }

    @Override
    protected Object replaceObject(Object part) {
      if (part instanceof Path path) {
        if (Files.isRegularFile(path)) {
          typed.put(path.toAbsolutePath().toString(), path.toString());
        }
        return path.toAbsolutePath().toFile();
      }
      return part;
    }
  }

  private static final class PathReader extends ObjectInputStream {
    PathReader(InputStream in) throws IOException {
      super(in);
      enableResolveObject(true);
    }

    @Override
    protected Object resolveObject(Object part) {
      return part instanceof File file ? file.toPath() : part;
    }
  }
}
