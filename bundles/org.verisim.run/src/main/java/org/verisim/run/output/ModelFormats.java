package org.verisim.run.output;

import org.verisim.emf.Metamodel;
import org.verisim.emf.XmiWriter;
import org.verisim.run.spec.FileSpec;
import org.verisim.run.spec.GenerationRules;

/** The writer of each output format. */
public final class ModelFormats {
  private ModelFormats() {}

  public static ModelWriter writer(FileSpec files, Metamodel metamodel) {
    String extension =
        files.extension() == null
            ? files.format().spelling()
            : GenerationRules.extension(files.extension());
    return switch (files.format()) {
      case XMI -> new XmiFormat(new XmiWriter(metamodel, files.xmiIds()), extension);
      case GRAPHML -> GraphFormat.graphml(metamodel, extension);
      case JSON -> GraphFormat.json(metamodel, extension);
    };
  }
}
