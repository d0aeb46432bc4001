package org.verisim.emf.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.verisim.base.files.ByteWriter;
import org.verisim.emf.ecore.EcoreFile;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.xml.SafeXml;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;

/** Gives each package a prefix of its own, and says where its .ecore file is. */
final class NamespacePrefixes {
  private final EcoreMapping mapping;
  private final Map<EPackage, String> prefixes = new LinkedHashMap<>();

  NamespacePrefixes(EcoreMapping mapping) {
    this.mapping = mapping;
    Set<String> taken = new HashSet<>(List.of("xmi", "xsi"));
    for (EPackage ePackage : mapping.packages()) {
      String wanted =
          isPrefix(ePackage.getNsPrefix()) ? ePackage.getNsPrefix() : ePackage.getName();
      String stem = isPrefix(wanted) ? wanted : "model";
      String prefix = stem;
      for (int i = 1; !taken.add(prefix); i++) {
        prefix = stem + "_" + i;
      }
      prefixes.put(ePackage, prefix);
    }
  }

  String tag(NodeType type) {
    return prefixes.get(mapping.origin(type).getEPackage()) + ":" + type.name();
  }

  /** Writes the root element's declarations, for a file in the given folder. */
  void declare(Graph graph, Path folder, ByteWriter sink) throws IOException {
    Set<EPackage> used = new HashSet<>();
    graph.schema().types().stream()
        .filter(
            type ->
                graph.directCount(type) > 0
                    || graph.hasExternals()
                    || (type.isBuiltIn() && !type.isAbstract()))
        .forEach(type -> used.add(mapping.origin(type).getEPackage()));
    sink.put(" xmi:version=\"2.0\" xmlns:xmi=\"http://www.omg.org/XMI\"");
    sink.put("\n    xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"");
    List<String> locations = new ArrayList<>();
    for (Map.Entry<EPackage, String> entry : prefixes.entrySet()) {
      EPackage ePackage = entry.getKey();
      String namespace = EcoreMapping.namespaceOf(ePackage);
      if (used.contains(ePackage)) {
        sink.put("\n    xmlns:")
            .put(entry.getValue())
            .put("=\"")
            .put(namespace, ModelEscaping.XML)
            .put('"');
        if (ePackage.eResource() instanceof EcoreFile file && !namespace.contains(" ")) {
          locations.add(namespace + " " + address(file, folder) + fragment(ePackage));
        }
      }
    }
    if (!locations.isEmpty()) {
      sink.put("\n    xsi:schemaLocation=\"")
          .put(String.join(" ", locations), ModelEscaping.XML)
          .put('"');
    }
  }

  private static boolean isPrefix(@Nullable String name) {
    return name != null && SafeXml.isName(name) && !name.toLowerCase(Locale.ROOT).startsWith("xml");
  }

  /** Relative, so that it survives moving the project, unless the two share no folder. */
  private static URI address(EcoreFile file, Path folder) {
    URI base = URI.createFileURI(folder.toAbsolutePath().normalize().resolve("model").toString());
    URI address =
        file.isMended()
            ? URI.createFileURI(file.mendedCopyIn(folder).toAbsolutePath().normalize().toString())
            : file.getURI();
    boolean related = base.segmentCount() > 1 && base.segment(0).equals(address.segment(0));
    return related ? address.deresolve(base, true, true, false) : address;
  }

  private static String fragment(EPackage ePackage) {
    String fragment = EcoreUtil.getURI(ePackage).fragment();
    return fragment.equals("/") ? "" : "#" + fragment;
  }
}
