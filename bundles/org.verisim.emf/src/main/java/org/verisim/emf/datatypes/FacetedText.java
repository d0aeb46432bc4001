package org.verisim.emf.datatypes;

import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.TextForm;
import org.verisim.graph.schema.ValueKind;

/** A text form that EMF's own reader and validator judge, so that we cannot disagree with them. */
final class FacetedText implements TextForm {
  private static final int ATTEMPTS = 200;
  private static final int REMEMBERED = 1 << 16;

  private final EDataType type;
  private final TextCandidates candidates;
  private final Map<String, Boolean> verdicts = new ConcurrentHashMap<>();
  private EObjectValidator.@Nullable DynamicEDataTypeValidator validator;

  FacetedText(RestrictionChain lineage) {
    type = lineage.type();
    candidates = new TextCandidates(lineage);
  }

  /** Whether kind, range and choices leave anything unsaid. */
  static boolean isNeeded(RestrictionChain lineage, ValueKind kind) {
    ExtendedMetaData facets = lineage.facets();
    List<EDataType> types = lineage.types();
    return kind == ValueKind.OTHER
        || (kind != ValueKind.BOOLEAN
            && types.stream().anyMatch(one -> restrictsText(facets, one, kind)));
  }

  private static boolean restrictsText(ExtendedMetaData facets, EDataType type, ValueKind kind) {
    return !facets.getPatternFacet(type).isEmpty()
        || facets.getLengthFacet(type) >= 0
        || facets.getMinLengthFacet(type) >= 0
        || facets.getMaxLengthFacet(type) >= 0
        || (kind == ValueKind.REAL
            && (facets.getTotalDigitsFacet(type) >= 0 || facets.getFractionDigitsFacet(type) >= 0));
  }

  @Override
  public boolean accepts(String text) {
    Boolean verdict = verdicts.get(text);
    if (verdict == null) {
      verdict = judge(text);
      if (verdicts.size() < REMEMBERED) {
        verdicts.put(text, verdict);
      }
    }
    return verdict;
  }

  @Override
  public @Nullable String sample(SplittableRandom random) {
    for (int i = 0; i < ATTEMPTS; i++) {
      String text = candidates.next(random);
      if (accepts(text)) {
        return text;
      }
    }
    return null;
  }

  @Override
  public @Nullable DateTimeFormatter calendar() {
    return candidates.calendar();
  }

  private synchronized boolean judge(String text) {
    try {
      if (validator == null) {
        validator = EObjectValidator.INSTANCE.new DynamicEDataTypeValidator(type);
      }
      Object value = EcoreUtil.createFromString(type, text);
      return value != null && validator.validate(type, value, null, new HashMap<>());
    } catch (RuntimeException notAValue) {
      return false;
    }
  }
}
