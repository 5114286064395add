package twinsvm.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesTheOldFileAndNothingElse() throws Exception {
    Path file = folder.resolve("result.svg");
    WholeFile.writeText(file, "old");
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    temporary -> {
                      assertThat(temporary.toString()).endsWith(".svg");
                      Files.writeString(temporary, "half");
                      throw new IllegalStateException("failed");
                    }))
        .hasMessage("failed");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("result.svg");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsSurvive() throws Exception {
    Path file = Files.writeString(folder.resolve("private.txt"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
    WholeFile.writeText(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void aPlaceThatCannotBeWrittenIsRefusedInWords() {
    assertThatThrownBy(() -> WholeFile.begin(folder)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> WholeFile.begin(folder.resolve("absent/file")))
        .hasMessageContaining("no folder");
  }
}
