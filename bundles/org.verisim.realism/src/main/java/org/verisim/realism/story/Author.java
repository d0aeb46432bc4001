package org.verisim.realism.story;

import org.jspecify.annotations.Nullable;

/** Answers the narrator's questions. */
public interface Author {

  /** One of the menu's options, of which at least one is allowed. */
  Option choose(Menu menu);

  /** A part that the coming menu must offer, however far away it is. */
  default @Nullable Part wish(Menu.Question question) {
    return null;
  }

  /** Hears of each new part: the root, or the one last chosen that had no place yet. */
  default void created(Part part) {}
}
