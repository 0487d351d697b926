"""The documents that the benchmark runs on."""
from __future__ import annotations

import re
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

MANUAL_PAGES = """faq/programming howto/enum howto/regex howto/sorting howto/functional
    library/datetime library/enum library/fractions library/json library/re library/stdtypes
    library/string library/struct library/typing library/weakref library/configparser
    tutorial/datastructures tutorial/introduction""".split()


@dataclass(frozen=True)
class Workload:
    title: str
    # From the interpreter that will run them.
    files: Callable[[str], dict[str, str]]
    peers: tuple[str, ...] = ()
    # The manual's pages are not written to pass, under any tool.
    passes: bool = True
    maven_options: str = ""
    # A round takes minutes, so there are at most three.
    slow: bool = False
    # Its sources are compiled first.
    is_java: bool = False
    # For the plugin, as NAME=value.
    parameters: tuple[str, ...] = ()
    # An installed package, which is copied, and those of its packages that are checked.
    library: str = ""
    parts: tuple[str, ...] = ()
    # A Java library, whose sources and classes are unpacked.
    artifact: str = ""
    # The workload that is a tenth of this one.
    tenth: str = ""
    # An earlier release of the artifact, which is the previous API.
    previous: str = ""
    # What the peer with_preload names.
    preload: str = ""
    goal: str = "verify"


def manual(_: str) -> dict[str, str]:
    listed = subprocess.check_output(["dpkg", "-L", "python3.11-doc"], text=True).splitlines()
    sources = Path(next(path for path in listed if path.endswith("/_sources")))
    return {f"docs/{page.replace('/', '-')}.txt": (sources / f"{page}.rst.txt").read_text("utf-8")
            for page in MANUAL_PAGES}


def small(count: int) -> dict[str, str]:
    def document(number: int) -> str:
        return "".join(f"Step {i}.\n\n>>> {number} + {i}\n{number + i}\n\n" for i in range(10))

    return {f"docs/{number // 100}/page{number}.txt": document(number) for number in range(count)}


def computing(python: str) -> dict[str, str]:
    """A fixed amount of work that takes 0.13 s here, so that sharing a core shows."""
    timer = "print(min(__import__('timeit').repeat('sum(i * i for i in range(10**6))', number=1)))"
    million = float(subprocess.check_output([python, "-c", timer]))
    count = round(1_000_000 * 0.13 / million)
    text = f">>> sum(i * i for i in range({count}))\n{sum(i * i for i in range(count))}\n"
    return {f"docs/page{number}.txt": text for number in range(40)}


def jshell(_: str) -> dict[str, str]:
    def document(number: int) -> str:
        pairs = (f"jshell> int v{i} = {number + i}\nv{i} ==> {number + i}\n\n"
                 f"jshell> v{i} * 2\n$1 ==> {2 * (number + i)}\n\n" for i in range(10))
        return "```java\n" + "".join(pairs) + "```\n"

    return {f"docs/page{number}.md": document(number) for number in range(20)}


def java_sources(_: str) -> dict[str, str]:
    def source(number: int) -> str:
        methods = "".join(f"  /** Gives {i}. */\n  int m{i}() {{\n    return {i};\n  }}\n\n"
                          for i in range(40))
        return f"package p{number // 100};\n\nclass C{number} {{\n{methods}}}\n"

    return {f"src/main/java/p{n // 100}/C{n}.java": source(n) for n in range(5000)}


def javadoc(count: int, example: str) -> dict[str, str]:
    """Sources of five comments, each of which states three results."""
    def method(owner: str, i: int) -> str:
        results = "".join(example.format(f"{owner}.m{i}({x})", x + i) for x in range(3))
        return (f"  /**\n   * <pre>{{@code\n{results}   * }}</pre>\n   */\n"
                f"  public static int m{i}(int x) {{\n    return x + {i};\n  }}\n")

    def source(owner: str) -> str:
        methods = "\n".join(method(owner, i) for i in range(5))
        return f"package p;\n\npublic class {owner} {{\n{methods}}}\n"

    return {f"src/main/java/p/C{n}.java": source(f"C{n}") for n in range(count)}


def long_sketch(lines: int) -> dict[str, str]:
    code = "".join(f" * int total{i} = C.m({i}) + weights.get(...);\n" for i in range(lines))
    source = "public class C {\n  public static int m(int x) {\n    return x;\n  }\n}\n"
    comment = f"/**\n * <pre>{{@code\n{code} * }}</pre>\n */\n"
    return {"src/main/java/p/C.java": f"package p;\n{comment}{source}"}


def slips(_: str) -> dict[str, str]:
    """200 pages of five sketches, of which one has a slip in a name."""
    def page(number: int) -> str:
        return "".join(f"```java\nint total = new Cart().{name}(items.get({number}));\n```\n\n"
                       for name in ("price", "price", "pirce", "price", "price"))

    source = "package p;\npublic class Cart { public int price(String item) { return 1; } }\n"
    return {"src/main/java/p/Cart.java": source, **{f"docs/{n}.md": page(n) for n in range(200)}}


def count_examples(files: dict[str, str]) -> int:
    """What a tool must account for: stated results, sketches, prompts with more than a comment."""
    example = re.compile(r"(?m)^[ *]*(?:>>>|jshell>) +[^#\s]|; // => |(?:\{@code|```java)\n.*total")
    return sum(len(example.findall(text)) for text in files.values())


LISTING = "   * {}; // => {}\n"
TRANSCRIPT = "   * >>> {}\n   * {}\n"
SKETCH = "   * total += {} * weights.get({}) ...\n"
SKETCHES = Workload("200 Java files with 1,000 sketches, `listings=api`",
                    lambda _: javadoc(200, SKETCH), maven_options="-Xmx256m", is_java=True,
                    parameters=("listings=api",))
ALL_CHECKS = ("listings=api", "checks=all")
LONG_SKETCH = Workload("One sketch of 2,000 lines, `checks=all`", lambda _: long_sketch(2000),
                       maven_options="-Xmx256m", is_java=True, parameters=ALL_CHECKS)
NAMESPACE = "isolation=namespace"
NETWORKX = Workload("NetworkX's algorithms, classes and generators", lambda _: {},
                    ("pytest_on_modules", "with_preload"), preload="pandas,numpy",
                    parameters=("setup=import networkx as nx",),
                    library="networkx", parts=("algorithms", "classes", "generators"))
GUAVA = Workload("Guava's Javadoc, `listings=api`, `checks=all`", lambda _: {}, ("javac",),
                 passes=False, maven_options="-Xmx256m", parameters=ALL_CHECKS,
                 artifact="com.google.guava:guava:33.4.8-jre")
SYMPY = Workload("SymPy's combinatorics, geometry, ntheory and sets", lambda _: {},
                 ("pytest_on_modules",), passes=False, library="sympy",
                 parts=("combinatorics", "geometry", "ntheory", "sets"))

WORKLOADS = {
    "networkx": NETWORKX,
    "networkx-pytest": replace(NETWORKX, title=f"{NETWORKX.title}, `settingsFrom=pytest`",
                               peers=("pytest_on_modules",),
                               parameters=("settingsFrom=pytest",)),
    "sympy": SYMPY,
    "sympy-preload": replace(SYMPY, title=f"{SYMPY.title}, with the `preload` that the log names",
                             parameters=("preload=sympy.physics.units,sympy.tensor.tensor",)),
    "manual": Workload("18 pages of CPython's manual", manual,
                       ("pytest", "doctest", "forked_doctest"), passes=False),
    "small": Workload("1,000 documents of 10 examples", lambda _: small(1000),
                      ("pytest", "doctest", "forked_doctest", "bare_forks")),
    "computing": Workload("40 documents that each compute for 0.13 s", computing,
                          ("pytest", "xdist")),
    "jshell": Workload("20 jshell documents of 20 snippets", jshell, ("jshell",), slow=True),
    "many": Workload("10,000 documents of 10 examples", lambda _: small(10000),
                     maven_options="-Xmx256m", slow=True, tenth="small"),
    "java": Workload("5,000 Java files with no transcript", java_sources),
    "listings": Workload("200 Java files that state 3,000 results",
                         lambda _: javadoc(200, LISTING), ("javac_and_java",),
                         maven_options="-Xmx256m", is_java=True, parameters=("listings=results",)),
    "many-listings": Workload("2,000 Java files that state 30,000 results",
                              lambda _: javadoc(2000, LISTING), maven_options="-Xmx256m", slow=True,
                              is_java=True, parameters=("listings=results",), tenth="listings"),
    "guava": GUAVA,
    "guava-previous": replace(GUAVA, title="The same, with Guava 27 as the previous API",
                              peers=("without_it",), previous="com.google.guava:guava:27.0-jre"),
    "fix": Workload("`fix` on 1,000 sketches with 200 findings", slips, ("verify",), passes=False,
                    is_java=True, parameters=ALL_CHECKS, goal="fix"),
    "sketches": SKETCHES,
    "many-sketches": replace(SKETCHES, title="2,000 Java files with 10,000 sketches", slow=True,
                             files=lambda _: javadoc(2000, SKETCH), tenth="sketches"),
    "long-sketch": LONG_SKETCH,
    "longer-sketch": replace(LONG_SKETCH, title="One sketch of 20,000 lines, `checks=all`",
                             files=lambda _: long_sketch(20000), tenth="long-sketch"),
    "transcripts": Workload("200 Java files with 3,000 `>>>` examples",
                            lambda _: javadoc(200, TRANSCRIPT), ("javac_and_java",), is_java=True),
}
WORKLOADS.update({
    name + "-namespace": replace(each, title=f"{each.title}, `{NAMESPACE}`", peers=each.peers[:1],
                                 parameters=(*each.parameters, NAMESPACE))
    for name, each in WORKLOADS.items() if name in ("networkx", "sympy", "manual", "small")})
