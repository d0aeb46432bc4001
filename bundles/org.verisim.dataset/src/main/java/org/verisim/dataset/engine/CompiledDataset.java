package org.verisim.dataset.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.verisim.base.Progress;
import org.verisim.dataset.format.StorageFormat;
import org.verisim.dataset.format.StorageFormats;
import org.verisim.dataset.plan.DatasetPlan;
import org.verisim.dataset.plan.DatasetScaleTarget;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.NodeSpec;
import org.verisim.dataset.table.TablePart;

/** A dataset that is compiled, sized and cut into parts, and of which nothing has been made. */
public final class CompiledDataset {
  static final long PART_ROWS = 1 << 19;

  private final DatasetPlan plan;
  private final List<TableRows> populations;
  private final List<TablePart> parts = new ArrayList<>();
  private final List<Start> starts = new ArrayList<>();

  private record Start(TableRows population, long unit) {}

  CompiledDataset(DatasetPlan plan, List<TableRows> populations) {
    this.plan = plan;
    this.populations = populations;
    for (TableRows population : populations) {
      long units = population.units();
      long count =
          Math.max(1, Math.min(units, (population.table().rows() + PART_ROWS - 1) / PART_ROWS));
      for (int number = 0; number < count; number++) {
        long unit = units * number / count;
        long first = population.firstId(unit);
        parts.add(
            new TablePart(
                parts.size(),
                population.table(),
                number,
                first,
                population.firstId(units * (number + 1) / count) - first));
        starts.add(new Start(population, unit));
      }
    }
  }

  /** The node types, then the edge types. */
  public List<TableRows> populations() {
    return populations;
  }

  public List<TablePart> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** The size that the plan is scaled to; 0 if it is scaled otherwise. */
  long askedBytes() {
    return Objects.requireNonNullElse(plan.scale().bytes(), 0L);
  }

  /** The plan with every count written out, so that it needs no scale. */
  public DatasetPlan settled() {
    List<NodeSpec> nodes = new ArrayList<>();
    for (NodeSpec node : plan.nodes()) {
      nodes.add(
          new NodeSpec(
              node.name(),
              populations.get(nodes.size()).table().rows(),
              node.fixed(),
              node.properties(),
              node.constraints(),
              node.location()));
    }
    List<EdgeSpec> edges = new ArrayList<>();
    for (EdgeSpec edge : plan.edges()) {
      edges.add(
          new EdgeSpec(
              edge.name(),
              edge.source(),
              edge.target(),
              edge.cardinality(),
              edge.directed(),
              populations.get(nodes.size() + edges.size()).table().rows(),
              edge.structure(),
              edge.match(),
              edge.properties(),
              edge.constraints(),
              edge.location()));
    }
    return new DatasetPlan(
        plan.name(),
        plan.seed(),
        DatasetScaleTarget.AS_COUNTED,
        plan.types(),
        nodes,
        edges,
        plan.location());
  }

  /** The job's plan is this one, settled. */
  public PartWriter writer(DatasetJob job) {
    StorageFormat format = StorageFormats.named(job.format(), job.guard());
    return new PartWriter() {
      @Override
      public DatasetJob job() {
        return job;
      }

      @Override
      public List<TablePart> parts() {
        return CompiledDataset.this.parts();
      }

      @Override
      public List<DatasetFolder.Entry> writeSideFiles(Progress progress) {
        List<DatasetFolder.Entry> entries = new ArrayList<>();
        for (StorageFormat.SideFile side : format.sideFiles(parts, Path.of(job.folder()))) {
          ChecksumStream file =
              ChecksumStream.write(Path.of(job.folder(), side.path()), side.content(), progress);
          entries.add(
              new DatasetFolder.Entry(side.path(), file.bytes(), file.getChecksum().getValue()));
        }
        return entries;
      }

      @Override
      public PartResult write(int index, Progress progress) {
        Start start = starts.get(index);
        TablePart part = parts.get(index);
        List<TableRows.Flaws> flaws = new ArrayList<>();
        ChecksumStream file =
            ChecksumStream.write(
                Path.of(job.folder(), part.path(format.extension())),
                out ->
                    flaws.add(start.population().write(part, start.unit(), format, out, progress)),
                progress);
        return new PartResult(
            index,
            file.bytes(),
            file.getChecksum().getValue(),
            flaws.get(0).unmatched(),
            flaws.get(0).moved());
      }
    };
  }
}
