package org.verisim.ui;

import org.eclipse.jface.resource.ImageDescriptor;

/** This plug-in's name and pictures. */
public final class VerisimPlugin {
  public static final String ID = "org.verisim.ui";

  private VerisimPlugin() {}

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromFile(VerisimPlugin.class, "/icons/" + name + ".svg");
  }
}
