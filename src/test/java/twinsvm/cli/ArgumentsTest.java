package twinsvm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArgumentsTest {

  @Test
  void eachQuestionTakesItsFlagAway() {
    Arguments arguments = new Arguments("a", "-W", "x", "-n", "3", "-W", "y", "-f", "--", "-f");
    assertThat(arguments.values("-W")).containsExactly("x", "y");
    assertThat(arguments.integer("-n", 10, 2)).isEqualTo(3);
    assertThat(arguments.value("-c", "last")).isEqualTo("last");
    assertThat(arguments.flag("-f")).isTrue();
    assertThat(arguments.files()).containsExactly(Path.of("a"), Path.of("-f"));
  }

  @Test
  void aMistakeNamesItsFlag() {
    assertThatThrownBy(() -> new Arguments("-n", "1").integer("-n", 10, 2))
        .hasMessage("Option -n takes a whole number >= 2, but got '1'.");
    assertThatThrownBy(() -> new Arguments("-o").value("-o", "")).hasMessageContaining("-o needs");
    assertThatThrownBy(() -> new Arguments("-o", "a", "-o", "b").value("-o", ""))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> new Arguments().required("-o", "a folder")).hasMessageContaining("-o");
    assertThatThrownBy(() -> new Arguments("-z").files()).hasMessageContaining("no option -z");
    assertThatThrownBy(() -> new Arguments("z").done()).hasMessageContaining("'z'");
  }
}
