package io.github.doctestmaven.check.version;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Manual;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class VersionTest {
  @Test
  void theManualPrintsTheFlavoursWhole() throws IOException {
    assertThat(Manual.listIn("commands.md", "A flavour")).isEqualTo(Version.FLAVOURS);
  }
}
