package org.verisim.run.spec;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Located;

/** {@code package::Classifier.member}, where the member is a feature or an enum literal. */
public record ElementName(
    @Nullable Located<String> packageName,
    Located<String> classifier,
    @Nullable Located<String> member)
    implements Serializable {
  /** A class, as {@code Class} or {@code package::Class}, from a call or a flag. */
  public static ElementName ofClass(String text) {
    int colons = text.lastIndexOf("::");
    return colons < 0
        ? new ElementName(null, Located.nowhere(text), null)
        : new ElementName(
            Located.nowhere(text.substring(0, colons)),
            Located.nowhere(text.substring(colons + 2)),
            null);
  }

  /** A class, or after a dot one of its members. */
  public static ElementName of(String text) {
    int dot = text.lastIndexOf('.');
    if (dot <= text.lastIndexOf("::")) {
      return ofClass(text);
    }
    ElementName owner = ofClass(text.substring(0, dot));
    return new ElementName(
        owner.packageName, owner.classifier, Located.nowhere(text.substring(dot + 1)));
  }

  @Override
  public String toString() {
    return classifier.value() + (member == null ? "" : "." + member.value());
  }
}
