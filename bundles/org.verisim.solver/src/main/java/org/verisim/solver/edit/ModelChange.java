package org.verisim.solver.edit;

import java.util.List;
import org.verisim.graph.schema.Attribute;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/** One change to a model. A {@link GraphEditor} adds whatever it entails, or refuses it. */
public sealed interface ModelChange {
  /** Calls the visitor's method for this kind. */
  <R> R accept(Visitor<R> visitor);

  /** Whether the change itself, as opposed to its repairs, makes a node. */
  default boolean addsNode() {
    return false;
  }

  /** A result that varies by kind. */
  interface Visitor<R> {
    R visit(AddChild change);

    R visit(AddNode change);

    R visit(AddLink change);

    R visit(RemoveLink change);

    R visit(Retarget change);

    R visit(Delete change);

    R visit(Relocate change);

    R visit(SetValues change);

    R visit(ReorderLink change);

    R visit(ReorderValue change);

    R visit(Together change);
  }

  /** A new node at the end of a list. Its number will be the graph's present size. */
  record AddChild(int container, Reference containment, NodeType type) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public boolean addsNode() {
      return true;
    }
  }

  /** A new node wherever it fits, in new containers if need be. */
  record AddNode(NodeType type) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public boolean addsNode() {
      return true;
    }
  }

  /** A new cross-link, where both ends have room for it. */
  record AddLink(int source, Reference reference, int target) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Takes a cross-link away. */
  record RemoveLink(int source, Reference reference, int target) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Turns a cross-link to another target, at the same position of its list. */
  record Retarget(int source, Reference reference, int from, int to) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Deletes a node with all that it contains. No new node of its class takes its place. Nodes that
   * required a link to it get another target or, failing that, are deleted too.
   */
  record Delete(int node) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Moves a node, with all that it contains, to the end of another list. */
  record Relocate(int node, int container, Reference containment) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Replaces an attribute's values; an empty list unsets it. */
  record SetValues(int node, Attribute attribute, List<?> values) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Moves a child or a link to another position of its list. */
  record ReorderLink(int node, Reference reference, int from, int to) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Moves a value to another position of its list. */
  record ReorderValue(int node, Attribute attribute, int from, int to) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Several changes that are made in order and settled together. */
  record Together(List<ModelChange> changes) implements ModelChange {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }

    @Override
    public boolean addsNode() {
      return changes.stream().anyMatch(ModelChange::addsNode);
    }
  }
}
