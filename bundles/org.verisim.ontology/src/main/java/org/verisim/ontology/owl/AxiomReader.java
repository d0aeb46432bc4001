package org.verisim.ontology.owl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLClassExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLDataPropertyExpression;
import org.semanticweb.owlapi.model.OWLDataPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLDisjointUnionAxiom;
import org.semanticweb.owlapi.model.OWLEquivalentObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLFunctionalDataPropertyAxiom;
import org.semanticweb.owlapi.model.OWLInverseObjectPropertiesAxiom;
import org.semanticweb.owlapi.model.OWLNaryClassAxiom;
import org.semanticweb.owlapi.model.OWLObjectComplementOf;
import org.semanticweb.owlapi.model.OWLObjectPropertyCharacteristicAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyDomainAxiom;
import org.semanticweb.owlapi.model.OWLObjectPropertyExpression;
import org.semanticweb.owlapi.model.OWLObjectPropertyRangeAxiom;
import org.semanticweb.owlapi.model.OWLSubClassOfAxiom;
import org.semanticweb.owlapi.model.OWLSubDataPropertyOfAxiom;
import org.semanticweb.owlapi.model.OWLSubObjectPropertyOfAxiom;
import org.verisim.ontology.schema.Axiom;
import org.verisim.ontology.schema.Axiom.Kind;
import org.verisim.ontology.schema.ClassUnion;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.XsdDatatype;

/** Takes from OWL axioms what our 13 constructs can say. All that it takes follows from them. */
final class AxiomReader {
  private static final Map<AxiomType<?>, Kind> TRAITS =
      Map.of(
          AxiomType.REFLEXIVE_OBJECT_PROPERTY, Kind.REFLEXIVE,
          AxiomType.IRREFLEXIVE_OBJECT_PROPERTY, Kind.IRREFLEXIVE,
          AxiomType.SYMMETRIC_OBJECT_PROPERTY, Kind.SYMMETRIC,
          AxiomType.ASYMMETRIC_OBJECT_PROPERTY, Kind.ASYMMETRIC,
          AxiomType.TRANSITIVE_OBJECT_PROPERTY, Kind.TRANSITIVE,
          AxiomType.FUNCTIONAL_OBJECT_PROPERTY, Kind.FUNCTIONAL,
          AxiomType.INVERSE_FUNCTIONAL_OBJECT_PROPERTY, Kind.INVERSE_FUNCTIONAL);

  /** What is known of a datatype property so far. */
  private static final class Draft {
    final List<Integer> domains = new ArrayList<>();
    final List<Integer> guides = new ArrayList<>();
    @Nullable XsdDatatype range;
    boolean isFunctional;
    boolean canHaveValues = true;
  }

  final List<Axiom> axioms = new ArrayList<>();
  final List<ClassUnion> unions = new ArrayList<>();
  private final Map<String, Integer> classes = new HashMap<>();
  private final Map<String, Integer> relations = new HashMap<>();
  private final Map<String, Draft> drafts = new HashMap<>();

  AxiomReader(List<String> classIris, List<String> relationIris) {
    classIris.forEach(iri -> classes.put(iri, classes.size()));
    relationIris.forEach(iri -> relations.put(iri, relations.size()));
  }

  /** Returns whether facts that obey what was taken cannot break the axiom. */
  boolean read(OWLAxiom axiom) {
    Kind trait = TRAITS.get(axiom.getAxiomType());
    if (trait != null && axiom instanceof OWLObjectPropertyCharacteristicAxiom characteristic) {
      return add(trait, relation(characteristic.getProperty()), 0);
    } else if (axiom instanceof OWLSubClassOfAxiom sub) {
      return readSubclass(sub);
    } else if (axiom instanceof OWLNaryClassAxiom several) {
      return readAll(several.asOWLSubClassOfAxioms());
    } else if (axiom instanceof OWLDisjointUnionAxiom union) {
      return readAll(
          List.of(union.getOWLDisjointClassesAxiom(), union.getOWLEquivalentClassesAxiom()));
    } else if (axiom instanceof OWLSubObjectPropertyOfAxiom sub) {
      return sub.getSuperProperty().isOWLTopObjectProperty()
          || add(
              Kind.SUBPROPERTY, relation(sub.getSubProperty()), relation(sub.getSuperProperty()));
    } else if (axiom instanceof OWLEquivalentObjectPropertiesAxiom equivalent) {
      return readAll(equivalent.asSubObjectPropertyOfAxioms());
    } else if (axiom instanceof OWLInverseObjectPropertiesAxiom inverse) {
      int first = relation(inverse.getFirstProperty());
      int second = relation(inverse.getSecondProperty());
      return add(Kind.INVERSE, Math.min(first, second), Math.max(first, second));
    } else if (axiom instanceof OWLObjectPropertyDomainAxiom domain) {
      return readEnd(Kind.DOMAIN, relation(domain.getProperty()), domain.getDomain());
    } else if (axiom instanceof OWLObjectPropertyRangeAxiom range) {
      return readEnd(Kind.RANGE, relation(range.getProperty()), range.getRange());
    }
    return readAttribute(axiom);
  }

  /** Those of the datatype properties whose values we can make. */
  List<Ontology.Attribute> attributes(List<String> iris) {
    return iris.stream()
        .filter(iri -> draft(iri).canHaveValues)
        .map(
            iri ->
                new Ontology.Attribute(
                    iri,
                    draft(iri).domains,
                    draft(iri).guides,
                    draft(iri).range,
                    draft(iri).isFunctional))
        .toList();
  }

  private boolean readAll(Collection<? extends OWLAxiom> parts) {
    return parts.stream().sorted().map(this::read).reduce(true, Boolean::logicalAnd);
  }

  private boolean readSubclass(OWLSubClassOfAxiom axiom) {
    boolean whole = true;
    for (OWLClassExpression below : axiom.getSubClass().disjunctSet().toList()) {
      for (OWLClassExpression above : axiom.getSuperClass().conjunctSet().toList()) {
        int c = named(below);
        if (above.isOWLNothing() || above instanceof OWLObjectComplementOf) {
          int d = above.isOWLNothing() ? c : named(above.getComplementNNF());
          whole &= add(Kind.DISJOINT, Math.min(c, d), Math.max(c, d));
        } else if (!above.isOWLThing() && !below.isOWLNothing() && !above.equals(below)) {
          whole &= add(Kind.SUBCLASS, c, named(above));
        }
      }
    }
    return whole;
  }

  private boolean readEnd(Kind kind, int relation, OWLClassExpression expression) {
    return relation >= 0
        && readClasses(
            expression,
            c -> add(kind, relation, c),
            choices ->
                unions.add(new ClassUnion(2 * relation + (kind == Kind.RANGE ? 1 : 0), choices)));
  }

  /** Of a union, the named classes are enough. */
  private boolean readClasses(
      OWLClassExpression expression, IntConsumer required, Consumer<List<Integer>> union) {
    boolean whole = true;
    for (OWLClassExpression part :
        expression.conjunctSet().sorted().filter(part -> !part.isOWLThing()).toList()) {
      List<Integer> choices =
          part.disjunctSet().map(this::named).filter(c -> c >= 0).sorted().toList();
      if (choices.isEmpty()) {
        whole = false;
      } else if (part.isAnonymous()) {
        union.accept(choices);
      } else {
        required.accept(choices.get(0));
      }
    }
    return whole;
  }

  private boolean readAttribute(OWLAxiom axiom) {
    if (axiom instanceof OWLDataPropertyDomainAxiom domain) {
      Draft draft = draft(domain.getProperty());
      return readClasses(
          domain.getDomain(),
          draft.domains::add,
          choices -> draft.guides.add(choices.get(drafts.size() % choices.size())));
    } else if (axiom instanceof OWLFunctionalDataPropertyAxiom functional) {
      draft(functional.getProperty()).isFunctional = true;
      return true;
    } else if (axiom instanceof OWLDataPropertyRangeAxiom range) {
      if (range.getRange().isTopDatatype()) {
        return true;
      }
      Draft draft = draft(range.getProperty());
      String iri =
          range.getRange() instanceof OWLDatatype datatype ? datatype.getIRI().toString() : "";
      Optional<XsdDatatype> known =
          Arrays.stream(XsdDatatype.values())
              .filter(datatype -> datatype.iri().equals(iri))
              .findFirst();
      draft.canHaveValues &= known.isPresent() && draft.range == null;
      draft.range = known.orElse(null);
      return draft.canHaveValues;
    }
    return axiom instanceof OWLSubDataPropertyOfAxiom sub
        && sub.getSuperProperty().isOWLTopDataProperty();
  }

  private Draft draft(OWLDataPropertyExpression property) {
    return draft(property.asOWLDataProperty().getIRI().toString());
  }

  private Draft draft(String iri) {
    return drafts.computeIfAbsent(iri, unused -> new Draft());
  }

  private boolean add(Kind kind, int first, int second) {
    return first >= 0 && second >= 0 && axioms.add(new Axiom(kind, first, second));
  }

  private int named(OWLClassExpression expression) {
    return expression.isAnonymous()
        ? -1
        : classes.getOrDefault(expression.asOWLClass().getIRI().toString(), -1);
  }

  private int relation(OWLObjectPropertyExpression expression) {
    return expression.isAnonymous()
        ? -1
        : relations.getOrDefault(expression.getNamedProperty().getIRI().toString(), -1);
  }
}
