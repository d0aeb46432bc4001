package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;

/** A tiny project to run task files in. Its models are read back by EMF alone. */
final class Zoo {
  static final String IMPORTS = "import epackage \"zoo.ecore\" import viatra \"zoo.vql\"\n";

  private static final String ECORE =
      """
      <ecore:EPackage xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="zoo" nsURI="urn:zoo" nsPrefix="z">
        <eClassifiers xsi:type="ecore:EClass" name="Zoo">
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="name" eType="@EString"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="cages" upperBound="-1" eType="#//Cage" containment="true"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="keepers" upperBound="-1" eType="#//Keeper" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Cage">
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="size" eType="@EInt"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="label" lowerBound="1" eType="@EString"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="animals" upperBound="-1" eType="#//Animal" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Animal">
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="weight" eType="@EDouble"/>
          <eStructuralFeatures xsi:type="ecore:EAttribute" name="diet" eType="#//Diet"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Keeper">
          <eStructuralFeatures xsi:type="ecore:EReference" name="tends" upperBound="-1" eType="#//Cage"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EEnum" name="Diet">
          <eLiterals name="MEAT"/><eLiterals name="HAY" value="1"/><eLiterals name="FISH" value="2"/>
        </eClassifiers>
      </ecore:EPackage>
      """
          .replace("@", "ecore:EDataType http://www.eclipse.org/emf/2002/Ecore#//");

  private static final String VQL =
      """
      package zoo.rules
      import "urn:zoo"
      pattern cage(c: Cage) { Cage(c); }
      pattern animal(a: Animal) { Animal(a); }
      pattern keeper(k: Keeper) { Keeper(k); }
      @Constraint(key={c}, severity="error", message="small")
      pattern smallCage(c: Cage) { Cage.size(c, s); check(s < 10); }
      @Constraint(key={k}, severity="error", message="keeper")
      pattern anyKeeper(k: Keeper) { Keeper(k); }
      """;

  final Path folder;
  final List<String> messages = new CopyOnWriteArrayList<>();

  Zoo(Path folder) {
    this.folder = folder;
    write("zoo.ecore", ECORE);
    write("zoo.vql", VQL);
  }

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a partial model with a root of that class. */
  void model(String name, String root, String attributes, String content) {
    write(name, "<z:%s xmlns:z='urn:zoo' %s>%s</z:%1$s>".formatted(root, attributes, content));
  }

  TaskFile file(String name, String text) {
    return TaskFile.of(write(name, text))
        .monitor(
            new Monitor() {
              @Override
              public void report(Message message) {
                messages.add(message.toString());
              }
            });
  }

  TaskFile task(String entries) {
    return file("t.vsconfig", IMPORTS + "generate { " + entries + " }");
  }

  /** Runs a task that must succeed; returns the objects of each model. */
  List<List<EObject>> models(String entries) {
    TaskResult result = task(entries).run().get(0);
    assertTrue(
        result.generation().orElseThrow().isComplete(),
        () -> result.generation().orElseThrow().messages() + " " + messages);
    return result.generation().orElseThrow().models().stream()
        .map(model -> objects(model.file()))
        .toList();
  }

  List<EObject> objects(Path model) {
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    EcorePackage.eINSTANCE.eClass();
    URI ecore = URI.createFileURI(folder.resolve("zoo.ecore").toString());
    set.getPackageRegistry().put("urn:zoo", set.getResource(ecore, true).getContents().get(0));
    List<EObject> objects = new ArrayList<>();
    set.getResource(URI.createFileURI(model.toString()), true)
        .getAllContents()
        .forEachRemaining(objects::add);
    return objects;
  }

  boolean said(String words) {
    return messages.stream().anyMatch(message -> message.contains(words));
  }

  static long count(List<EObject> model, String type) {
    return model.stream().filter(object -> object.eClass().getName().equals(type)).count();
  }

  /** The values of a feature in all objects that have it, defaults included. */
  static List<Object> values(List<EObject> model, String feature) {
    return model.stream()
        .filter(object -> object.eClass().getEStructuralFeature(feature) != null)
        .map(object -> object.eGet(object.eClass().getEStructuralFeature(feature)))
        .filter(Objects::nonNull)
        .toList();
  }
}
