package io.github.doctestmaven.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"@ lgo stale\n", "@ log\n", "@ log stale\n@log other\n"})
  void aPartThatWouldCheckNothingIsRefused(String part) {
    assertThatThrownBy(() -> Case.parse("a title\n@ file a.md P\n" + part))
        .hasMessageContaining("'a title' has a malformed part");
  }
}
