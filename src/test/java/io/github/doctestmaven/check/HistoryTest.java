package io.github.doctestmaven.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Manual;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "CHANGELOG.md",
        "CHANGES.rst",
        "docs/history.md",
        "docs/changelogs/changelog_1x.md",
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
    assertThat(History.pathOfHistory(path)).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/migrating-databases.md",
        "docs/migrations.md",
        "docs/schema-migration-guide.md",
        "docs/history/usage.md",
        "docs/api/releases.md",
        "docs/commands/migrate.md",
        "docs/upgrading-to-http2.md",
        "docs/tracking-changes.md",
        "docs/upgrade-a-customer.md"
      })
  void aPageOnAFeatureIsNot(String path) {
    assertThat(History.pathOfHistory(path)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "## Release Notes",
        "7.2. Upgrading",
        "### **What\u2019s new in 2.0** {#new}",
        "Migrating from Shop 1.x to 2",
        "Shop 5.0 Migration Guide",
        "Changes since v3"
      })
  void aHeadingOnOtherVersionsIsHistory(String title) {
    assertThat(History.isTitle(title)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "## History",
        "Migration API",
        "3.2 Migration hooks",
        "Step 2: migrate the rows",
        "Upgrading to HTTP/2",
        "Changelog topics",
        "Upgrading from a read lock"
      })
  void aHeadingOnAFeatureIsNot(String title) {
    assertThat(History.isTitle(title)).isFalse();
  }

  @Test
  void theManualPrintsTheListsWhole() throws IOException {
    assertThat(Manual.listIn("api.md", "A file, folder or heading")).isEqualTo(History.NAMES);
    assertThat(Manual.listIn("api.md", "Only a file")).isEqualTo(History.NAMES_OF_FILES);
    assertThat(Manual.listIn("api.md", "Any name with a version number"))
        .isEqualTo(History.BESIDE_A_VERSION);
  }
}
