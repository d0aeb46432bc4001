package org.verisim.run.domain;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.verisim.run.threads.BackgroundResult;
import org.verisim.vql.VqlSyntax;

/** Starts EMF and the VQL parser on another thread, as they take most of a short run. */
public final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** The caller must not touch EMF before {@link #initialiseEmf}, which loading a domain calls. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      BackgroundResult.start(
          "parser",
          () -> {
            initialiseEmf();
            return VqlSyntax.LANGUAGE.parse("", "pattern p(a) { a == 1; }");
          });
    }
  }

  /** EMF's packages refer to each other, so two threads that initialise them can deadlock. */
  public static synchronized void initialiseEmf() {
    EcorePackage.eINSTANCE.getEClass();
    XMLTypePackage.eINSTANCE.getAnyType();
  }
}
