package org.verisim.ui.editors;

import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.verisim.ide.results.TextKind;

/** The icon of each kind of thing. Call on the UI thread. */
final class KindIcons {
  private KindIcons() {}

  static Image of(TextKind kind) {
    String name =
        switch (kind) {
          case CLASS, FEATURE, PATTERN, CONSTRAINT, PACKAGE, VARIABLE, KEY, FILE, FOLDER, BLOCK ->
              kind.name().toLowerCase(Locale.ROOT);
          case KEYWORD, ANNOTATION, FUNCTION -> "keyword";
          default -> "value";
        };
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = DocumentAnalyses.PLUGIN + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ResourceLocator.imageDescriptorFromBundle(KindIcons.class, "icons/" + name + ".svg")
              .orElseThrow());
    }
    return images.get(key);
  }
}
