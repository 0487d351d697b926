package io.github.doctestmaven.report;

import io.github.doctestmaven.text.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets a problem of the build's settings through once, however many documents meet it. */
public final class FirstMentions {
  private final Set<String> told = new HashSet<>();

  /** Starts with none told. */
  public FirstMentions() {}

  public List<Problem> among(List<Problem> problems) {
    List<Problem> fresh = new ArrayList<>(problems);
    fresh.removeIf(each -> each.shared() && !told.add(each.message()));
    return fresh;
  }

  public boolean hasMetAny() {
    return !told.isEmpty();
  }
}
