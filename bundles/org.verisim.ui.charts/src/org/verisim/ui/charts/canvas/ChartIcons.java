package org.verisim.ui.charts.canvas;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in this bundle's icons folder. */
public final class ChartIcons {
  private ChartIcons() {}

  public static ImageDescriptor named(String name) {
    return ResourceLocator.imageDescriptorFromBundle(ChartIcons.class, "icons/" + name + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }
}
