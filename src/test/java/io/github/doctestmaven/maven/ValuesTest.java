package io.github.doctestmaven.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ValuesTest {
  @Test
  void setupLosesTheIndentationOfThePomAndNoOther() {
    assertThat(Values.pythonSource("import a\n      if a:\n        b()"))
        .isEqualTo("import a\nif a:\n  b()");
    assertThat(Values.pythonSource("def f():\n          return 1\n      x = 2"))
        .isEqualTo("def f():\n    return 1\nx = 2");
    assertThat(Values.pythonSource("def f():\n          return 1"))
        .isEqualTo("def f():\n          return 1");
  }

  @Test
  void oneItemMayHoldSeveralJvmArguments() {
    assertThat(Values.arguments(List.of("-Xmx1g -Dname=a b", "--add-opens a/b=c")))
        .containsExactly("-Xmx1g", "-Dname=a b", "--add-opens", "a/b=c");
  }
}
