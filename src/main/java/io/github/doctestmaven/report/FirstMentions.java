package io.github.doctestmaven.report;

import io.github.doctestmaven.text.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets a problem of the build's settings through once, however many documents meet it. */
public final class FirstMentions {
  private final Set<String> told = new HashSet<>();

  /** Starts with none told. */
  public FirstMentions() {}

  public List<Problem> among(List<Problem> problems) {
    return problems.stream().filter(each -> !each.shared() || told.add(each.message())).toList();
  }

  public boolean hasMetAny() {
    return !told.isEmpty();
  }
}
