package org.verisim.emf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.io.TempDir;
import org.verisim.base.Diagnostic;
import org.verisim.base.Location;
import org.verisim.base.Progress;
import org.verisim.base.files.AtomicFile;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.Bounds;
import org.verisim.query.batch.ModelChecker;
import org.verisim.solver.SearchOutcome;
import org.verisim.solver.Solver;
import org.verisim.solver.analysis.RootInference;
import org.verisim.solver.growth.GrowthSolver;
import org.verisim.solver.growth.RootTrial;
import org.verisim.solver.problem.Problem;
import org.verisim.solver.problem.TypeScopeBound;

/** What the tests share: a folder, the messages shown, and plain EMF as the judge. */
abstract class Bench {
  @TempDir Path folder;
  final List<String> messages = new ArrayList<>();
  final Progress progress =
      new Progress() {
        @Override
        public void report(Diagnostic diagnostic) {
          messages.add(diagnostic.toString());
        }
      };

  Path save(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Metamodel load(String ecore) {
    return Metamodel.load(List.of(save("p.ecore", ecore)), progress);
  }

  LoadedModel read(Metamodel metamodel, String model) {
    return new ModelReader(metamodel).read(save("in.xmi", model), progress);
  }

  Solver solver(Metamodel metamodel, Bounds size) {
    Problem problem =
        new Problem(
            metamodel.schema(),
            Stream.of(
                    metamodel.constraints(),
                    metamodel.generationRules(),
                    metamodel.validatorWorkarounds())
                .flatMap(List::stream)
                .toList(),
            RootInference.infer(
                metamodel.schema(),
                metamodel.excludedTypes(),
                metamodel.excludedFeatures(),
                Progress.NONE),
            size.equals(Bounds.ANY)
                ? List.of()
                : List.of(new TypeScopeBound(null, size, Location.NOWHERE)),
            metamodel.excludedTypes(),
            metamodel.excludedFeatures(),
            null);
    PlausibleValues values = new PlausibleValues();
    return new GrowthSolver(RootTrial.withWorkingRoot(problem, values, progress), values, progress);
  }

  Graph generate(Metamodel metamodel, int size) {
    Graph model =
        assertInstanceOf(
                SearchOutcome.Found.class,
                solver(metamodel, new Bounds(size, size + 9)).solve(1, progress))
            .model();
    assertEquals(List.of(), new ModelChecker(metamodel.constraints()).check(model, progress));
    return model;
  }

  Path write(Metamodel metamodel, Graph model, boolean ids) {
    Path file = folder.resolve("out put/1.xmi");
    XmiWriter writer = new XmiWriter(metamodel, ids);
    writer.companions(file.getParent()).forEach(AtomicFile::write);
    writer.write(model, file);
    return file;
  }

  /** Writes a model, and returns its root once EMF has loaded it and found it valid. */
  EObject validInEmf(Metamodel metamodel, Graph model) {
    EObject root = openInEmf(write(metamodel, model, false));
    assertEquals(List.of(), findings(new Diagnostician(new EValidatorRegistryImpl()), root));
    return root;
  }

  /** With no package registered, as in the reflective editor. */
  static EObject openInEmf(Path file) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    return resources.getResource(URI.createFileURI(file.toString()), true).getContents().get(0);
  }

  static List<String> findings(Diagnostician judge, EObject root) {
    return judge.validate(root).getChildren().stream()
        .map(finding -> finding.getMessage())
        .toList();
  }

  static List<EObject> instances(EObject root, String className) {
    List<EObject> found = new ArrayList<>();
    root.eResource().getAllContents().forEachRemaining(found::add);
    found.removeIf(object -> !object.eClass().getName().equals(className));
    return found;
  }

  static Object get(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  static void assertMentions(Object actual, String... parts) {
    for (String part : parts) {
      assertTrue(actual.toString().contains(part), () -> "no '" + part + "' in: " + actual);
    }
  }
}
