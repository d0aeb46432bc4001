package org.verisim.emf;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.read.DocumentState;
import org.verisim.emf.read.ModelFiles;
import org.verisim.emf.read.XmiHandler;
import org.verisim.emf.read.XmiNames;
import org.verisim.emf.xml.SafeXml;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Reads XMI files into graphs, in time linear in their size and with no recursion. Packages are
 * found by namespace, so {@code xsi:schemaLocation} is never followed. Safe to share between
 * threads.
 */
public final class ModelReader {
  /** The most bytes of a model file: some hundred million objects. */
  public static final long MAX_BYTES = 16L << 30;

  private final XmiNames vocabulary;

  public ModelReader(Metamodel metamodel) {
    vocabulary = new XmiNames(metamodel.mapping());
  }

  /**
   * The file itself or, of a folder, the .xmi files and the other XML files in the metamodel's
   * namespace, at any depth, with 2.xmi before 10.xmi.
   *
   * @throws InputException if the path leads nowhere, or the folder holds no model
   */
  public List<Path> find(Path fileOrFolder, Progress progress) {
    return ModelFiles.find(fileOrFolder, vocabulary, progress);
  }

  /** Reads all that {@link #find} finds. */
  public List<LoadedModel> readAll(Path fileOrFolder, Progress progress) {
    return find(fileOrFolder, progress).stream().map(file -> read(file, progress)).toList();
  }

  /**
   * Reads one file. Faults of its content are in the result.
   *
   * @throws InputException if the file is unreadable or is not well-formed XML
   */
  public LoadedModel read(Path file, Progress progress) {
    DocumentState document = new DocumentState(file, vocabulary);
    try (Reader text = TextFiles.open(file, MAX_BYTES, progress)) {
      SafeXml.parser().parse(new InputSource(text), new XmiHandler(document, progress));
    } catch (SAXException malformed) {
      throw SafeXml.malformed(file, malformed);
    } catch (IOException failure) {
      throw TextFiles.unreadable(file, failure);
    }
    return new LoadedModel(
        file, document.graph(), document.lines(), document.faults(), document.hasWholeStructure());
  }
}
