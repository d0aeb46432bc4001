package org.example.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verisim.api.Domain;
import org.verisim.api.Range;

class CopyTest {
  static List<EObject> libraries() {
    Path folder = Path.of("../library");
    Domain domain = Domain.load(folder.resolve("library.ecore"), folder.resolve("library.vql"));
    return domain.generator().nodes(Range.between(10, 200)).count(20).toObjects();
  }

  @ParameterizedTest(name = "library {index}")
  @MethodSource("libraries")
  void copyEqualsItsOriginal(EObject library) {
    assertTrue(EcoreUtil.equals(library, EcoreUtil.copy(library)));
  }
}
