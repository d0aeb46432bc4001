package org.verisim.tasks.read;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.verisim.base.Located;
import org.verisim.tasks.script.DatasetTask;
import org.verisim.vsconfig.ast.AstPackage.Literals;
import org.verisim.vsconfig.ast.DatasetNode;
import org.verisim.vsconfig.ast.DefinitionNode;
import org.verisim.vsconfig.ast.EdgeTypeNode;
import org.verisim.vsconfig.ast.MatchNode;
import org.verisim.vsconfig.ast.ModifierNode;
import org.verisim.vsconfig.ast.NodeTypeNode;
import org.verisim.vsconfig.ast.PropertyNode;
import org.verisim.vsconfig.ast.RequireNode;
import org.verisim.vsconfig.ast.TypeNode;

/** Reads one {@code dataset} block. Its names and types are checked when it becomes a plan. */
record DatasetReader(TokenValues words, PhraseReader phrases) {
  DatasetTask read(DatasetNode node) {
    return new DatasetTask(
        words.atStart(node),
        Objects.requireNonNullElse(node.getName(), ""),
        phrases.settings(node.getSettings()),
        node.getTypes().stream().map(this::type).toList(),
        node.getNodes().stream().map(this::nodes).toList(),
        node.getEdges().stream().map(this::edges).toList());
  }

  private DatasetTask.NamedType type(TypeNode node) {
    return new DatasetTask.NamedType(
        words.text(node, Literals.TYPE_NODE__NAME), definition(node.getDefinition()));
  }

  private DatasetTask.Nodes nodes(NodeTypeNode node) {
    return new DatasetTask.Nodes(
        words.text(node, Literals.NODE_TYPE_NODE__NAME),
        phrases.settings(node.getSettings()),
        properties(node.getProperties()),
        node.getRequirements().stream().map(this::requirement).toList());
  }

  private DatasetTask.Edges edges(EdgeTypeNode node) {
    return new DatasetTask.Edges(
        words.text(node, Literals.EDGE_TYPE_NODE__NAME),
        words.text(node, Literals.EDGE_TYPE_NODE__SOURCE),
        words.text(node, Literals.EDGE_TYPE_NODE__TARGET),
        node.getArrow().equals("->"),
        phrases.settings(node.getSettings()),
        properties(node.getProperties()),
        node.getMatches().stream().map(this::match).toList(),
        node.getRequirements().stream().map(this::requirement).toList());
  }

  private List<DatasetTask.Property> properties(List<PropertyNode> nodes) {
    return nodes.stream().map(this::property).toList();
  }

  private DatasetTask.Property property(PropertyNode node) {
    Located<String> name = words.text(node, Literals.PROPERTY_NODE__NAME);
    Optional<ModifierNode> optional = modifier(node, "optional");
    return new DatasetTask.Property(
        name,
        modifier(node, "unique").isPresent(),
        optional.isPresent(),
        optional.map(ModifierNode::getMissing).map(phrases::phrase).orElse(null),
        definition(node.getDefinition()));
  }

  private Optional<ModifierNode> modifier(PropertyNode node, String word) {
    List<ModifierNode> found =
        node.getModifiers().stream().filter(each -> each.getWord().equals(word)).toList();
    if (found.size() > 1) {
      words.error(words.atStart(found.get(1)), "'" + word + "' is repeated; remove one of them");
    }
    return found.stream().findFirst();
  }

  private DatasetTask.Definition definition(DefinitionNode node) {
    return new DatasetTask.Definition(
        words.atStart(node),
        node.isRecord() ? null : phrases.call(node.getType()),
        properties(node.getFields()),
        phrases.optional(node.getGenerator()));
  }

  private DatasetTask.Match match(MatchNode node) {
    return new DatasetTask.Match(
        words.atStart(node),
        phrases.call(node.getLeft()),
        phrases.call(node.getRight()),
        phrases.optional(node.getShare()),
        phrases.rows(node.getTable()));
  }

  private DatasetTask.Requirement requirement(RequireNode node) {
    return new DatasetTask.Requirement(
        words.atStart(node),
        phrases.call(node.getLeft()),
        node.getComparison(),
        phrases.call(node.getRight()));
  }
}
