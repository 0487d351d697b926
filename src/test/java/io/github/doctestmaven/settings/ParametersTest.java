package io.github.doctestmaven.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParametersTest {
  @Test
  void oneItemMayHoldSeveralJvmArguments() {
    Parameters given =
        Parameters.NONE.with(Parameter.JVM_ARGS, "-Xmx1g -Dname=a b,--add-modules a,b");
    assertThat(given.jvmArguments())
        .containsExactly("-Xmx1g", "-Dname=a b", "--add-modules", "a,b");
  }

  @Test
  void aCommaInAVariableOrAFilterIsPartOfIt() {
    Parameters given =
        Parameters.NONE.with(Parameter.ENVIRONMENT, "A=1,2,B=3").with(Parameter.FILTERS, "a{1,2}");
    assertThat(given.environment()).isEqualTo(Map.of("A", "1,2", "B", "3"));
    assertThat(given.text(Parameter.FILTERS)).isEqualTo("a{1,2}");
  }

  @Test
  void aWrongNameOrValueIsAnsweredWithTheRightOnes() {
    assertThatThrownBy(() -> Parameter.named("listngs"))
        .hasMessageEndingWith("did you mean listings?");
    assertThatThrownBy(() -> Parameters.NONE.with(Parameter.SCRATCH, "yes").is(Parameter.SCRATCH))
        .hasMessage("The parameter 'scratch' cannot be 'yes': use true or false");
    assertThatThrownBy(() -> Parameters.NONE.with(Parameter.LISTINGS, "all").level())
        .hasMessageEndingWith("use off, api, auto, results, compile or run");
  }

  @Test
  void theAdvisedCommandSuitsTheShell() {
    List<String> words = List.of("mvn", "doctest:verify", "-Ddoctest.only=it's.md:1");
    assertThat(ShellWords.join(words, false))
        .isEqualTo("mvn doctest:verify '-Ddoctest.only=it'\\''s.md:1'");
    assertThat(ShellWords.join(words, true))
        .isEqualTo("mvn doctest:verify \"-Ddoctest.only=it's.md:1\"");
  }
}
