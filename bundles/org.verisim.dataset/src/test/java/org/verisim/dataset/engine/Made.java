package org.verisim.dataset.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.verisim.base.Progress;
import org.verisim.base.output.OutputRules;
import org.verisim.base.output.OwnedFolder;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.PlanJson;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.structure.UserStructures;
import org.verisim.dataset.values.UserValues;

/** A dataset that was written as CSV, and is read back by a parser that is not ours. */
record Made(WrittenDataset outcome) {
  static final UserCode NO_USERS =
      new UserCode() {
        @Override
        public UserValues.Generator values(PlanTerm.Text className, Map<String, String> settings) {
          throw new UnsupportedOperationException();
        }

        @Override
        public UserStructures.Generator structure(
            PlanTerm.Text className, Map<String, String> settings) {
          throw new UnsupportedOperationException();
        }
      };

  static final PartEngine IN_ORDER =
      (writer, progress) ->
          writer.parts().stream().map(part -> writer.write(part.index(), progress)).toList();

  /** From the members of a plan, with apostrophes for quotes. */
  static DatasetPlan plan(String members) {
    return PlanJson.read(
        ("{'format': 'verisim-dataset-plan', 'version': 1, " + members + "}").replace('\'', '"'),
        "plan.json");
  }

  static Made of(Path folder, String members) {
    return of(folder, plan(members), false, IN_ORDER);
  }

  static Made of(Path folder, DatasetPlan plan, boolean guard, PartEngine engine) {
    CompiledDataset blueprint =
        DatasetPlanner.prepare(plan, StorageFormats.named("csv", guard), NO_USERS, Progress.NONE);
    try (OwnedFolder owned =
        OwnedFolder.claim(folder, DatasetFolder.KIND, new OutputRules(List.of(), false))) {
      DatasetFolder output = new DatasetFolder(owned);
      DatasetJob job =
          new DatasetJob(
              PlanJson.write(blueprint.settled()),
              "csv",
              guard,
              output.staging().toString(),
              List.of());
      WrittenDataset written = WrittenDataset.stage(blueprint, job, output, engine, Progress.NONE);
      owned.commit();
      return new Made(written);
    }
  }

  List<CSVRecord> rows(String type) {
    List<CSVRecord> rows = new ArrayList<>();
    for (DatasetFolder.Entry file : outcome.files()) {
      if (file.path().contains("/" + type + "/")) {
        try (CSVParser parser =
            CSVParser.parse(
                outcome.folder().resolve(file.path()),
                UTF_8,
                CSVFormat.RFC4180.builder().setHeader().get())) {
          rows.addAll(parser.getRecords());
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
    }
    return rows;
  }

  List<String> column(String type, String name) {
    return rows(type).stream().map(row -> row.get(name)).toList();
  }

  double[] numbers(String type, String name) {
    return column(type, name).stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Each edge as its source and target. */
  List<List<Integer>> edges(String type) {
    return rows(type).stream()
        .map(
            row ->
                List.of(Integer.parseInt(row.get("source")), Integer.parseInt(row.get("target"))))
        .toList();
  }

  /** Of the nodes with an edge at that end: 0 for sources, 1 for targets, or both. */
  Map<Integer, Long> degrees(String type, int... ends) {
    return edges(type).stream()
        .flatMap(edge -> Arrays.stream(ends).mapToObj(edge::get))
        .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
  }

  static <T> double share(Collection<T> items, Predicate<T> test) {
    return items.stream().filter(test).count() / (double) items.size();
  }
}
