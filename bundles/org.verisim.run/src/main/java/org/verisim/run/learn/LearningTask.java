package org.verisim.run.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.verisim.base.Progress;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFile;
import org.verisim.graph.schema.Attribute;
import org.verisim.realism.profile.Profile;
import org.verisim.realism.profile.ProfileWriter;
import org.verisim.run.compare.SampleReader;
import org.verisim.run.domain.LoadedDomain;
import org.verisim.run.like.ReferenceModels;
import org.verisim.run.problem.SchemaNames;

/**
 * From samples to the file of their profile.
 *
 * @param revealed the attributes whose values the profile may show, as {@code Class.attribute}
 */
public record LearningTask(
    LoadedDomain domain, Path samples, List<String> revealed, String credit) {
  public Profile run(Path file, boolean overwrite, Progress progress) {
    OutputRules rules =
        new OutputRules(
            Stream.concat(
                    domain.files().all().stream(),
                    SampleReader.files(domain.metamodel(), samples).stream())
                .toList(),
            overwrite);
    try (OwnedFile output =
        OwnedFile.claim(file, rules, OwnedFile.mentions("\"verisim-profile\""), progress)) {
      Set<Attribute> attributes =
          revealed.stream()
              .map(name -> SchemaNames.attribute(domain.metamodel(), name))
              .collect(Collectors.toSet());
      Profile profile =
          ReferenceModels.Models.read(domain, samples, progress).learn(attributes, progress);
      output.stageText(ProfileWriter.write(profile, credit), progress);
      output.commit();
      return profile;
    }
  }
}
