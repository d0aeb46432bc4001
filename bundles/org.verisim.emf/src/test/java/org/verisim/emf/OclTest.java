package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.verisim.emf.Ecores.HOLDS_MANY;
import static org.verisim.emf.Ecores.MANY;
import static org.verisim.emf.Ecores.REQUIRED;
import static org.verisim.emf.Ecores.attribute;
import static org.verisim.emf.Ecores.dataType;
import static org.verisim.emf.Ecores.ecore;
import static org.verisim.emf.Ecores.enumeration;
import static org.verisim.emf.Ecores.model;
import static org.verisim.emf.Ecores.ocl;
import static org.verisim.emf.Ecores.opposite;
import static org.verisim.emf.Ecores.reference;
import static org.verisim.emf.Ecores.type;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Attribute;
import org.verisim.query.batch.BatchEvaluator;
import org.verisim.query.batch.ModelChecker;

/**
 * Each invariant is judged on one small family, and the names of those who break it are compared.
 */
class OclTest extends Bench {
  private static final String FAMILY =
      model(
          "Family",
          "",
          "<members name='ann' age='60' size='L' children='//@members.1 //@members.2' tags='x y'/>",
          "<members name='bob' age='30' parent='//@members.0' children='//@members.3' nick='b' friends='//@members.2'/>",
          "<members name='cy' age='30' parent='//@members.0' nick='c y' friends='//@members.1 //@members.3'/>",
          "<members xsi:type='p:Baby' name='di' parent='//@members.1' tags='x'/>");

  private Metamodel with(String invariant) {
    String older =
        "<eOperations name='olderThan'>"
            + ocl("body", "age > other.age")
            + "<eParameters name='other' eType='#//Person'/></eOperations>";
    return load(
        ecore(
            type("Family", "", reference("members", "Person", HOLDS_MANY)),
            type(
                "Person",
                "",
                ocl("rule", invariant),
                older,
                attribute("name", "EString", REQUIRED),
                attribute("nick", "EString", ""),
                attribute("age", "EInt", ""),
                attribute("size", "Size", ""),
                attribute("tags", "EString", MANY),
                reference("parent", "Person", opposite("Person/children")),
                reference("children", "Person", MANY + opposite("Person/parent")),
                reference("friends", "Person", MANY),
                reference(
                    "grandchildren",
                    "Person",
                    MANY + " derived='true'",
                    ocl("derivation", "children.children")),
                reference(
                    "eldest",
                    "Person",
                    "derived='true'",
                    ocl("derivation", "if parent = null then self else parent.eldest endif"))),
            type("Baby", "eSuperTypes='#//Person'"),
            enumeration("Size", "S", "L")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      age >= 30; di
      self.age < 60 and not (age = 0); ann di
      age > 0 implies age * 2 - 1 > 60; bob cy
      age = 30 xor nick = 'b'; ann bob di
      60 / age = 2.0; ann di
      age.mod(20) = 0 or age div 7 = 5; bob cy
      size = Size::L; bob cy di
      parent.age > age; ann
      parent <> null implies parent.age > age + 29 and parent.nick <> 'b'; di
      not (parent.age < 40); ann di
      parent.oclIsUndefined() or parent.parent.oclIsUndefined(); di
      parent.nick = null; ann di
      parent?.nick = null; di
      nick <> 'b'; bob
      nick.size() = 1; ann cy di
      nick->forAll(n | n.characters()->excludes(' ')); cy
      name.toUpper().substring(1, 2) = 'BO' or name.matches('.y'); ann di
      children->isEmpty(); ann bob
      children->size() > 0; cy di
      children->size() <= 1; ann
      children->forAll(c : Person | c.age > 0); bob
      children->exists(age < self.age and oclIsTypeOf(Person)); bob cy di
      children->one(age = 30 or age = 0); ann cy di
      children->forAll(a, b | a <> b implies a.age <> b.age); ann
      children->isUnique(age); ann
      Person.allInstances()->select(p | p.age <> self.age)->isUnique(nick); bob cy
      Person.allInstances()->reject(oclIsKindOf(Baby))->exists(p | p.age > age); ann
      children.age->sum() <> 60; ann
      children.age->asSet()->size() = children->size(); ann
      children.parent->isUnique(p | p); ann
      friends.age->max() = 30; ann di
      children->collect(c | c.age + 1)->includes(31); bob cy di
      friends->union(children)->size() = 2; di
      friends->including(self)->excluding(parent)->size() < 3; cy
      friends->forAll(friends->includes(self)); cy
      parent->forAll(p | p.children->includesAll(self.friends)); cy
      friends->intersection(parent.children)->notEmpty(); ann di
      self->closure(friends)->excludes(self); bob cy
      children->closure(children)->size() <> 3; ann
      tags->forAll(t | t = 'x' or children->exists(c | c.tags->includes(t))); ann
      Set{0, 59..61}->includes(age); bob cy
      tags = Set{'y', 'x'}; bob cy di
      children->selectByKind(Baby)->isEmpty(); bob
      self.oclAsType(Baby).age = 0; ann bob cy
      oclContainer().oclAsType(Family).members->size() * 15 > age; ann
      (if age > 40 then children else friends endif)->size() = 2; bob di
      if parent.age > 40 then true else age = 0 endif; ann
      let young = children->select(age < 18), n : Integer = 0 in young->size() = n; bob
      grandchildren->isEmpty(); ann
      friends->forAll(f | self.olderThan(f)); bob cy
      Tuple{message : String = 'too old', status : Boolean = age < 60}.status; ann
      """)
  void anInvariantIsBrokenByExactlyThese(String invariant, String culprits) {
    Metamodel metamodel = with(invariant);
    assertEquals(List.of(), messages);
    Graph family = read(metamodel, FAMILY).graph();
    Attribute name = metamodel.schema().attributes().get(0);
    List<String> found =
        new BatchEvaluator(family)
            .all(metamodel.constraints().get(0).pattern()).stream()
                .map(match -> "" + family.value((Integer) match.get(0), name))
                .sorted()
                .toList();
    assertEquals(culprits, String.join(" ", found));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      children->first().age > 0; ->first
      agee > 0; did you mean 'age'
      eldest.age > 0; recursive
      age >; it ends
      name; where a condition should be
      " "; no OCL text
      """)
  void whatCannotBeEnforcedIsNamedInAWarning(String invariant, String reason) {
    assertEquals(List.of(), with(invariant).constraints());
    assertMentions(messages, "p.ecore:6", "Person.rule", "not enforced", reason);
  }

  @Test
  void aClassWhoseInvariantIsFalseIsLeftOut() {
    assertMentions(with("1 > 2").exclusionNotes(), "Person cannot be instantiated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"invalid", "'open", "else", "not '5'"})
  void aClassIsLeftOutIfEmfWouldRunAnInvariantThatCannotBeTrue(String invariant) {
    String delegates =
        Ecores.annotation(Ecores.ECORE, Map.of("validationDelegates", Ecores.ECORE + "/OCL/Pivot"));
    Metamodel metamodel =
        load(
            ecore(
                delegates,
                type("A", "", ocl("broken", invariant)),
                type("B", "", ocl("exotic", "self^signal()"))));
    assertEquals("[A]", metamodel.excludedTypes().toString());
  }

  @Test
  void anInvariantOfADataTypeAppliesToEachOfItsAttributes() {
    Metamodel metamodel =
        load(
            ecore(
                type("A", "", attribute("n", "Even", "")),
                dataType("Even", "int", ocl("even", "self.mod(2) = 0"))));
    ModelChecker checker = new ModelChecker(metamodel.constraints());
    assertTrue(checker.isValid(read(metamodel, model("A", "n='4'")).graph(), progress));
    assertFalse(checker.isValid(read(metamodel, model("A", "n='5'")).graph(), progress));
  }
}
