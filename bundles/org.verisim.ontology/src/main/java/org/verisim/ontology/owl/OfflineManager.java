package org.verisim.ontology.owl;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParser;
import org.semanticweb.owlapi.rdf.turtle.parser.TurtleOntologyParser;
import org.verisim.base.InputException;
import org.verisim.base.Location;
import org.verisim.base.files.TextFiles;
import org.xml.sax.SAXParseException;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NonConcurrentOWLOntologyBuilder;

/** An ontology manager that loads no import, and needs no service files. */
final class OfflineManager extends OWLOntologyManagerImpl {
  private static final long serialVersionUID = 1L;
  private static final String ENTITY_EXPANSIONS = "5000000";
  private static final int LONGEST_REASON = 160;
  private static final Pattern XML = Pattern.compile("\\A\\s*<(\\?|!|[\\w:]+\\s+[\\w:]+\\s*=)");
  private static final Pattern RDF_ROOT = Pattern.compile("<(\\w+:)?RDF[\\s>]");
  private static final Pattern FUNCTIONAL = Pattern.compile("(?m)^[ \\t]*(Prefix|Ontology)\\s*\\(");
  private static final Pattern MANCHESTER = Pattern.compile("(?m)^[ \\t]*(Prefix|Ontology):");
  private static final Pattern SPARQL_DIRECTIVE =
      Pattern.compile("(?im)^[ \\t]*(prefix|base)([ \\t]+[^<\\n]*<[^>\\n]*>)");
  private static final Pattern PLACE = Pattern.compile("line[ =](\\d+)[,:]? ?column[ =](\\d+)");

  private OfflineManager() {
    super(new OWLDataFactoryImpl(), new ReentrantReadWriteLock());
    getOntologyFactories().add(new OWLOntologyFactoryImpl(new NonConcurrentOWLOntologyBuilder()));
  }

  static OWLOntology empty() {
    try {
      return new OfflineManager().createOntology();
    } catch (OWLOntologyCreationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Reads a file in the syntax that its text shows.
   *
   * @param base what relative IRIs are resolved against
   */
  static OWLOntology read(Path file, String base) {
    String text = TextFiles.read(file);
    OWLParser parser = parserFor(text);
    if (parser instanceof TurtleOntologyParser) {
      // The OWL API knows only the older form of Turtle's directives.
      text =
          SPARQL_DIRECTIVE
              .matcher(text)
              .replaceAll(
                  line ->
                      Matcher.quoteReplacement(
                          "@" + line.group(1).toLowerCase(Locale.ROOT) + line.group(2) + " ."));
    }
    OWLOntology ontology = empty();
    try {
      parser.parse(
          new StringDocumentSource(text, IRI.create(base), null, null),
          ontology,
          new OWLOntologyLoaderConfiguration().setEntityExpansionLimit(ENTITY_EXPANSIONS));
    } catch (RuntimeException | StackOverflowError failure) {
      throw unreadable(file, parser, failure);
    }
    return ontology;
  }

  @Override
  public void makeLoadImportRequest(
      OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration configuration) {
    // Reading a file must not reach the network.
  }

  private static OWLParser parserFor(String text) {
    if (XML.matcher(text).find()) {
      return RDF_ROOT.matcher(text).find() ? new RDFXMLParser() : new OWLXMLParser();
    }
    if (FUNCTIONAL.matcher(text).find()) {
      return new OWLFunctionalSyntaxOWLParser();
    }
    return MANCHESTER.matcher(text).find()
        ? new ManchesterOWLSyntaxOntologyParser()
        : new TurtleOntologyParser();
  }

  private static InputException unreadable(Path file, OWLParser parser, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message =
        Objects.requireNonNullElse(cause.getMessage(), "it is malformed or nested too deeply")
            .strip();
    Matcher place = PLACE.matcher(message);
    String reason = message.lines().findFirst().orElse("");
    Location location = Location.of(file);
    if (cause instanceof SAXParseException xml) {
      location = new Location(file.toString(), xml.getLineNumber(), xml.getColumnNumber());
    } else if (place.find()) {
      location =
          new Location(
              file.toString(), Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)));
    } else if (failure instanceof OWLParserException parsing) {
      location = new Location(file.toString(), parsing.getLineNumber(), parsing.getColumnNumber());
    }
    return new InputException(
        location,
        "cannot read this as %s: %s; correct it, or save it as RDF/XML or Turtle"
            .formatted(
                parser.getSupportedFormat().getKey(),
                reason
                    .substring(0, Math.min(reason.length(), LONGEST_REASON))
                    .replaceFirst("\\.$", "")));
  }
}
