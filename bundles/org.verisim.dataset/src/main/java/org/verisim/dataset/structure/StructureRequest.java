package org.verisim.dataset.structure;

import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.dataset.plan.CallCatalog;
import org.verisim.dataset.plan.Cardinality;
import org.verisim.dataset.plan.EdgeSpec;
import org.verisim.dataset.plan.PlanTerm;
import org.verisim.dataset.types.CallArguments;
import org.verisim.dataset.values.EdgeSide;

/** An edge type's structure as it was asked for, checked, and not yet of any size. */
public final class StructureRequest {
  private static final int USUAL_DEGREE = 4;

  private final Progress progress;
  private final EdgeSpec edge;
  private final CallArguments call;
  private final boolean oneType;
  private final @Nullable SampleGraph sample;
  private final UserStructures.@Nullable Generator user;
  private final @Nullable DegreeLaw out;
  private final @Nullable DegreeLaw in;

  public StructureRequest(EdgeSpec edge, UserStructures users, Progress progress) {
    this.edge = edge;
    this.progress = progress;
    call =
        new CallArguments(
            Objects.requireNonNullElse(
                edge.structure(), new PlanTerm.Call("degrees", Map.of(), edge.location())),
            CallCatalog.STRUCTURES,
            "structure");
    oneType = edge.source().value().equals(edge.target().value());
    Cardinality cardinality = edge.cardinality();
    call.require(
        cardinality == Cardinality.MANY_TO_MANY || call.name().matches("degrees|sdg|like"),
        "'"
            + call.name()
            + "' makes many-to-many edges, but these are "
            + cardinality.label()
            + "; use 'degrees'");
    call.require(
        oneType || !call.name().equals("bter"),
        "'bter' makes triangles, which need both ends to be of one type; use 'degrees' or 'rmat'");
    call.require(
        !(call.has("out") && cardinality.limitsSources())
            && !(call.has("in") && cardinality.limitsTargets()),
        "in "
            + cardinality.label()
            + " edges that end has one edge at most; remove its distribution");
    call.require(
        !call.has("in") || !countsBothEnds(),
        "undirected edges within one type have no 'in'; give the degrees as 'out'");
    call.require(
        !call.name().equals("java")
            || !countsBothEnds()
            || (edge.match() == null && edge.constraints().isEmpty()),
        "undirected edges from your own class cannot be rewired without repeats; make them directed, or remove the match and constraints");
    sample =
        call.has("file")
            ? SampleGraph.read(call.text("file"), oneType, edge.directed(), progress)
            : null;
    user = call.has("class") ? users.structure(call.text("class"), call.settings()) : null;
    out =
        sample == null
            ? call.find("out").or(() -> call.find("degrees")).map(DegreeLaw::of).orElse(null)
            : DegreeLaw.observed(sample.degrees(EdgeSide.SOURCE), call.location());
    in =
        sample == null
            ? call.find("in").map(DegreeLaw::of).orElse(null)
            : DegreeLaw.observed(sample.degrees(EdgeSide.TARGET), call.location());
  }

  private boolean countsBothEnds() {
    return call.name().equals("bter")
        || (oneType
            && !edge.directed()
            && edge.cardinality().limitsSources() == edge.cardinality().limitsTargets());
  }

  /** How many nodes the sample has at that end, if there is a sample. */
  public OptionalLong nodes(EdgeSide end) {
    return sample == null
        ? OptionalLong.empty()
        : OptionalLong.of(end == EdgeSide.SOURCE ? sample.graph().sources() : sample.targets());
  }

  public StructureBounds shape(long sources, long targets, long edges, int window, long key) {
    return new StructureBounds(
        sources, targets, edges, oneType, edge.directed(), edge.cardinality(), window, key);
  }

  /** How many edges so many nodes have unless the plan says so. */
  public long edges(long sources, long targets) {
    StructureBounds shape = shape(sources, targets, 0, 1, 0);
    double wanted;
    if (user != null) {
      wanted = (double) user.edges(sources, targets);
    } else if (sample != null) {
      wanted = (double) sample.graph().edges() * (double) sources / sample.graph().sources();
    } else if (out != null) {
      wanted = out.stubs(sources, shape.partners(targets)) / (countsBothEnds() ? 2.0 : 1.0);
    } else if (in != null) {
      wanted = (double) in.stubs(targets, shape.partners(sources));
    } else {
      wanted =
          edge.cardinality() == Cardinality.MANY_TO_MANY
              ? Math.min(USUAL_DEGREE * (double) sources, Math.ceil(shape.capacity() / 2))
              : shape.capacity();
    }
    return (long) Math.max(0, Math.min(wanted, shape.capacity()));
  }

  /** The kinship tells, for one thread, which nodes had best share a community. */
  public EdgeStructure build(StructureBounds shape, Supplier<LongUnaryOperator> kinship) {
    Location at = call.location();
    progress.checkCancelled();
    if (shape.edges() == 0) {
      return ConfigurationModel.of(shape, null, null, at);
    } else if (user != null) {
      return new UserBlockStructure(shape, user, at);
    } else if (sample != null && call.name().equals("sample")) {
      return new TiledSample(shape, sample, at);
    } else if (out != null && call.name().equals("bter")) {
      return new BterStructure(shape, out, call.share("clustering", 0), kinship, progress);
    } else if (out != null
        && sample != null
        && sample.symmetric()
        && edge.cardinality() == Cardinality.MANY_TO_MANY) {
      return new BterStructure(shape, out, sample.clustering(progress), kinship, progress);
    }
    return switch (call.name()) {
      case "rmat" -> new RmatStructure(shape, call);
      case "sdg" ->
          ConfigurationModel.of(
              shape,
              SdgDegrees.of(shape, EdgeSide.SOURCE, call),
              SdgDegrees.of(shape, EdgeSide.TARGET, call),
              at);
      default -> ConfigurationModel.of(shape, out, in, at);
    };
  }
}
