package org.verisim.ontology.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.verisim.base.SeedStreams;
import org.verisim.ontology.schema.Ontology;
import org.verisim.ontology.schema.XsdDatatype;
import org.verisim.values.lexicon.ValuesByName;

/**
 * The literals of one datatype property, which suit its name, its domain and its range. They are
 * never stored.
 */
public final class LiteralSampler {
  private final long seed;
  private final Function<SplittableRandom, String> forms;
  private final boolean numbered;

  /** For the ontology's datatype property of that number. */
  public LiteralSampler(Ontology ontology, int number, FactBase facts) {
    Ontology.Attribute attribute = ontology.attributes().get(number);
    List<String> classes =
        Stream.concat(attribute.domains().stream(), attribute.guides().stream())
            .map(domain -> Ontology.localName(ontology.classes().get(domain)))
            .toList();
    ValuesByName values = new ValuesByName(Ontology.localName(attribute.iri()), classes);
    seed = SeedStreams.derive(facts.seed(), -1L - number);
    forms = forms(attribute.datatype(), values);
    numbered = attribute.datatype() == XsdDatatype.STRING && values.needsSerial();
  }

  /** The lexical form of an entity's literal. */
  public String of(int entity) {
    String form = forms.apply(SeedStreams.random(seed, entity));
    return numbered ? ValuesByName.withSerial(form, entity + 1) : form;
  }

  private static Function<SplittableRandom, String> forms(
      XsdDatatype datatype, ValuesByName values) {
    return switch (datatype) {
      case STRING -> values.texts();
      case URI -> new ValuesByName("url", List.of()).texts();
      case BOOLEAN -> values.truthValues().andThen(String::valueOf);
      case INTEGER, LONG, INT -> values.wholeNumbers().andThen(String::valueOf);
      case SHORT -> values.wholeNumbers().andThen(whole -> Long.toString(whole % Short.MAX_VALUE));
      case NATURAL -> values.wholeNumbers().andThen(whole -> Long.toString(Math.abs(whole)));
      case POSITIVE ->
          values.wholeNumbers().andThen(whole -> Long.toString(Math.max(1, Math.abs(whole))));
      case DECIMAL, DOUBLE, FLOAT ->
          values.reals().andThen(real -> BigDecimal.valueOf(Math.round(real * 100), 2).toString());
      case DATE_TIME -> values.moments().andThen(moment -> moment.toInstant().toString());
      case DATE -> values.moments().andThen(moment -> moment.toLocalDate().toString());
      case YEAR -> values.moments().andThen(moment -> Integer.toString(moment.getYear()));
    };
  }
}
