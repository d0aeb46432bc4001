package org.verisim.emf.xml;

import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Makes parsers that refuse a DOCTYPE, and so neither fetch anything nor expand any entity. */
public final class SafeXml {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}\\p{M}_.\\-]*");

  private SafeXml() {}

  /** A parser that, like EMF's, leaves namespaces to its handler. */
  public static SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      // The JDK counts each &amp; against these, and its defaults differ from release to release.
      parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      parser.setProperty("jdk.xml.maxElementDepth", "0");
      parser.setProperty("jdk.xml.elementAttributeLimit", "10000");
      return parser;
    } catch (ParserConfigurationException | SAXException impossible) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", impossible);
    }
  }

  /** The message for a file that is not well-formed. */
  public static InputException malformed(Path file, SAXException failure) {
    Location place =
        failure instanceof SAXParseException at
            ? new Location(file.toString(), at.getLineNumber(), at.getColumnNumber())
            : Location.of(file);
    String cause = String.valueOf(failure.getMessage()).replaceFirst("\\.?\\s*$", "");
    if (cause.contains("DOCTYPE")) {
      return new InputException(
          place, "a DOCTYPE is not read, because it could pull in other files; remove it");
    }
    return new InputException(
        place, "this is not well-formed XML (" + cause + "); mend the file or export it again");
  }

  /** Whether an element, an attribute or a prefix can have this name. */
  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }
}
