package org.verisim.base.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.verisim.base.Diagnostic;
import org.verisim.base.InputException;
import org.verisim.base.Progress;

class UserFilesTest {
  @TempDir Path folder;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Progress progress =
      new Progress() {
        @Override
        public void report(Diagnostic diagnostic) {
          warnings.add(diagnostic);
        }
      };

  private static void assertRefused(String advice, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(advice) && !message.contains("\n"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void textReadsTheSameInEveryEncoding(String encoding, boolean marked) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a"),
            ((marked ? "\ufeff" : "") + "café 5 €\r\nb\rc").getBytes(encoding));
    assertEquals("café 5 €\nb\nc", TextFiles.read(file));
  }

  @Test
  void anXmlDeclarationNamesALegacyEncoding() throws IOException {
    String text = "<?xml version='1.0' encoding='ISO-8859-2'?><ő/>";
    assertEquals(
        text, TextFiles.read(Files.write(folder.resolve("a"), text.getBytes("ISO-8859-2"))));
  }

  @Test
  void whatCannotBeReadIsRefusedInOneLine() throws IOException {
    Path file = Files.write(folder.resolve("shop.ecore"), new byte[2 << 20]);
    assertRefused("did you mean '" + file, () -> TextFiles.read(folder.resolve("shpo.ecore")));
    assertRefused("is a folder", () -> TextFiles.read(folder));
    assertRefused("not a text file", () -> TextFiles.read(file));
    assertRefused("limit of 1 MB", () -> TextFiles.open(file, 1 << 20));
  }

  @Test
  void backslashesAndTheWrongCaseResolveWhenOneFileFits() throws IOException {
    Path file =
        Files.createFile(Files.createDirectory(folder.resolve("My Models")).resolve("Shop.ecore"));
    assumeFalse(Files.exists(file.resolveSibling("SHOP.ecore")));
    assertEquals(file, UserPaths.resolve(folder, "My Models\\Shop.ecore", progress));
    assertEquals(List.of(), warnings);
    assertEquals(file, UserPaths.resolve(folder, "my models\\shop.ecore", progress));
    assertEquals(1, warnings.size());
    Files.createFile(file.resolveSibling("SHOP.ecore"));
    assertEquals(
        folder.resolve("My Models/shop.ecore"),
        UserPaths.resolve(folder, "My Models/shop.ecore", progress));
  }

  @Test
  void aFullDiskLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = folder.resolve("1.xmi");
    AtomicFile.writeText(file, "earlier");
    assertRefused(
        "the disk is full",
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[1 << 17]);
                  throw new IOException("No space left on device");
                }));
    assertEquals("earlier", Files.readString(file));
    assertEquals(List.of("1.xmi"), List.of(folder.toFile().list()));
  }

  @Test
  void aFileInPlaceOfTheFolderIsRefused() throws IOException {
    Path file = Files.createFile(folder.resolve("out"));
    assertRefused("not a folder", () -> AtomicFile.writeText(file.resolve("1.xmi"), ""));
  }
}
