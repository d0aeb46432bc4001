package org.verisim.ui;

import org.eclipse.jface.resource.ImageDescriptor;

/** This plug-in's name and pictures. */
public final class Plugin {
  public static final String ID = "org.verisim.ui";

  private Plugin() {}

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromFile(Plugin.class, "/icons/" + name + ".svg");
  }
}
