package io.github.doctestmaven.check.version;

/**
 * A place that gives the version of a module of the project.
 *
 * @param isShared whether it is a property or a catalog's version that another party's artifact
 *     takes too
 */
record GivenVersion(Snippet snippet, Word word, String module, boolean isShared) {
  Version version() {
    return Version.of(word.text());
  }
}
