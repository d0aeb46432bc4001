package org.verisim.emf.rules;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.graph.schema.Feature;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Schema;
import org.verisim.ocl.types.OclDefinitions;

/** The derivations and operation bodies in a metamodel's annotations. */
record EcoreOclDefinitions(EcoreMapping mapping) implements OclDefinitions {
  @Override
  public Schema schema() {
    return mapping.schema();
  }

  @Override
  public Optional<String> derivation(Feature feature) {
    Map<String, String> texts = OclAnnotations.oclOf(mapping.origin(feature));
    return Stream.of("derivation", "derive", "get", "initial")
        .map(texts::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Inherited operations come first, so the last one overrides the others. */
  @Override
  public Optional<Operation> operation(NodeType type, String name, int arity) {
    return mapping.origin(type).getEAllOperations().stream()
        .filter(one -> name.equals(one.getName()) && one.getEParameters().size() == arity)
        .reduce((inherited, own) -> own)
        .map(
            found ->
                new Operation(
                    EcoreUtil.getURI(found).toString(),
                    name,
                    found.getEParameters().stream()
                        .map(parameter -> String.valueOf(parameter.getName()))
                        .toList(),
                    OclAnnotations.oclOf(found).get("body")));
  }
}
