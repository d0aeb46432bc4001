package org.verisim.emf.datatypes;

import java.time.format.DateTimeFormatter;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.verisim.graph.schema.TextForm;

/** EJavaObject, which EMF stores as a serialised object in hexadecimal. We never deserialise it. */
final class SerializedText implements TextForm {
  private static final String STREAM_MAGIC = "ACED";

  @Override
  public boolean accepts(String text) {
    return text.regionMatches(true, 0, STREAM_MAGIC, 0, STREAM_MAGIC.length());
  }

  @Override
  public String sample(SplittableRandom random) {
    return EcoreUtil.convertToString(
        EcorePackage.Literals.EJAVA_OBJECT, "value" + random.nextInt(1_000_000_000));
  }

  @Override
  public @Nullable DateTimeFormatter calendar() {
    return null;
  }
}
