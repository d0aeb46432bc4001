package org.verisim.run.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.verisim.base.Diagnostic;
import org.verisim.base.ErrorCollector;
import org.verisim.base.InputException;
import org.verisim.base.Located;
import org.verisim.base.Progress;
import org.verisim.base.SpellingSuggestions;
import org.verisim.emf.LoadedModel;
import org.verisim.emf.Metamodel;
import org.verisim.emf.ModelReader;
import org.verisim.graph.Graph;
import org.verisim.run.spec.StartSource;

/** Reads a specification's partial models into the tree that a search starts from. */
final class StartModelReader {
  private final ModelReader reader;
  private final ErrorCollector errors;
  private final Progress progress;
  private final Set<Path> files = new LinkedHashSet<>();

  StartModelReader(Metamodel metamodel, ErrorCollector errors, Progress progress) {
    this.reader = new ModelReader(metamodel);
    this.errors = errors;
    this.progress = progress;
  }

  /** Empty after an error. */
  Optional<Graph> read(List<StartSource> sources) {
    errors.each(sources, source -> files.addAll(filesOf(source)));
    List<LoadedModel> models = errors.map(List.copyOf(files), this::read);
    return models.isEmpty()
        ? Optional.empty()
        : errors.attempt(() -> StartModel.of(models, progress));
  }

  private LoadedModel read(Path file) {
    LoadedModel model = reader.read(file, progress);
    if (!model.faults().isEmpty()) {
      throw new InputException(model.faults());
    }
    return model;
  }

  /** Those that were read. */
  List<Path> files() {
    return List.copyOf(files);
  }

  private List<Path> filesOf(StartSource source) {
    Path place = source.place().value();
    List<Path> found = new ArrayList<>(reader.find(place, progress));
    for (Located<Path> excluded : source.excluding()) {
      List<String> known = found.stream().map(file -> nameIn(place, file)).toList();
      if (!found.removeIf(file -> absolute(file).startsWith(absolute(excluded.value())))) {
        String name = nameIn(place, excluded.value());
        progress.report(
            Diagnostic.warning(
                excluded.location(),
                "the folder has no model '" + name + "'" + SpellingSuggestions.hint(name, known)));
      }
    }
    return found;
  }

  private static String nameIn(Path folder, Path file) {
    return (absolute(file).startsWith(absolute(folder))
            ? absolute(folder).relativize(absolute(file))
            : file)
        .toString();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
