package org.verisim.edgelist.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.Progress;

/** Reads the nodes and edges of a GraphML file, and none of their data. */
final class GraphMlScanner {
  private GraphMlScanner() {}

  static void scan(InputStream in, Path file, NameSink sink, Progress progress) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      // The stream is UTF-8 by now, whatever its declaration says.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new InputStreamReader(in, UTF_8.newDecoder()));
      String namespace = null;
      while (xml.hasNext()) {
        if (xml.next() != XMLStreamConstants.START_ELEMENT) {
          continue;
        }
        if (namespace == null && !xml.getLocalName().equals("graphml")) {
          throw new InputException(Location.of(file), "this XML is not GraphML; name an edge list");
        }
        namespace = namespace == null ? String.valueOf(xml.getNamespaceURI()) : namespace;
        if (namespace.equals(String.valueOf(xml.getNamespaceURI()))) {
          element(xml, file, sink, progress);
        }
      }
    } catch (XMLStreamException malformed) {
      if (malformed.getNestedException() instanceof CharacterCodingException) {
        throw new InputException(Location.of(file), "this GraphML is not UTF-8; save it as that");
      } else if (malformed.getNestedException() instanceof IOException failure) {
        throw failure;
      }
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(at(file, malformed.getLocation()), "malformed XML: " + cause);
    }
  }

  private static void element(XMLStreamReader xml, Path file, NameSink sink, Progress progress) {
    switch (xml.getLocalName()) {
      case "node" -> sink.node(name(xml, "id", file));
      case "edge" -> sink.edge(name(xml, "source", file), name(xml, "target", file));
      case "hyperedge" ->
          throw new InputException(
              at(file, xml.getLocation()), "a hyperedge is no pair; replace it with edges");
      case "graph" -> {
        if ("undirected".equals(xml.getAttributeValue(null, "edgedefault"))) {
          progress.report(
              Diagnostic.note(
                  at(file, xml.getLocation()), "the graph is undirected; each edge is read once"));
        }
      }
      default -> {}
    }
  }

  private static String name(XMLStreamReader xml, String attribute, Path file) {
    String name = xml.getAttributeValue(null, attribute);
    if (name == null) {
      throw new InputException(
          at(file, xml.getLocation()),
          "this " + xml.getLocalName() + " has no '" + attribute + "'; add it");
    }
    return new String(name.getBytes(UTF_8), ISO_8859_1);
  }

  private static Location at(Path file, javax.xml.stream.@Nullable Location place) {
    return new Location(file.toString(), place == null ? 0 : Math.max(0, place.getLineNumber()), 0);
  }
}
