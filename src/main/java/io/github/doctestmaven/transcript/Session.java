package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import java.util.List;

/**
 * Examples that one fresh console runs in order.
 *
 * @param unrun the blocks of code among them that readers may run, and the console does not
 */
public record Session(String language, Origin origin, List<Example> examples, List<Block> unrun) {
  /** Whether it stands in a source file of its language, and so starts from what that defines. */
  public boolean isInOwnSource() {
    return origin.language().equals(language);
  }

  public Session with(List<Example> others) {
    return new Session(language, origin, others, unrun);
  }
}
