package io.github.doctestmaven.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("matrix")
class PythonVersionsTest {
  private static final String ANY_VERSION =
      """
      >>> import pickle, sys
      >>> class Crate(object):
      ...     pass
      ...
      >>> type(pickle.loads(pickle.dumps(Crate())))
      <class '__main__.Crate'>
      >>> print(u'é' * len(u'é€'))
      éé
      >>> {}['k']
      Traceback (most recent call last):
      KeyError: 'k'
      >>> 1 +* 2  # doctest: +IGNORE_EXCEPTION_DETAIL
      Traceback (most recent call last):
      SyntaxError: invalid syntax
      >>> for n in (1, 2):
      ...     n
      ...
      1
      2
      >>> _
      2
      >>> name = (input if sys.version_info[0] > 2 else raw_input)('Name? ')
      Name? Ada
      >>> name
      'Bob'

      .. doctest-requires:: absent_module

      >>> launch()
      """;
  private static final String MODULE =
      """
      # coding: utf-8
      from __future__ import division
      def f():
          u\"""Café.

          >>> 1 / 2
          %s
          \"""
      """;

  @TempDir Path base;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2.7",
        "3.6",
        "3.7",
        "3.8",
        "3.9",
        "3.10",
        "3.11",
        "3.12",
        "3.13",
        "3.14",
        "pypy3",
        "jython-embedded"
      })
  void everyGoalWorks(String release) throws Exception {
    Project project = project(release).set("strictPrompts", true).set("threads", 1);
    project.write("a.txt", ANY_VERSION).write("m.py", MODULE.formatted("0")).verify();
    assertThat(project.statuses("a.txt") + project.statuses("m.py"))
        .as(project.log())
        .isEqualTo("PPPPPPPPPFS" + "F");

    assertThat(project.regenerate().errors()).as(project.log()).isZero();
    assertThat(project.read("m.py")).isEqualTo(MODULE.formatted("0.5"));
    assertThat(project.read("a.txt")).isEqualTo(ANY_VERSION.replace("Bob", "Ada"));

    project.write("s.py", "if 1:\n\n    2\n3\n").record("s.py", "s.txt");
    assertThat(project.read("s.txt")).isEqualTo(">>> if 1:\n...     2\n...\n2\n>>> 3\n3\n");
  }

  @ParameterizedTest
  @CsvSource({"3.12, FFPPPFP", "3.13, PPPPPPP", "3.14, PPPPPPP"})
  void screensOfTheNewConsoleHoldFromItsVersionOn(String release, String statuses)
      throws IOException {
    Project project =
        project(release)
            .write(
                "a.txt",
                """
    >>> cups = 2
    ... cups
    ... cups * 10
    ...
    20
    >>> def more():
    ...     return cups + 1
    ...
    ... more()
    3
    >>> 1; 2
    1
    2
    >>> a = 1  # doctest: +IGNORE_EXCEPTION_DETAIL
    ... b = 2
    Traceback (most recent call last):
    SyntaxError: multiple statements found while compiling a single statement
    >>> exit  # doctest: +ELLIPSIS
    Use exit() or ...
    >>> exit
    $ python
    >>> 'cups' in dir()
    False
    """)
            .verify();

    assertThat(project.statuses("a.txt")).as(project.log()).isEqualTo(statuses);
  }

  @ParameterizedTest
  @CsvSource({"2.7, true", "2.7, false", "jython-embedded, false"})
  void futuresChangeResultsInPython2(String release, boolean fork) throws IOException {
    Project project =
        project(release).set("fork", fork).set("futureFlags", "division").set("threads", 1);
    project.write(
        "a.txt",
        """
        >>> print 7 / 2, 'é',
        3.5 é
        >>> a = 1
        ... b = 2
        >>> from __future__ import print_function, unicode_literals
        >>> print(repr('é'), 1, sep='-')
        u'\\xe9'-1
        >>> import __builtin__, string; __builtin__.mark = string.mark = 1
        >>> exit()
        >>> import __builtin__, string; print repr('x'), hasattr(__builtin__, 'mark'), hasattr(string, 'mark')
        'x' False False
        """);
    assertThat(project.verify().statuses("a.txt")).as(project.log()).isEqualTo("PFPPPPP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.7", "3.6", "3.13", "pypy3", "jython-embedded"})
  void sessionsCanShareAWorker(String release) throws IOException {
    Project project = project(release).set("isolation", "namespace").set("threads", 1);
    project
        .write("a.txt", ">>> import string; string.mark = mark = 1\n")
        .write("b.txt", ">>> import string; string.mark, 'mark' in dir()\n(1, False)\n")
        .write("m.py", MODULE.formatted("0.5"))
        .verify();
    assertThat(project.statuses("b.txt") + project.statuses("m.py"))
        .as(project.log())
        .isEqualTo("PP");
  }

  @Test
  void anEmbeddedSessionHasItsOwnClassesAndCanBeLost() throws IOException {
    Project project =
        project("jython-embedded").set("compile", true).set("threads", 1).set("timeout", 3);
    project.write(
        "C.java",
        "package shop; public class C { public static int n; public static int next() { return ++n; } }");
    String once =
        """
        >>> import math, os, shop; shop.C.next(), 'K' in os.environ, hasattr(math, 'mark')
        (1, False, False)
        >>> os.environ['K'] = math.mark = '1'; import java; java.lang.Integer.parseInt('x')
        Traceback (most recent call last):
        NumberFormatException: java.lang.NumberFormatException: For input string: "x"
        """;
    project
        .write("a.txt", once)
        .write("b.txt", once + ">>> while True: pass\n")
        .write("c.txt", once + ">>> import os; os._exit(0)\n")
        .verify();
    assertThat(project.statuses("a.txt") + project.statuses("b.txt") + project.statuses("c.txt"))
        .as(project.log())
        .isEqualTo("PPPPEPPE");
  }

  private Project project(String release) {
    return new Project(base)
        .set("python", release.endsWith("embedded") ? release : Interpreters.python(release));
  }
}
