package org.verisim.emf.ecore;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.SAXParser;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.IntList;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.base.files.TextFiles;
import org.verisim.emf.xml.SafeXml;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** One .ecore file, loaded by EMF, that remembers where each of its elements stands. */
public final class EcoreFile extends XMIResourceImpl {
  /** EMF recurses along packages and generic types; real metamodels nest ten deep at most. */
  static final int MAX_DEPTH = 200;

  static final String MENDED_FOLDER = "metamodel";

  private final Path path;
  private final String text;
  private final IntList lineStarts = new IntList();
  private final Map<EObject, Location> places = new HashMap<>();

  private Progress progress;
  private boolean mended;

  EcoreFile(Path path, Progress progress) {
    super(URI.createFileURI(path.toAbsolutePath().normalize().toString()));
    this.path = path;
    this.progress = progress;
    text = TextFiles.read(path);
    int start = 0;
    do {
      lineStarts.add(start);
      start = text.indexOf('\n', start) + 1;
    } while (start > 0);
  }

  /** Where an element was written; nowhere for those built into EMF. */
  public static Location locationOf(EObject element) {
    if (!(element.eResource() instanceof EcoreFile file)) {
      return Location.NOWHERE;
    }
    return file.places.getOrDefault(element, Location.of(file.path));
  }

  /** The file, as the user named it. */
  public Path path() {
    return path;
  }

  /** Whether models need a copy of it as it is in memory, because the file lacks something. */
  public boolean isMended() {
    return mended;
  }

  /** Where that copy lies, for models in the given folder. */
  public Path mendedCopyIn(Path folder) {
    return folder.resolve(MENDED_FOLDER).resolve(path.getFileName());
  }

  /**
   * Writes it as it is in memory. References to other files are absolute, since a copy lies
   * elsewhere.
   */
  public synchronized void writeCopy(OutputStream out) throws IOException {
    URIHandlerImpl absolute =
        new URIHandlerImpl() {
          @Override
          public URI deresolve(URI target) {
            return target;
          }
        };
    save(
        out,
        Map.of(
            OPTION_ENCODING, "UTF-8", OPTION_LINE_DELIMITER, "\n", OPTION_URI_HANDLER, absolute));
  }

  void markMended() {
    mended = true;
  }

  void parse() {
    progress.checkCancelled();
    try {
      load(
          new InputSource(new StringReader(text)),

          // A look-up between two new classes would make EMF index their package again.
          Map.of(
              OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false, OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (IOException | RuntimeException failure) {
      // EMF turns some exceptions into errors of the file.
      progress.checkCancelled();
      if (failure instanceof InputException refusal) {
        throw refusal;
      } else if (!getErrors().isEmpty()) {
        throw explain(getErrors().get(0));
      } else if (failure.getCause() instanceof SAXException malformed) {
        throw SafeXml.malformed(path, malformed);
      }
      throw new InputException(Location.of(path), cannotLoad(failure.getMessage()));
    } finally {
      // The file outlives the call that loads it.
      progress = Progress.NONE;
    }
  }

  @Override
  public @Nullable EObject getEObject(String fragment) {
    progress.checkCancelled();
    return super.getEObject(fragment);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected SAXParser makeParser() {
        return SafeXml.parser();
      }

      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new SAXXMIHandler(resource, helper, options) {
          @Override
          protected void processObject(EObject object) {
            progress.checkCancelled();
            Location place = tagEndingAt(getLineNumber(), getColumnNumber());
            if (elements.size() > MAX_DEPTH) {
              throw new InputException(
                  place, "elements nest deeper than the limit of " + MAX_DEPTH + "; flatten them");
            }
            places.put(object, place);
            super.processObject(object);
          }

          @Override
          protected void handleSchemaLocation() {
            // A metamodel is an instance of Ecore, which needs no looking up.
          }
        };
      }
    };
  }

  /** The parser reports the end of a tag, but users look for its start. */
  private Location tagEndingAt(int endLine, int endColumn) {
    if (endLine < 1 || endLine > lineStarts.size()) {
      return Location.of(path);
    }
    int start = Math.max(0, text.lastIndexOf('<', lineStarts.get(endLine - 1) + endColumn - 2));
    int line = endLine;
    while (lineStarts.get(line - 1) > start) {
      line--;
    }
    return new Location(path.toString(), line, start - lineStarts.get(line - 1) + 1);
  }

  private InputException explain(Resource.Diagnostic error) {
    if (error instanceof Throwable thrown && thrown.getCause() instanceof SAXException malformed) {
      return SafeXml.malformed(path, malformed);
    }
    return new InputException(tagEndingAt(error.getLine(), error.getColumn()), describe(error));
  }

  private String describe(Resource.Diagnostic error) {
    if (error instanceof PackageNotFoundException unknown) {
      return (unknown.uri() == null
              ? "this has no namespace"
              : "this is in '" + unknown.uri() + "'")
          + ", not in Ecore's; name the .ecore file of the metamodel";
    } else if (error instanceof ClassNotFoundException unknown) {
      return "Ecore has no concrete class '"
          + unknown.getName()
          + "'"
          + SpellingSuggestions.hint(unknown.getName(), BuiltIns.concreteClassNames());
    } else if (error instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
      List<String> known =
          unknown.getObject().eClass().getEAllStructuralFeatures().stream()
              .map(feature -> feature.getName())
              .toList();
      return unknown.getObject().eClass().getName()
          + " has no feature '"
          + unknown.getName()
          + "'"
          + SpellingSuggestions.hint(unknown.getName(), known);
    } else if (error instanceof UnresolvedReferenceException unresolved) {
      return missing(unresolved.getReference());
    } else if (error instanceof IllegalValueException illegal) {
      Object value = illegal.getValue();
      return (value instanceof EObject object
              ? "an " + object.eClass().getName()
              : "'" + value + "'")
          + " cannot be the value of '"
          + illegal.getFeature().getName()
          + "'; correct it";
    }
    return cannotLoad(error.getMessage());
  }

  /** The message for a reference to something that this file lacks. */
  String missing(String fragment) {
    List<String> known =
        places.keySet().stream()
            .filter(element -> element != null && element.eResource() == this)
            .map(this::getURIFragment)
            .filter(name -> !name.contains("@") && !name.contains("%"))
            .toList();
    return path.getFileName()
        + " has no '"
        + fragment
        + "'"
        + SpellingSuggestions.hint(fragment, known);
  }

  private static String cannotLoad(@Nullable String reason) {
    return "EMF cannot load this as a metamodel (" + reason + "); mend it in the Ecore editor";
  }
}
