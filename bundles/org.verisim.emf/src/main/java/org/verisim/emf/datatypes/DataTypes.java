package org.verisim.emf.datatypes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.DataType;
import org.verisim.graph.schema.EnumLiteral;
import org.verisim.graph.schema.TextForm;
import org.verisim.graph.schema.ValueKind;

/** Translates the data types of one metamodel, each once. */
public final class DataTypes {
  private final Map<EDataType, DataType> translated = new HashMap<>();

  /** Whether plain EMF, with no generated code, can read a value of this type from a file. */
  public static boolean hasTextForm(EDataType type) {
    return type == EcorePackage.Literals.EJAVA_OBJECT
        || (new RestrictionChain(type).isReadable()
            && !(type instanceof EEnum enumeration && enumeration.getELiterals().isEmpty()));
  }

  /** The Java class for a data type that has only a name. */
  public static String javaClassSuggestedBy(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "boolean", "bool" -> "java.lang.Boolean";
      case "integer", "int", "natural" -> "java.lang.Integer";
      case "long" -> "java.lang.Long";
      case "double", "real", "float" -> "java.lang.Double";
      default -> "java.lang.String";
    };
  }

  public DataType translate(EDataType type) {
    return translated.computeIfAbsent(type, DataTypes::create);
  }

  /** What {@code eGet} gives for the attribute while it is unset. */
  public @Nullable Object defaultOf(EAttribute attribute) {
    EDataType origin = (EDataType) attribute.getEType();
    DataType type = translate(origin);
    String literal = attribute.getDefaultValueLiteral();
    if (attribute.isMany()) {
      return null;
    } else if (literal != null) {
      boolean read = origin.isSerializable() && hasTextForm(origin);
      Object value = read ? LiteralParser.parse(type, literal) : null;
      return value == null || (type.form() != null && !type.allows(value)) ? null : value;
    } else if (origin instanceof EEnum) {
      return type.choices().isEmpty() ? null : type.choices().get(0);
    }
    String className = origin.getInstanceClassName();
    boolean primitive = JavaType.named(className) != null && !className.contains(".");
    return primitive ? LiteralParser.parse(type, "0") : null;
  }

  private static DataType create(EDataType origin) {
    RestrictionChain lineage = new RestrictionChain(origin);
    String name = String.valueOf(origin.getName());
    if (lineage.reader() instanceof EEnum enumeration) {
      return enumeration(enumeration);
    }
    JavaType java = lineage.javaType();
    if (!lineage.isReadable()) {

      boolean anyObject = origin == EcorePackage.Literals.EJAVA_OBJECT;
      return other(name, anyObject ? new SerializedText() : null);
    }
    DataType base = java == null ? other(name, null) : plain(name, java);
    List<Object> choices =
        base.kind() == ValueKind.BOOLEAN ? base.choices() : choices(lineage, base);
    return new DataType(
        name,
        base.kind(),
        choices,
        Math.max(base.minimum(), limit(lineage, base, -1)),
        Math.min(base.maximum(), limit(lineage, base, 1)),
        base.singlePrecision(),
        FacetedText.isNeeded(lineage, base.kind()) ? new FacetedText(lineage) : null);
  }

  private static DataType plain(String name, JavaType java) {
    List<Object> choices = java == JavaType.BOOLEAN ? DataType.BOOLEAN.choices() : List.of();
    return new DataType(
        name, java.kind(), choices, java.minimum(), java.maximum(), java == JavaType.FLOAT, null);
  }

  private static DataType other(String name, @Nullable TextForm form) {
    double all = Double.POSITIVE_INFINITY;
    return new DataType(name, ValueKind.OTHER, List.of(), -all, all, false, form);
  }

  private static DataType enumeration(EEnum origin) {
    String qualified = origin.getEPackage().getName() + "::" + origin.getName();
    List<EnumLiteral> literals = new ArrayList<>();
    for (EEnumLiteral literal : origin.getELiterals()) {
      String name = String.valueOf(literal.getName());
      // Of two literals with one text, a file can only mean the first.
      if (literal.getLiteral() != null
          && origin.getEEnumLiteralByLiteral(literal.getLiteral()) == literal) {
        literals.add(new EnumLiteral(qualified, name, literal.getLiteral(), literals.size()));
      }
    }
    return DataType.choice(origin.getName(), ValueKind.ENUM, literals);
  }

  private static List<Object> choices(RestrictionChain lineage, DataType base) {
    return lineage.types().stream()
        .map(lineage.facets()::getEnumerationFacet)
        .filter(texts -> !texts.isEmpty())
        .limit(1)
        .flatMap(List::stream)
        .map(text -> LiteralParser.parse(base, text))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The inclusive limit that the facets set: the upper one for sign 1, the lower for -1. */
  private static double limit(RestrictionChain lineage, DataType base, int sign) {
    ExtendedMetaData facets = lineage.facets();
    double limit = Double.POSITIVE_INFINITY;
    if (base.kind().isNumeric()) {
      boolean whole = base.kind() == ValueKind.INTEGER;
      Optional<Double> inclusive =
          number(lineage, sign > 0 ? facets::getMaxInclusiveFacet : facets::getMinInclusiveFacet);
      Optional<Double> exclusive =
          number(lineage, sign > 0 ? facets::getMaxExclusiveFacet : facets::getMinExclusiveFacet)
              .map(bound -> bound * sign)
              .map(bound -> whole ? bound - 1 : below(bound, base.singlePrecision()));
      limit = Math.min(inclusive.map(bound -> bound * sign).orElse(limit), exclusive.orElse(limit));
      for (EDataType type : lineage.types()) {
        if (whole && facets.getTotalDigitsFacet(type) > 0) {
          limit = Math.min(limit, Math.pow(10, facets.getTotalDigitsFacet(type)) - 1);
        }
      }
    }
    return limit * sign;
  }

  private static double below(double bound, boolean singlePrecision) {
    return singlePrecision ? Math.nextDown((float) bound) : Math.nextDown(bound);
  }

  private static Optional<Double> number(
      RestrictionChain lineage, Function<EDataType, @Nullable String> facet) {
    return lineage.facet(facet).map(text -> (Double) LiteralParser.parse(DataType.DOUBLE, text));
  }
}
