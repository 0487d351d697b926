package io.github.doctestmaven.document;

import java.util.List;

/** Parts that share sessions: a whole document, a docstring or a Javadoc comment. */
public record Section(List<Part> parts, Origin origin) {}
