package org.verisim.realism.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.verisim.base.InputException;
import org.verisim.base.Progress;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Schema;
import org.verisim.realism.Clubs;
import org.verisim.realism.Towns;
import org.verisim.realism.learning.ProfileLearner;

class ProfileTextTest {
  private static final Clubs CLUBS = new Clubs();
  private static final Profile PROFILE = CLUBS.profile(10);
  private static final String TEXT = ProfileWriter.write(PROFILE, "");

  @Test
  void readingGivesBackWhatWasWritten() {
    assertEquals(PROFILE, read(CLUBS.schema, TEXT));
  }

  @Test
  void stringsAppearOnlyWhenAskedFor() {
    Profile revealing =
        ProfileLearner.learn(
            CLUBS.schema, CLUBS.samples(2), List.of(), Set.of(CLUBS.name), Progress.NONE);

    assertFalse(TEXT.contains("secret"));
    assertTrue(ProfileWriter.write(revealing, "").contains("secret"));
  }

  @Test
  void whatOnlyOneSampleShowsHasNoWeight() {
    List<Graph> samples = CLUBS.samples(2);
    Graph odd = samples.get(0);
    int vain = odd.addNode(CLUBS.coach);
    odd.link(1, CLUBS.members, vain);
    odd.link(vain, CLUBS.leads, vain);
    String twoCoaches = "2* members Coach";

    assertFalse(oddsOf(samples).contains(twoCoaches));
    assertTrue(oddsOf(List.of(odd, odd)).contains(twoCoaches));
  }

  @Test
  void laterVersionIsRefused() {
    assertTrue(
        refusal(CLUBS.schema, TEXT.replace("\"version\": 1", "\"version\": 2"))
            .contains("update Verisim"));
  }

  @Test
  void anotherMetamodelIsRefused() {
    assertTrue(refusal(new Towns().schema, TEXT).contains("another metamodel"));
    assertTrue(refusal(CLUBS.schema, TEXT.replace("Coach", "Judge")).contains("no class 'Judge'"));
  }

  @Test
  void damageIsPlaced() {
    assertTrue(refusal(CLUBS.schema, "{\n\"format\" 1}").startsWith("p.vsprofile:2:"));
    assertTrue(
        refusal(CLUBS.schema, TEXT.replace("\"family\": 0", "\"family\": 9"))
            .contains("styles[0].family"));
  }

  private static String oddsOf(List<Graph> samples) {
    return ProfileLearner.learn(CLUBS.schema, samples, List.of(), Set.of(), Progress.NONE)
        .odds()
        .toString();
  }

  private static Profile read(Schema schema, String text) {
    return new ProfileReader(schema, Path.of("p.vsprofile"), uri -> false).read(text);
  }

  private static String refusal(Schema schema, String text) {
    return assertThrows(InputException.class, () -> read(schema, text))
        .diagnostics()
        .get(0)
        .toString();
  }
}
