package io.github.doctestmaven.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CHANGELOG.md",
        "CHANGES.rst",
        "HISTORY.md",
        "RELEASE-NOTES.txt",
        "docs/release_notes/2.0.md",
        "UPGRADING.md",
        "docs/migration-guides/v3-to-v4.md",
        "docs/migrating-to-2.md",
        "docs/What's-different-in-2.0.md",
        "docs/MigrationGuide.adoc",
        "docs/upgrade-from-1.x.md",
        "docs/Migrating-from-Shop-1.md"
      })
  void aPageOnOtherVersionsIsHistory(String path) {
    assertThat(History.isPathOfHistory(path)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/migrating-databases.md",
        "docs/migrations.md",
        "docs/schema-migration-guide.md",
        "docs/history.md",
        "docs/upgrading-to-http2.md",
        "docs/tracking-changes.md",
        "docs/upgrade-a-customer.md"
      })
  void aPageOnAFeatureIsNot(String path) {
    assertThat(History.isPathOfHistory(path)).isFalse();
  }
}
