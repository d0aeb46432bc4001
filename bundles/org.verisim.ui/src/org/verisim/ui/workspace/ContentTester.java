package org.verisim.ui.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;

/**
 * Tells edge lists ({@code isEdgeList}) and the files that Run As takes ({@code isRunnable}) from
 * others with the same extensions, by a glance at their start.
 */
public final class ContentTester extends PropertyTester {
  private static final int HEAD_BYTES = 16_384;
  private static final Set<String> GRAPHS =
      Set.of("edges", "edgelist", "el", "adj", "adjlist", "mtx", "graphml");
  private static final Set<String> TABLES = Set.of("txt", "csv", "tsv", "dat");
  private static final Pattern EDGE =
      Pattern.compile("\\S+\\s+\\S+(\\s+[-\\d{].*)?|[^,;|\t]+[,;|\t](\\S.*|\\s*\\S+)");
  private static final Pattern KNOWLEDGE_GRAPH_KEY =
      Pattern.compile(
          "\\b(schema_name|num_classes|num_relations|num_entities|num_triples)[\"']?\\s*:");

  @Override
  public boolean test(Object receiver, String property, Object[] args, Object expected) {
    IResource resource = (IResource) receiver;
    return property.equals("isEdgeList") ? isEdgeList(resource) : isRunnable(resource);
  }

  public static boolean isRunnable(IResource resource) {
    return WorkspacePaths.hasExtension(resource, "vsconfig")
        || (Stream.of("yml", "yaml", "json")
                .anyMatch(each -> WorkspacePaths.hasExtension(resource, each))
            && !resource.getName().endsWith("_info.json")
            && KNOWLEDGE_GRAPH_KEY.matcher(head(resource)).find());
  }

  private static boolean isEdgeList(IResource resource) {
    String name = resource.getName().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String extension = name.substring(name.lastIndexOf('.') + 1);
    if (!(resource instanceof IFile) || !TABLES.contains(extension)) {
      return resource instanceof IFile && GRAPHS.contains(extension);
    }
    List<String> lines =
        head(resource).lines().map(String::strip).filter(line -> line.matches("[^#%/].*")).toList();
    return lines.stream().filter(EDGE.asMatchPredicate()).count() * 2 > lines.size();
  }

  /** Without its zero bytes, UTF-16 reads well enough. */
  private static String head(IResource file) {
    try (InputStream raw = Files.newInputStream(WorkspacePaths.path(file));
        InputStream in = WorkspacePaths.hasExtension(file, "gz") ? new GZIPInputStream(raw) : raw) {
      return new String(in.readNBytes(HEAD_BYTES), UTF_8).replace("\0", "");
    } catch (IOException unreadable) {
      return "";
    }
  }
}
