package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Token;

/** A mistake in the syntax of a listing that no sketch would make on purpose. */
public record Slip(Token place, String message) {}
