package org.verisim.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public here is promised for ever, so it must be able to grow. */
class SurfaceTest {
  private static final Pattern INNER_TYPE = Pattern.compile("org\\.verisim\\.(?!api\\.[A-Z])");

  @Test
  void noSignatureNamesAnInnerType() throws Exception {
    List<String> signatures =
        publicTypes().stream()
            .<Executable>flatMap(
                type ->
                    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors())))
            .map(Executable::toGenericString)
            .toList();

    assertTrue(signatures.stream().anyMatch(signature -> signature.contains("writeTo")));
    assertEquals(List.of(), signatures.stream().filter(INNER_TYPE.asPredicate()).toList());
  }

  @Test
  void noPublicTypeIsARecordOrAnInterface() throws Exception {
    assertEquals(
        List.of(),
        publicTypes().stream().filter(type -> type.isRecord() || type.isInterface()).toList());
  }

  private static List<Class<?>> publicTypes() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of(Domain.class.getResource("Domain.class").toURI()).getParent())) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (name.endsWith(".class")) {
          types.add(Class.forName("org.verisim.api." + name.replace(".class", "")));
        }
      }
    }
    return types.stream().filter(type -> Modifier.isPublic(type.getModifiers())).toList();
  }
}
