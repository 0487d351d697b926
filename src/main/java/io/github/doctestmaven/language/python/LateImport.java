package io.github.doctestmaven.language.python;

/**
 * A library that a session was about to import when it was handed over.
 *
 * @param state what the driver says of all that the import depends on
 */
record LateImport(String name, String state) {}
