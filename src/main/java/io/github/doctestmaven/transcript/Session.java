package io.github.doctestmaven.transcript;

import io.github.doctestmaven.document.Origin;
import java.util.List;

/** Examples that one fresh console runs in order. */
public record Session(Language language, Origin origin, List<Example> examples) {}
