package org.verisim.ui.editors;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Marks the partner of the bracket at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
  public Brackets() {
    super("{}()[]".toCharArray());
  }
}
