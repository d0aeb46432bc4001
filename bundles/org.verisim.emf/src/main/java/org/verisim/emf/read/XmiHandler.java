package org.verisim.emf.read;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.verisim.base.InputException;
import org.verisim.base.IntList;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.read.XmiNames.Slot;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;

/** Turns the elements of an XMI file into nodes, and passes on their values and references. */
public final class XmiHandler extends DefaultHandler {
  static final int CANCEL_INTERVAL = 4096;
  private static final int MAX_DEPTH = 5_000_000;

  private final DocumentState document;
  private final Graph graph;
  private final Progress progress;
  private final FragmentResolver addresses;
  private final ReferenceLinker linker;
  private final ValueReader values;
  private final GenericTypes generics;
  private final Map<String, String> namespaces = new HashMap<>();
  private final Map<String, NodeType> typesByTag = new HashMap<>();

  /** The open elements' nodes; {@link Graph#NONE} for an xmi:XMI around the roots. */
  private final IntList open = new IntList();

  private final StringBuilder text = new StringBuilder();
  private @Nullable Slot textSlot;
  private @Nullable Locator locator;

  /** The depth within an element that holds no nodes. */
  private int skipped;

  /** Where the last event ended, which is where the next tag starts. */
  private int line;

  public XmiHandler(DocumentState document, Progress progress) {
    this.document = document;
    this.progress = progress;
    graph = document.graph();
    addresses = new FragmentResolver(document);
    linker = new ReferenceLinker(document, addresses);
    values = new ValueReader(document);
    generics = new GenericTypes(document);
  }

  @Override
  public void setDocumentLocator(Locator position) {
    locator = position;
  }

  @Override
  public void startElement(String uri, String localName, String tag, Attributes attributes) {
    if (open.isEmpty()) {
      advance();
    }
    if (open.size() + skipped >= MAX_DEPTH) {
      throw new InputException(
          new Location(document.file().toString(), line, 0),
          "elements nest deeper than the limit of " + MAX_DEPTH + "; flatten the model");
    } else if (skipped > 0 || !enter(tag, attributes)) {
      skipped++;
    }
    advance();
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    if (textSlot != null) {
      text.append(characters, start, length);
    }
    advance();
  }

  @Override
  public void endElement(String uri, String localName, String tag) {
    if (skipped == 0) {
      open.removeLast();
    } else if (--skipped == 0 && textSlot != null) {
      values.read(open.get(open.size() - 1), textSlot, text.toString());
      textSlot = null;
    }
    advance();
  }

  @Override
  public void endDocument() {
    generics.erase(addresses, linker);
    linker.linkAll(progress);
    values.finish();
  }

  private void advance() {
    line = locator == null ? 0 : locator.getLineNumber();
  }

  /** Returns whether the element was put on the stack. */
  private boolean enter(String tag, Attributes attributes) {
    declareNamespaces(attributes);
    if (tag.startsWith("xmi:") || tag.equals("XMI")) {
      boolean envelope = open.isEmpty() && tag.endsWith("XMI");
      if (envelope) {
        open.add(Graph.NONE);
      }
      return envelope;
    }
    int parent = open.isEmpty() ? Graph.NONE : open.get(open.size() - 1);
    if (parent == Graph.NONE) {
      NodeType type = typeNamed(typeTag(attributes, tag));
      if (type != null) {
        document.roots().add(addNode(type, attributes));
      }
      return type != null;
    }
    Slot slot = slot(parent, tag);
    if (slot == null
        || slot.feature().isDerived()
        || "true".equals(attributes.getValue("xsi:nil"))) {
      return false;
    } else if (slot.feature() instanceof Attribute) {
      textSlot = slot;
      text.setLength(0);
      return false;
    }
    return enterTarget(parent, slot, attributes);
  }

  private boolean enterTarget(int parent, Slot slot, Attributes attributes) {
    Reference reference = (Reference) slot.feature();
    String href = attributes.getValue("href");
    String address = href == null ? attributes.getValue("xmi:idref") : href;
    if (GenericTypes.isWrapper(slot)) {
      generics.add(
          parent, slot, attributes.getValue("eClassifier"), attributes.getValue("eTypeParameter"));
      return false;
    } else if (address != null) {
      linker.add(parent, slot, address.replace(" ", "%20"));
      return false;
    } else if (!reference.isContainment()) {
      document.fault(line, () -> reference + " is no containment, so it needs an href; add one");
      return false;
    }
    String tag = typeTag(attributes, "");
    NodeType type = tag.isEmpty() ? concrete(reference.target()) : typeNamed(tag);
    if (type == null) {
      return false;
    } else if (!reference.connects(graph.typeOf(parent), type)) {
      document.fault(line, () -> reference + " cannot hold a " + type + "; correct the xsi:type");
      return false;
    } else if (!reference.bounds().isMany() && graph.degree(parent, reference) > 0) {
      document.fault(line, () -> reference + " holds one object, and this is a second; remove one");
      return false;
    }
    graph.link(parent, reference, addNode(type, attributes));
    return true;
  }

  private int addNode(NodeType type, Attributes attributes) {
    int node = document.addNode(type, line);
    open.add(node);
    if (node % CANCEL_INTERVAL == 0) {
      progress.checkCancelled();
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (name.equals("xmi:id")) {
        addresses.define(attributes.getValue(i), node);
      } else if (!name.startsWith("xsi:") && !name.startsWith("xmi:") && !isDeclaration(name)) {
        readInline(node, slot(node, name), attributes.getValue(i));
      }
    }
    return node;
  }

  private void readInline(int node, @Nullable Slot slot, String value) {
    if (slot == null || slot.feature().isDerived()) {
      return;
    } else if (slot.feature() instanceof Attribute) {
      values.readInline(node, slot, value);
    } else {
      linker.add(node, slot, value);
    }
  }

  private @Nullable Slot slot(int node, String tag) {
    NodeType type = graph.typeOf(node);
    String name = tag.substring(tag.indexOf(':') + 1);
    Slot slot = document.vocabulary().slot(type, name);
    if (slot == null) {
      document.fault(
          line,
          () ->
              type
                  + " has no feature '"
                  + name
                  + "'"
                  + SpellingSuggestions.hint(
                      name, type.features().stream().map(Feature::name).toList()));
    }
    return slot;
  }

  private static String typeTag(Attributes attributes, String otherwise) {
    String tag = attributes.getValue("xsi:type");
    tag = tag == null ? attributes.getValue("xmi:type") : tag;
    return tag == null ? otherwise : tag;
  }

  private @Nullable NodeType typeNamed(String tag) {
    NodeType known = typesByTag.get(tag);
    if (known != null) {
      return known;
    }
    int colon = tag.indexOf(':');
    String name = tag.substring(colon + 1);
    String namespace = namespaces.getOrDefault(colon < 0 ? "" : tag.substring(0, colon), "");
    Map<String, Map<String, NodeType>> all = document.vocabulary().typesByNamespace();
    Map<String, NodeType> types = all.get(namespace);
    NodeType type = types == null ? null : types.get(name);
    if (types == null) {
      document.fault(
          line,
          () ->
              "'"
                  + tag
                  + "' is in the namespace '"
                  + namespace
                  + "', which the metamodel lacks"
                  + SpellingSuggestions.hint(namespace, all.keySet()));
    } else if (type == null) {
      document.fault(
          line,
          () ->
              "there is no class '" + name + "'" + SpellingSuggestions.hint(name, types.keySet()));
    } else if (concrete(type) != null) {
      typesByTag.put(tag, type);
      return type;
    }
    return null;
  }

  private @Nullable NodeType concrete(NodeType type) {
    if (!type.isAbstract()) {
      return type;
    }
    document.fault(line, () -> type + " is abstract; name one of its subclasses in an xsi:type");
    return null;
  }

  private void declareNamespaces(Attributes attributes) {
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getQName(i);
      if (isDeclaration(name)) {
        namespaces.put(name.equals("xmlns") ? "" : name.substring(6), attributes.getValue(i));
        typesByTag.clear();
      }
    }
  }

  private static boolean isDeclaration(String name) {
    return name.startsWith("xmlns") && (name.length() == 5 || name.charAt(5) == ':');
  }
}
