package io.github.doctestmaven.language.java.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.javac.Javac;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SketchTest {
  private static final List<String> WORDS =
      List.of(
          "a b Cart new class if for try catch else return int void public @ . , ; : = -> :: < > ( ) [ ] { } ... * ? # \" 'c' 1 /* */ //x import \n \n \n"
              .split(" "));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Cart c = ...;                | Cart c = $any ;
      c.add(a, ...)                | c.add(a, $more ) ;
      c.add(/* items */);          | c.add( $more );
      if (full) { ... }            | if (full) { } ;
      c.size() + 1                 | $any = c.size() + 1 ;
      c.add(<your item>);          | c.add( $more );
      void run() { c.clear();      | void run() { c.clear(); } ;
      """)
  void whatIsLeftOutBecomesANameThatNothingDeclares(String written, String parsed)
      throws IOException {
    Sketch sketch = new Sketch(written);
    Mender.mend(List.of(sketch), javac());
    assertThat(new Code().add(sketch.pieces().get(0).tokens()).toString().strip())
        .isEqualTo(parsed);
  }

  @Test
  void anyTextBecomesJavaWhoseWordsKeepTheirPlaces() throws IOException {
    Random random = new Random(21);
    List<Sketch> sketches =
        Stream.generate(
                () ->
                    random
                        .ints(random.nextInt(30), 0, WORDS.size())
                        .mapToObj(WORDS::get)
                        .collect(Collectors.joining(" ")))
            .limit(2000)
            .map(Sketch::new)
            .toList();
    Javac javac = javac();
    assertThat(Mender.mend(sketches, javac)).isEmpty();
    List<Javac.Source> sources = new ArrayList<>();
    for (Sketch sketch : sketches) {
      List<String> lines = sketch.text().lines().toList();
      for (Piece piece : sketch.pieces()) {
        assertThat(piece.tokens())
            .filteredOn(token -> token.isWritten() && token.isWord())
            .allMatch(word -> lines.get(word.line()).startsWith(word.text(), word.column()));
        Code code =
            new Code()
                .add(piece.isMember() ? "class A {" : "class A { {")
                .add(piece.tokens())
                .add(piece.isMember() ? "}" : "} }");
        sources.add(new Javac.Source("A" + sources.size(), code.toString()));
      }
    }
    javac.run(
        sources,
        (task, errors) -> {
          task.parse();
          assertThat(errors.all()).isEmpty();
        });
  }

  /** With no agent to open the compiler's module, each task starts afresh. */
  private static Javac javac() throws IOException {
    return new Javac(ModulePath.of(List.of(), false), false, null, List.of());
  }
}
