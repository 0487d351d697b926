package io.github.doctestmaven.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Manual;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Before:",
        "/* WRONG! */",
        "// error - no such method",
        "// Bad \u2014 leaks",
        "// \u274c too slow",
        "# v1.x",
        "// Don\u2019t do this:",
        "// since 2.0 this won't compile, sadly",
        "// compile-time error"
      })
  void aCommentMayBeALabel(String comment) {
    assertThat(Labels.isInComment(comment)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Wrong passwords are rejected",
        "// error handler",
        "// Error-prone: check twice",
        "// Type-safe: a typo is a compile error",
        "// => error",
        "// does not compiles",
        "//"
      })
  void aSentenceIsNone(String comment) {
    assertThat(Labels.isInComment(comment)).isFalse();
  }

  @Test
  void theLineAboveABlockMustBeTheLabelOrEndInNotCompiling() {
    assertThat(List.of("**Wrong:**", ".Before", "So this doesn't compile:"))
        .allMatch(Labels::isLineAbove);
    assertThat(
            List.of("Error: see below", "Before, make a cart:", "If it does not compile, write:"))
        .noneMatch(Labels::isLineAbove);
  }

  @Test
  void theManualPrintsTheListsWhole() throws IOException {
    assertThat(Manual.listIn("api.md", "All of a comment")).isEqualTo(Labels.WORDS);
    assertThat(Manual.listIn("api.md", "Anywhere in a comment")).isEqualTo(Labels.OF_NOT_COMPILING);
  }
}
