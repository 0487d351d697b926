package io.github.doctestmaven.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnfitOutputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"C:\\work\\shop\\a.txt", "'C:\\\\work\\\\shop'", "WindowsPath('c:/work/shop/a')"})
  void aPathOfWindowsIsKnownInEachOfPythonsSpellings(String line) {
    assertThat(UnfitOutput.whatVaries(List.of(line), List.of("C:\\work\\shop"))).isPresent();
    assertThat(UnfitOutput.whatVaries(List.of(line), List.of("C:\\work\\sho"))).isEmpty();
  }
}
