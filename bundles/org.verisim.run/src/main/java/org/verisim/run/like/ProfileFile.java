package org.verisim.run.like;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.EPackage;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.profile.ProfileReader;

/** Reads {@code .vsprofile} files. */
final class ProfileFile {
  private static final String EXTENSION = ".vsprofile";

  private ProfileFile() {}

  /** By its name, or else by its beginning, which no XML file has. */
  static boolean isProfile(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Reader text = TextFiles.open(file, Long.MAX_VALUE)) {
      return hasExtension(file) || text.read() == '{';
    } catch (IOException failure) {
      throw TextFiles.unreadable(file, failure);
    }
  }

  static Profile read(Schema schema, Path file) {
    return new ProfileReader(schema, file, ProfileFile::isBuiltIn).read(TextFiles.read(file));
  }

  private static boolean hasExtension(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  private static boolean isBuiltIn(String uri) {
    int hash = uri.indexOf('#');
    EPackage builtIn = hash < 0 ? null : BuiltIns.at(uri.substring(0, hash));
    return builtIn != null && BuiltIns.find(builtIn, uri.substring(hash + 1)) != null;
  }
}
