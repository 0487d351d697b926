package io.github.doctestmaven.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  private static final List<String> GOALS =
      List.of("verify", "regenerate-transcripts", "baseline", "record", "help", "verif");
  private static final List<String> NAMES =
      List.of(
          "--python",
          "--setup",
          "--includes",
          "--scratch",
          "--dryRun",
          "--classes",
          "--class-path",
          "--pyth",
          "--help",
          "-h");
  private static final List<String> VALUES =
      List.of(
          "a",
          "a=b",
          "true",
          "false",
          "FALSE",
          "",
          " ",
          "-x",
          "--",
          "--python",
          "\"q\"",
          "a,b",
          "@file",
          "${user.home}",
          "verify",
          "help",
          "baseline",
          "-1");

  @Test
  void whatIsReadWithoutPicocliIsWhatPicocliReads() {
    Random random = new Random(1);
    int plainCalls = 0;
    for (int round = 0; round < 3000; round++) {
      List<String> words = new ArrayList<>(List.of(anyOf(GOALS, random)));
      for (int count = random.nextInt(4); count > 0; count--) {
        int form = random.nextInt(8);
        words.add(
            form == 0
                ? anyOf(NAMES, random)
                : (form < 3 ? "" : anyOf(NAMES, random) + "=") + anyOf(VALUES, random));
      }
      Optional<Arguments> plain = Arguments.ifPlain(words);
      if (plain.isPresent()) {
        plainCalls++;
        assertThat(plain.get())
            .as(words.toString())
            .isEqualTo(
                Arguments.of(
                    Options.commandLine(words)
                        .parseArgs(words.toArray(String[]::new))
                        .subcommand()));
      }
    }
    assertThat(plainCalls).isGreaterThan(500);
  }

  private static String anyOf(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
