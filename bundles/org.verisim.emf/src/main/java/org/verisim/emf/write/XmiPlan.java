package org.verisim.emf.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.verisim.emf.ecore.EcoreFeatures;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.rules.BuiltInCompletion;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** What is written for each class, with all names already encoded. Made once for a metamodel. */
public final class XmiPlan {
  /** A feature and its spellings. */
  static final class Field {
    final Feature feature;
    final byte[] inline;
    final byte[] open;
    final byte[] close;
    final byte[] step;

    /** An unsettable required attribute must be written even where it has its default. */
    final boolean always;

    /** A generic reference's class differs from owner to owner, so children state their own. */
    final boolean generic;

    /** A transient reference that is its own opposite lists each link at one end alone. */
    final boolean once;

    /** Whether {@link BuiltInCompletion} may add targets. */
    final boolean completed;

    Field(Feature feature, EStructuralFeature origin, boolean completed) {
      this.completed = completed;
      once =
          origin instanceof EReference reference
              && reference.isTransient()
              && reference.getEOpposite() == reference;
      this.feature = feature;
      inline = bytes(" " + feature.name() + "=\"");
      open = bytes("<" + feature.name());
      close = bytes("</" + feature.name() + ">\n");
      step = bytes("/@" + feature.name() + (origin.isMany() ? "." : ""));
      always = origin.isUnsettable() && origin.isRequired();
      generic = origin.getEGenericType().getETypeParameter() != null;
    }
  }

  /** The written features of a class, by the way that they are written. */
  static final class Layout {
    final String tag;
    final byte[] typeAttribute;
    final List<Field> inlineValues = new ArrayList<>();
    final List<Field> nestedValues = new ArrayList<>();
    final List<Field> links = new ArrayList<>();
    final List<Field> children = new ArrayList<>();

    Layout(String tag) {
      this.tag = tag;
      typeAttribute = bytes(" xsi:type=\"" + tag + "\"");
    }
  }

  private final NamespacePrefixes namespaces;
  private final BuiltInCompletion completion;
  private final List<Layout> layouts = new ArrayList<>();
  private final List<Field> referenceFields = new ArrayList<>();

  public XmiPlan(EcoreMapping mapping, BuiltInCompletion completion) {
    this.completion = completion;
    namespaces = new NamespacePrefixes(mapping);
    mapping
        .schema()
        .references()
        .forEach(
            one ->
                referenceFields.add(
                    new Field(one, mapping.origin(one), completion.completes(one))));
    for (NodeType type : mapping.schema().types()) {
      Layout layout = new Layout(namespaces.tag(type));
      for (EStructuralFeature origin : mapping.origin(type).getEAllStructuralFeatures()) {
        if (mapping.has(origin) && EcoreFeatures.isWritten(origin)) {
          add(layout, mapping.feature(origin), origin);
        }
      }
      layouts.add(layout);
    }
  }

  BuiltInCompletion completion() {
    return completion;
  }

  NamespacePrefixes namespaces() {
    return namespaces;
  }

  Layout layout(NodeType type) {
    return layouts.get(type.id());
  }

  Field field(Reference reference) {
    return referenceFields.get(reference.id());
  }

  /** XML and XMI give attributes of these names a meaning of their own. */
  static boolean isReserved(Feature feature) {
    return feature.name().equals("href") || feature.name().equals("xmlns");
  }

  private void add(Layout layout, Feature feature, EStructuralFeature origin) {
    if (feature instanceof Attribute) {
      boolean nested = origin.isMany() || isReserved(feature);
      (nested ? layout.nestedValues : layout.inlineValues).add(new Field(feature, origin, false));
      return;
    }
    Reference reference = (Reference) feature;
    if (reference.isContainment()) {
      layout.children.add(field(reference));
    } else if (reference.isPrimary() || !areBothEndsTransient((EReference) origin)) {
      layout.links.add(field(reference));
    }
  }

  /** EMF acts on each end whose opposite is transient, and would add such links twice. */
  private static boolean areBothEndsTransient(EReference reference) {
    EReference opposite = reference.getEOpposite();
    return opposite != null
        && reference.isTransient()
        && opposite.isTransient()
        && EcoreFeatures.isWritten(opposite);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }
}
