package org.verisim.emf.datatypes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xml.namespace.XMLNamespacePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/** A data type, the type that it restricts, and so on down to the one that reads its values. */
final class RestrictionChain {
  private static final int MAX_NESTING = 8;

  private final List<EDataType> types = new ArrayList<>();
  private final ExtendedMetaData facets;
  private final int nesting;
  private boolean circular;

  RestrictionChain(EDataType type) {
    this(type, 0);
  }

  private RestrictionChain(EDataType type, int nesting) {
    this.nesting = nesting;
    boolean inSet = type.eResource() != null && type.eResource().getResourceSet() != null;
    facets =
        inSet
            ? new BasicExtendedMetaData(type.eResource().getResourceSet().getPackageRegistry())
            : ExtendedMetaData.INSTANCE;
    for (EDataType next = type; next != null && !circular; next = facets.getBaseType(next)) {
      circular = types.contains(next);
      types.add(next);
    }
  }

  List<EDataType> types() {
    return types;
  }

  ExtendedMetaData facets() {
    return facets;
  }

  EDataType type() {
    return types.get(0);
  }

  /** The first built-in type, which has a reader of its own, or else the last. */
  EDataType reader() {
    return types.stream()
        .filter(RestrictionChain::isBuiltIn)
        .findFirst()
        .orElse(types.get(types.size() - 1));
  }

  @Nullable JavaType javaType() {
    return JavaType.named(reader().getInstanceClassName());
  }

  /** The nearest value of a facet. */
  <T> Optional<T> facet(Function<EDataType, @Nullable T> getter) {
    return types.stream().map(getter).filter(Objects::nonNull).findFirst();
  }

  /** The type of a list's items, or the alternatives of a union. */
  List<RestrictionChain> parts() {
    EDataType last = types.get(types.size() - 1);
    EDataType item = facets.getItemType(last);
    List<EDataType> parts = item == null ? facets.getMemberTypes(last) : List.of(item);
    return parts.stream().map(part -> new RestrictionChain(part, nesting + 1)).toList();
  }

  /** Whether EMF can read its values from text with no generated code, and do no harm. */
  boolean isReadable() {
    EDataType reader = reader();
    if (circular || nesting > MAX_NESTING) {
      return false;
    } else if (reader.getEPackage() == EcorePackage.eINSTANCE) {
      return javaType() != null || reader == EcorePackage.Literals.EBYTE_ARRAY;
    } else if (isBuiltIn(reader) || reader instanceof EEnum) {
      return true;
    }
    List<RestrictionChain> parts = parts();
    return parts.isEmpty()
        ? javaType() != null
        : parts.stream().allMatch(RestrictionChain::isReadable);
  }

  private static boolean isBuiltIn(EDataType type) {
    String uri = type.getEPackage() == null ? null : type.getEPackage().getNsURI();
    return EcorePackage.eNS_URI.equals(uri)
        || XMLTypePackage.eNS_URI.equals(uri)
        || XMLNamespacePackage.eNS_URI.equals(uri);
  }
}
