package org.verisim.ide.results;

import java.util.List;
import java.util.Optional;
import org.verisim.syntax.TextSpan;

/** The services for one text. For one thread at a time. */
public interface LanguageAnalysis {
  /** In order and without overlaps. Reads no other file, so it is quick enough for a UI thread. */
  List<HighlightedRange> highlights();

  /** Best first. */
  List<CompletionProposal> completions(int offset);

  ProblemReport report();

  /** What the name at the offset means. */
  Optional<NameExplanation> explain(int offset);

  List<OutlineItem> outline();

  /** The parts of several lines that can be folded, by their start. */
  List<TextSpan> folds();

  /**
   * The text with tidy indentation and spaces.
   *
   * @param indent one level of indentation
   */
  String formatted(String indent);
}
