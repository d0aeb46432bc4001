package org.verisim.vsconfig.task;

import org.jspecify.annotations.Nullable;

/** {@code package::Classifier.member}, where the member is a feature or an enum literal. */
public record ElementName(
    @Nullable Located<String> packageName,
    Located<String> classifier,
    @Nullable Located<String> member) {
  @Override
  public String toString() {
    return classifier.value() + (member == null ? "" : "." + member.value());
  }
}
