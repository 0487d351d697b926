package io.github.doctestmaven.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Parsing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats' own parsers judge which code spans and links a page has. */
class MentionsTest {
  private static final String DOCUTILS =
      """
      import sys
      from docutils import core
      print(core.publish_parts(sys.stdin.read(), writer_name="html5", settings_overrides={"report_level": 5, "syntax_highlight": "none"})["html_body"])
      """;

  /** Each # becomes a number of its own. Only what is a span or a link shows as one in HTML. */
  private static final Map<String, List<String>> PIECES =
      Map.of(
          "md",
              List.of(
                  "A `N#` and ``N#.m()``.",
                  "## The `N#`",
                  "> quoted `N#`\n> and [a](http://h/N#.java \"t\")",
                  "- item `N#`\n  more <code>N#</code>",
                  "```\n`N#` [a](N#.java)\n```",
                  "Text.\n\n    `N#`",
                  "<!-- `N#` -->",
                  "Not \\`N#\\` nor `[a](x.java)`.",
                  "[a][r#]\n\n[r#]: http://h/N#.java",
                  "<http://h/N#.java> and <a href=\"N#.java\">a</a>",
                  "![i](N#.png) [`N#`](N#.java)"),
          "adoc",
              List.of(
                  "A `N#` and ``N#``s, `+N#.m()+`.",
                  "== The `N#`",
                  "* item `N#`\n  more `N#`",
                  "----\n`N#` link:N#.java[a]\n----",
                  " `N#` literal",
                  "// `N#`",
                  "////\n`N#`\n////",
                  "\"`N#`\" is quoted, and a`N#`b is not code.",
                  "|===\n| `N#` | `N#` | link:N#.java[a]\n|===",
                  "See http://h/N#.java[a], {home}/N#.java[b] and http://h/N#.java.",
                  "====\nIn `N#`.\n====",
                  ".Title `N#`\n----\ncode\n----"),
          "rst",
              List.of(
                  "A ``N#`` and :code:`N#`, not `N#`.",
                  "* item ``N#``\n  more ``N#.m()``",
                  "Code::\n\n   ``N#``",
                  ".. code:: java\n\n   ``N#``",
                  ".. note:: A ``N#``.\n\n   And ``N#``.",
                  "..\n   ``N#``",
                  "See `a# <http://h/N#.java>`_ and http://h/N#.java.",
                  "See r#_.\n\n.. _r#: http://h/N#.java",
                  "Not a``N#``b."),
          "java",
              List.of(
                  "A {@code N#} and <code>N#</code>.",
                  "Wrapped {@code\n * N#.m()}.",
                  "<pre>{@code\n * N#\n * more\n * }</pre>",
                  "<!-- {@code N#} -->",
                  "See {@link N#} and <a\n * href=\"N#.java\">a</a>.",
                  "Only {@literal N#}."));

  private static final Pattern SHOWN =
      Pattern.compile(
          "(?s)<pre\\b.*?</pre>|<!--.*?-->|<(?:code|span class=\"docutils literal\")[^>]*>(N[^<]*)<|href=\"([^\"#]+)\"");

  @TempDir Path base;

  @ParameterizedTest
  @ValueSource(strings = {"md", "adoc", "rst", "java"})
  void theyAreThoseThatTheParserFindsAndStandWhereTheySay(String extension) throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    List<String> pieces = PIECES.get(extension);
    String body =
        random
            .ints(150, 0, pieces.size())
            .mapToObj(index -> pieces.get(index).replace("r#", "r" + random.nextInt(1_000_000)))
            .collect(Collectors.joining(extension.equals("java") ? "\n * " : "\n\nText.\n\n"));
    AtomicInteger count = new AtomicInteger();
    String numbered =
        Pattern.compile("(?<=[Na])#")
            .matcher(body)
            .replaceAll(any -> Integer.toString(count.incrementAndGet()));
    String page =
        extension.equals("java")
            ? "/**\n * " + numbered + "\n */\nclass A {}\n"
            : (extension.equals("adoc") ? ":home: http://h\n\n" : "") + numbered + "\n";
    String saved = page.replace("\n", "\r\n");

    List<Mention> ours = Parsing.mentions("A." + extension, saved);

    assertThat(ours.stream().map(Mention::text).filter(text -> text.contains("N")))
        .hasSizeGreaterThan(50)
        .containsExactlyInAnyOrderElementsOf(
            SHOWN
                .matcher(html(extension, page))
                .results()
                .flatMap(each -> Stream.of(each.group(1), each.group(2)))
                .filter(Objects::nonNull)
                .toList());
    assertThat(ours)
        .allMatch(
            each ->
                saved.startsWith(
                    each.written().text(), each.written().end() - each.written().text().length()));
  }

  private String html(String extension, String page) throws Exception {
    byte[] text = page.getBytes(StandardCharsets.UTF_8);
    return switch (extension) {
      case "md" -> HtmlRenderer.builder().build().render(Parser.builder().build().parse(page));
      case "adoc" -> printedBy(text, Interpreters.tool("asciidoctor"), "-q", "-s", "-o", "-", "-");
      case "rst" -> printedBy(text, Interpreters.pythonWith("docutils"), "-c", DOCUTILS);
      default -> ofJavac(page);
    };
  }

  private String printedBy(byte[] input, String... command) throws Exception {
    return new String(Interpreters.run(base, input, command), StandardCharsets.UTF_8);
  }

  /** The comment's trees, with its code and link tags as code elements. */
  private static String ofJavac(String page) throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, null, null, List.of(new Javac.Source("A", page)));
    CompilationUnitTree unit = task.parse().iterator().next();
    StringBuilder html = new StringBuilder();
    for (DocTree tree :
        DocTrees.instance(task)
            .getDocCommentTree(TreePath.getPath(unit, unit.getTypeDecls().get(0)))
            .getFullBody()) {
      if (tree instanceof LiteralTree code && tree.getKind() == DocTree.Kind.CODE) {
        html.append("<code>").append(code.getBody().getBody().strip()).append("</code>");
      } else {
        html.append(
            tree instanceof LinkTree link ? "<code>" + link.getReference() + "</code>" : tree);
      }
    }
    return html.toString();
  }
}
