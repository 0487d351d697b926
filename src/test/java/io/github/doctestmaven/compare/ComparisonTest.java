package io.github.doctestmaven.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.text.Alignment;
import io.github.doctestmaven.transcript.Flag;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final List<Flag> DOCTEST_FLAGS =
      List.of(
          Flag.DONT_ACCEPT_TRUE_FOR_1,
          Flag.DONT_ACCEPT_BLANKLINE,
          Flag.NORMALIZE_WHITESPACE,
          Flag.ELLIPSIS);
  private static final List<String> TOKENS =
      List.of("a", "a", "b", " ", "\t", "\n", "...", ".", "<BLANKLINE>", "1", "True", "é", "\\xe9");
  private static final String ORACLE =
      """
      import doctest, json, sys
      check = doctest.OutputChecker().check_output
      strip = lambda text: "".join(line.rstrip() + "\\n" for line in text.split("\\n")[:-1])
      for want, got, names in json.loads(sys.stdin.buffer.read()):
          flags = sum(getattr(doctest, name) for name in names)
          print(check(want, got, flags) or check(strip(want), strip(got), flags))
      """;

  /** The one intended difference, trailing white space, is spelled out in the oracle. */
  @Test
  void agreesWithDoctestOnGeneratedPairs(@TempDir Path base) throws Exception {
    Random random = new Random(1);
    List<List<Object>> pairs = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      List<String> want = tokens(random, 7);
      List<String> got = new ArrayList<>();
      want.forEach(each -> got.addAll(random.nextInt(4) == 0 ? tokens(random, 3) : List.of(each)));
      Set<Flag> flags =
          DOCTEST_FLAGS.stream().filter(flag -> random.nextBoolean()).collect(Collectors.toSet());
      String recorded = OutputLines.ended(String.join("", want));
      String actual = OutputLines.ended(String.join("", got));
      pairs.add(List.of(recorded, actual, flags));
      ours.add(Comparison.matches(recorded, actual, flags) ? "True" : "False");
    }
    byte[] verdicts =
        Interpreters.run(
            base, new ObjectMapper().writeValueAsBytes(pairs), Interpreters.python(), "-c", ORACLE);
    List<String> theirs = new String(verdicts, UTF_8).lines().toList();
    assertThat(theirs).contains("True", "False");
    assertThat(
            IntStream.range(0, pairs.size())
                .filter(i -> !ours.get(i).equals(theirs.get(i)))
                .mapToObj(pairs::get)
                .limit(5))
        .isEmpty();
  }

  private static List<String> tokens(Random random, int bound) {
    return random.ints(random.nextInt(bound), 0, TOKENS.size()).mapToObj(TOKENS::get).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FLOAT_CMP | [1.0,  2.5] | [1.000001, 2.5] | true",
        "FLOAT_CMP | 1.0 | 1.0001 | false",
        "FLOAT_CMP | -1.0 | 1.0 | false",
        "FLOAT_CMP | 100000 | 100001 | false",
        "FLOAT_CMP | inf | 1e308 | false",
        "FLOAT_CMP | (1e-9+2.j) | (0.0+2.0j) | true",
        "FLOAT_CMP ELLIPSIS | a ... 0.3 ... z | a 0.2 0.30000000000000004 y z | true",
        "FLOAT_CMP ELLIPSIS | a ... 0.3 ... z | a 0.2 0.4 y z | false",
        "FLOAT_CMP ELLIPSIS | [0.5, ..., 0.25000001] | [0.5, 0.6, 0.25] | true",
        "FLOAT_CMP ELLIPSIS | [0.5, ..., 0.26] | [0.5, 0.6, 0.25] | false",
        "FLOAT_CMP ELLIPSIS | [ 0.50000001, ... ] | [0.5, 0.6, 0.25 ] | true",
        "FLOAT_CMP ELLIPSIS | {'a': ..., 'b': 0.1} | {'a': 2.5, 'b': 0.1000001} | true",
        "FLOAT_CMP ELLIPSIS | [0.3, 3.1...] | [0.30000000000000004, 3.14159] | true",
        "FLOAT_CMP ELLIPSIS | [0.3, 3...] | [0.30000000000000004, 3.14159] | true",
        "FLOAT_CMP ELLIPSIS | [0.3, 3.2...] | [0.30000000000000004, 3.14159] | false",
        "FLOAT_CMP | took 1.5ms, 0.3. | took 1.500001ms, 0.30000001. | true",
        "FLOAT_CMP | 12d30m15.5s | 12d30m15.500001s | true",
        "FLOAT_CMP | 1.10.0 | 1.1.0 | false",
        "FLOAT_CMP | 2.1.10 | 2.1.1 | false",
        "FLOAT_CMP | v1.10 | v1.1 | false",
        "FLOAT_CMP | shop-1.10 | shop-1.1 | false",
        "FLOAT_CMP | 1.10rc1 | 1.1rc1 | false",
        "FLOAT_CMP | 10.0.0.10 | 10.0.0.100 | false",
        "FLOAT_CMP | 0x7f0e12 | 0x7f0e34 | false",
        "FLOAT_CMP | 1234e567 | 8765e432 | false",
        "FLOAT_CMP | 9c-0e12-4b | 9c-0e34-4b | false",
        "FLOAT_CMP | 1.0e999 | 2.0e999 | false",
        "FLOAT_CMP | numpy==1.2 | numpy==1.20 | false",
        "FLOAT_CMP | /usr/lib/3.1/x | /usr/lib/3.10/x | false",
        "FLOAT_CMP | 1.1-beta | 1.10-beta | false",
        "FLOAT_CMP | Total is 1000002. | Total is 1000001. | false",
        "FLOAT_CMP | 0.3*x-0.3 | 0.30000000000000004*x-0.30000000000000004 | true",
        "FLOAT_CMP | 0.3x0.3 in, 0.3m2 | 0.30000001x0.30000001 in, 0.30000001m2 | true",
        "NUMBER ELLIPSIS | 3.15... | 3.149 | false",
        "NUMBER | 3. | 2.0 | false",
        "NUMBER | 0.3 | 0.2 | false",
        "NUMBER | 3.141 | 3.14159 | true",
        "NUMBER | 1.2.0 | 1.25.0 | false",
        "NUMBER ELLIPSIS | [0.123, ..., 0.988] | [0.12345, 0.5, 0.98765] | true",
        "NUMBER ELLIPSIS | [0.123, ..., 0.986] | [0.12345, 0.5, 0.98765] | false",
        "NUMBER ELLIPSIS | [0.12, 3...] | [0.123, 2.5] | false",
        "NUMBER | 1e3 | 1999.0 | true",
        "NUMBER | 0.67 and 1.0 | 0.6666 and 1.2 | false"
      })
  void numbers(String flags, String recorded, String actual, boolean matches) {
    Set<Flag> set = Stream.of(flags.split(" ")).map(Flag::named).collect(Collectors.toSet());
    assertThat(Comparison.matches(recorded + "\n", actual, set)).isEqualTo(matches);
  }

  /** At these sizes anything quadratic would not end. */
  @Test
  void hugeTextsAreCompared() {
    Set<Flag> all =
        EnumSet.of(
            Flag.ELLIPSIS,
            Flag.NUMBER,
            Flag.FLOAT_CMP,
            Flag.NORMALIZE_WHITESPACE,
            Flag.ALLOW_BYTES);
    String run = "a".repeat(1 << 20);
    assertThat(Comparison.matches("a...".repeat(100_000) + "\n", run, all)).isTrue();
    assertThat(Comparison.matches("..." + run.substring(1 << 19) + "b...\n", run, all)).isFalse();
    assertThat(
            Comparison.matches(
                "1".repeat(1 << 20) + "\n", " ".repeat(1 << 20) + "1.5 ".repeat(100_000), all))
        .isFalse();
    List<String> old = IntStream.range(0, 50_000).mapToObj(i -> "old" + i).toList();
    assertThat(Alignment.of(old, Collections.nCopies(50_000, "new"), String::equals))
        .containsExactly(new Alignment.Hunk(0, 50_000, 0, 50_000));
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of("a", "b", "c").list().ofMaxSize(400);
  }

  @Property(seed = "1", tries = 200)
  void hunksTurnTheOldLinesIntoTheNew(
      @ForAll("lines") List<String> old, @ForAll("lines") List<String> fresh) {
    List<String> patched = new ArrayList<>();
    int done = 0;
    for (Alignment.Hunk hunk : Alignment.of(old, fresh, String::equals)) {
      patched.addAll(old.subList(done, hunk.from()));
      patched.addAll(fresh.subList(hunk.newFrom(), hunk.newTo()));
      done = hunk.to();
    }
    patched.addAll(old.subList(done, old.size()));
    assertThat(patched).isEqualTo(fresh);
  }
}
