package org.verisim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"--help", "generate --help", "check -h"})
  void helpShowsAnExample(String arguments) {
    Run run = Run.verisim((Object[]) arguments.split(" "));

    assertEquals(0, run.status());
    assertTrue(run.out().contains("Example:"));
  }

  @Test
  void noCommandIsAUsageError() {
    Run run = Run.verisim();

    assertEquals(2, run.status());
    assertTrue(run.err().contains("generate"));
  }

  @Test
  void misspeltCommandGetsASuggestion() {
    Run run = Run.verisim("genrate", "a.ecore");

    assertEquals(2, run.status());
    assertTrue(run.err().contains("did you mean 'generate'"), run.err());
  }

  @Test
  void bugHasItsOwnStatusAndNoStackTrace() {
    StringWriter text = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(text), new PrintWriter(text), false);

    assertEquals(70, new FailureHandler(terminal, false).report(new IllegalStateException("oops")));
    assertTrue(text.toString().contains("oops"));
    assertFalse(text.toString().contains("\tat "));
  }
}
