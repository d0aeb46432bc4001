package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bolt inherits its container reference from its second supertype. */
class ValidatorWorkaroundTest {
  private static final String BOLTS =
      """
      <ecore:EPackage xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore" name="p" nsURI="urn:p" nsPrefix="p">
        <eClassifiers xsi:type="ecore:EClass" name="Box">
          <eStructuralFeatures xsi:type="ecore:EReference" name="parts" eType="#//Part"
              upperBound="-1" containment="true" eOpposite="#//Part/box"/>
          <eStructuralFeatures xsi:type="ecore:EReference" name="boxes" eType="#//Box"
              upperBound="-1" containment="true"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Paired" abstract="true">
          <eStructuralFeatures xsi:type="ecore:EReference" name="spare" eType="#//Part"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Part" abstract="true">
          <eStructuralFeatures xsi:type="ecore:EReference" name="box" eType="#//Box"
              eOpposite="#//Box/parts"/>
        </eClassifiers>
        <eClassifiers xsi:type="ecore:EClass" name="Bolt" eSuperTypes="#//Paired #//Part"/>
      </ecore:EPackage>
      """;

  @TempDir Path folder;

  @Test
  void listsStayShortEnoughForTheValidator() throws IOException {
    EObject box = generator().nodes(300).toObjects().get(0);
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(box).getChildren());
  }

  @Test
  void sizeThatNeedsLongListsIsMadeWithAWarning() throws IOException {
    List<String> heard = Collections.synchronizedList(new ArrayList<>());
    Monitor monitor =
        new Monitor() {
          @Override
          public void report(Message message) {
            heard.add(message.toString());
          }
        };
    EObject box = generator().exclude("Box.boxes").nodes(20).monitor(monitor).toObjects().get(0);
    assertEquals(19, box.eContents().size());
    assertTrue(
        heard.stream().anyMatch(text -> text.contains("need longer lists")), heard::toString);
  }

  private Generator generator() throws IOException {
    return Domain.load(Files.writeString(folder.resolve("p.ecore"), BOLTS)).generator();
  }
}
