package org.verisim.emf.read;

import static org.eclipse.emf.ecore.EcorePackage.Literals.ECLASS__EGENERIC_SUPER_TYPES;
import static org.eclipse.emf.ecore.EcorePackage.Literals.EOPERATION__EGENERIC_EXCEPTIONS;
import static org.eclipse.emf.ecore.EcorePackage.Literals.ETYPED_ELEMENT__EGENERIC_TYPE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.verisim.emf.read.XmiNames.Slot;
import org.verisim.graph.Graph;

/**
 * Erases the generic types in an instance of Ecore, as EMF does: an EGenericType becomes no node,
 * but a plain link from its owner to the classifier that it wraps.
 */
final class GenericTypes {
  private static final int MAX_CHAIN = 100;

  /** What a wrapper names: a classifier, or else a type parameter. */
  private record Wrapped(@Nullable String classifier, @Nullable String parameter) {}

  private record Use(int owner, Slot plain, Wrapped type) {}

  private final DocumentState document;
  private final Map<Integer, Wrapped> firstBounds = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();

  GenericTypes(DocumentState document) {
    this.document = document;
  }

  static boolean isWrapper(Slot slot) {
    return slot.origin().getEType() == EcorePackage.Literals.EGENERIC_TYPE;
  }

  void add(int owner, Slot slot, @Nullable String classifier, @Nullable String parameter) {
    Wrapped type = new Wrapped(classifier, parameter);
    String plainName = plainCounterpart(slot.origin());
    Slot plain = document.vocabulary().slot(document.graph().typeOf(owner), plainName);
    if (plain != null) {
      uses.add(new Use(owner, plain, type));
    } else {
      firstBounds.putIfAbsent(owner, type);
    }
  }

  /** A type parameter is erased to its first bound, or else to the most general type. */
  void erase(FragmentResolver addresses, ReferenceLinker linker) {
    for (Use use : uses) {
      Wrapped type = use.type();
      for (int i = 0; i < MAX_CHAIN && type != null && type.parameter() != null; i++) {
        String address = type.parameter();
        int parameter = addresses.find(address, address.indexOf('#') + 1, address.length());
        type = firstBounds.get(parameter);
      }
      String classifier = type == null ? null : type.classifier();
      linker.add(use.owner(), use.plain(), classifier == null ? top(use.owner()) : classifier);
    }
  }

  private String top(int owner) {
    Graph graph = document.graph();
    boolean reference =
        EcorePackage.Literals.EREFERENCE.isSuperTypeOf(
            document.vocabulary().mapping().origin(graph.typeOf(owner)));
    return EcorePackage.eNS_URI + (reference ? "#//EObject" : "#//EJavaObject");
  }

  private static String plainCounterpart(EStructuralFeature wrapper) {
    if (wrapper == ETYPED_ELEMENT__EGENERIC_TYPE) {
      return "eType";
    } else if (wrapper == ECLASS__EGENERIC_SUPER_TYPES) {
      return "eSuperTypes";
    }
    return wrapper == EOPERATION__EGENERIC_EXCEPTIONS ? "eExceptions" : "";
  }
}
