package io.github.doctestmaven.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NeedlesTest {
  @Test
  void itFindsWhatContainsFinds() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      List<String> needles = List.of(text(random, 1 + random.nextInt(3)), text(random, 3));
      String text = text(random, random.nextInt(8));
      assertThat(new Needles(needles).occurIn(text))
          .as(needles + " in " + text)
          .isEqualTo(needles.stream().anyMatch(text::contains));
    }
  }

  /** Two of the characters share their low bits. */
  private static String text(Random random, int length) {
    return random
        .ints(length, 0, 4)
        .mapToObj(i -> "" + "ab\u00e1\0".charAt(i))
        .collect(Collectors.joining());
  }
}
