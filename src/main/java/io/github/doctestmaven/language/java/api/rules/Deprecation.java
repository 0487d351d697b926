package io.github.doctestmaven.language.java.api.rules;

/**
 * A use of deprecated API.
 *
 * @param type the binary name of what is deprecated, or of its class
 * @param member empty if it is that type; a constructor goes by {@code <init>}
 * @param parameters how many it has; negative for a field or a type
 */
public record Deprecation(Flaw flaw, String type, String member, int parameters) {}
