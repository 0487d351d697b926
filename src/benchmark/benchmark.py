#!/usr/bin/env python3
"""Times the installed plugin against its peers, in turns, and prints medians as a table.

From the project's root, after `mvn install -DskipTests`. See docs/performance.md.
"""
from __future__ import annotations

import argparse
import json
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import xml.etree.ElementTree as ElementTree
from pathlib import Path
from typing import Callable

import published
from workloads import WORKLOADS, Workload, count_examples

POM = """<project><modelVersion>4.0.0</modelVersion>
<groupId>benchmark</groupId><artifactId>benchmark</artifactId><version>1</version></project>
"""
# `python -m doctest` stops at the first file that fails; this is its loop without the stop.
DOCTEST = """import doctest, sys
print("attempted", sum(doctest.testfile(f, module_relative=False).attempted for f in sys.argv[1:]))
"""
CALL_AND_RESULT = re.compile(r"(C\d+\.m.*\))(?:; // => |\s+\* )(\d+)")
# The examples that doctest's own parser sees in the docstrings under some directories.
COUNT = """import ast, doctest, pathlib, sys
files = [f for d in sys.argv[1:] for f in pathlib.Path(d).rglob("*.py") if "tests" not in f.parts]
kinds = ast.Module, ast.ClassDef, ast.FunctionDef
nodes = [n for f in files for n in ast.walk(ast.parse(f.read_bytes())) if isinstance(n, kinds)]
print(sum(len(doctest.DocTestParser().get_examples(ast.get_docstring(n) or "")) for n in nodes))
"""
# What a process for each document costs at least: one warm interpreter for each core forks them.
FORKS = """import os, sys
{imports}
def fork(work):
    pid = os.fork()
    if not pid:
        work()
        sys.stdout.flush()
        os._exit(0)
    return pid
def share(first):
    for f in sys.argv[1:][first::os.cpu_count()]:
        os.waitpid(fork(lambda: {work}), 0)
for pid in [fork(lambda: share(first)) for first in range(os.cpu_count())]:
    os.waitpid(pid, 0)
"""


def version() -> str | None:
    return ElementTree.parse("pom.xml").getroot().findtext("{*}version")


class Contest:
    """One workload in a directory. Each method runs a tool, checks its work, and gives seconds."""

    def __init__(self, workload: Workload, folder: Path, python: str) -> None:
        self.workload, self.folder, self.python = workload, folder, python
        self.files = workload.files(python)
        self.examples = count_examples(self.files)
        self.write({"pom.xml": POM, **self.files})
        if workload.is_java:
            sources = [name for name in self.files if name.endswith(".java")]
            self.run(["javac", "-d", "target/classes", *sources])
        self.previous = []
        if workload.previous:
            jar = published.fetch(workload.previous, folder / "previous")
            self.previous = [f"-Ddoctest.previousClasses={jar}"]
        if workload.artifact:
            published.unpack(workload.artifact, folder)
            self.examples, self.blocks = published.wrap_blocks(folder)
        self.parts = [f"{workload.library}/{part}" for part in workload.parts]
        if workload.library:
            where = f"import {workload.library} as it; print(it.__path__[0])"
            shutil.copytree(self.run([python, "-c", where])[1].strip(), folder / workload.library)
            self.examples = int(self.run([python, "-c", COUNT, *self.parts])[1].split()[-1])

    def write(self, files: dict[str, str]) -> None:
        for name, text in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_text(text, "utf-8")

    def run(self, command: list[str], typed: str = "", **variables: str) -> tuple[float, str]:
        started = time.perf_counter()
        done = subprocess.run(
            command, cwd=self.folder, input=typed, env={**os.environ, **variables},
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace")
        seconds = time.perf_counter() - started
        self.require(done.returncode == 0 or not self.workload.passes, command[0], done.stdout)
        return seconds, done.stdout

    def require(self, did_the_work: bool, tool: str, log: str) -> None:
        if not did_the_work:
            sys.exit(f"{log[-3000:]}\n{tool} did not do the work of: {self.workload.title}")

    def is_all(self, examples: int) -> bool:
        """Tools differ a little on real documents, where examples are skipped or computed."""
        is_exact = self.workload.passes and not self.parts
        return abs(examples - self.examples) <= (0 if is_exact else self.examples // 25)

    def maven(self, *options: str, goal: str = "verify") -> tuple[float, str]:
        task = f"io.github.doctestmaven:doctest-maven-plugin:{version()}:{goal}"
        return self.run(["mvn", "-B", "-o", task, f"-Ddoctest.python={self.python}", *options],
                        MAVEN_OPTS=self.workload.maven_options)

    def plugin(self) -> float:
        return self.fix() if self.workload.goal == "fix" else self.verify(*self.previous)

    def verify(self, *options: str) -> float:
        return self.checked(
            lambda given: self.maven(*("-Ddoctest." + each for each in given), *options))

    def without_it(self) -> float:
        return self.verify()

    def with_preload(self) -> float:
        return self.verify(f"-Ddoctest.preload={self.workload.preload}")

    def fix(self) -> float:
        options = ("-Ddoctest." + each for each in self.workload.parameters)
        seconds, log = self.maven(*options, goal="fix")
        self.require("Mended 200 findings" in log, "fix", log)
        self.write({name: text for name, text in self.files.items() if name.endswith(".md")})
        return seconds

    def jar(self) -> float:
        jar = Path(f"target/doctest-maven-plugin-{version()}-standalone.jar").resolve()
        command = ["java", "-jar", str(jar), "verify", f"--python={self.python}"]
        return self.checked(lambda given: self.run(command + ["--" + each for each in given]))

    def checked(self, verify: Callable[[list[str]], tuple[float, str]]) -> float:
        shutil.rmtree(self.folder / "target/doctest-reports", ignore_errors=True)
        parameters = list(self.workload.parameters)
        if self.parts:
            includes = ",".join(part + "/**/*.py" for part in self.parts)
            parameters += ["includes=" + includes, "excludes=**/tests/**", "options=ELLIPSIS"]
        seconds, log = verify(parameters)
        report = json.loads((self.folder / "target/doctest-reports/report.json").read_bytes())
        self.require(self.is_all(len(report["examples"])), "the plugin", log)
        return seconds

    def skipped(self) -> float:
        seconds, log = self.maven("-Ddoctest.skip")
        self.require("BUILD SUCCESS" in log, "Maven", log)
        return seconds

    def doctest(self) -> float:
        seconds, log = self.run([self.python, "-c", DOCTEST, *self.files])
        self.require(self.is_all(int(re.findall(r"attempted (\d+)", log)[-1])), "doctest", log)
        return seconds

    def forked_doctest(self) -> float:
        # One write, so that the lines of two processes do not mix.
        work = 'os.write(1, b"attempted %d\\n" % doctest.testfile(f, module_relative=False)[1])'
        script = FORKS.format(imports="import doctest", work=work)
        seconds, log = self.run([self.python, "-c", script, *self.files])
        attempted = sum(map(int, re.findall(r"attempted (\d+)", log)))
        self.require(self.is_all(attempted), "doctest", log)
        return seconds

    def bare_forks(self) -> float:
        script = FORKS.format(imports="", work='os.write(1, b".")')
        seconds, log = self.run([self.python, "-c", script, *self.files])
        self.require(len(log) == len(self.files), "fork", log)
        return seconds

    def pytest(self, *options: str) -> float:
        command = [self.python, "-m", "pytest", "-q", "-p", "no:cacheprovider", "docs",
                   "--doctest-glob=*.txt", "--doctest-continue-on-failure", *options]
        # Other plugins that happen to be installed would slow pytest down.
        seconds, log = self.run(command, PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
        ran = sum(map(int, re.findall(r"(\d+) (?:passed|failed)", log.splitlines()[-1])))
        self.require(ran == len(self.files), "pytest", log)
        return seconds

    def pytest_on_modules(self) -> float:
        command = [self.python, "-m", "pytest", "-q", "-p", "no:cacheprovider", "--doctest-modules",
                   "--doctest-continue-on-failure", "--ignore-glob=*/tests/*", *self.parts]
        seconds, log = self.run(command, PYTEST_DISABLE_PLUGIN_AUTOLOAD="1")
        passed = sum(map(int, re.findall(r"(\d+) passed", log.splitlines()[-1])))
        self.require(passed > self.examples // 20, "pytest", log)
        return seconds

    def xdist(self) -> float:
        return self.pytest("-p", "xdist.plugin", "-n", str(os.cpu_count()))

    def jshell(self) -> float:
        total = 0.0
        for text in self.files.values():
            snippets = re.findall(r"(?m)^jshell> (.*\n)", text)
            command = ["jshell", f"-J-Djava.util.prefs.userRoot={self.folder}"]
            seconds, log = self.run(command, "".join(snippets) + "/exit\n")
            self.require(log.count(" ==> ") == len(snippets), "jshell", log)
            total += seconds
        return total

    def javac(self) -> float:
        """One run that resolves the names in all blocks that parse, whatever errors it meets."""
        seconds, log = self.run([*published.JAVAC, "-XDshould-stop.ifError=FLOW", *self.blocks])
        self.require("cannot find symbol" in log and "has crashed" not in log, "javac", log)
        return seconds

    def javac_and_java(self) -> float:
        """The same expressions in one program, with a class for each file."""
        classes = "".join(
            f"class T{number} {{ static void run() {{\n"
            + "".join(f"System.out.println({call} == {result});\n"
                      for call, result in CALL_AND_RESULT.findall(text))
            + "} }\n" for number, text in enumerate(self.files.values()))
        calls = "".join(f"T{number}.run();\n" for number in range(len(self.files)))
        main = f"class Main {{ public static void main(String[] args) {{\n{calls}}} }}\n"
        (self.folder / "Main.java").write_text(f"package p;\n{classes}{main}", "utf-8")
        compiling, _ = self.run(["javac", "-cp", "target/classes", "-d", "peer", "Main.java"])
        running, log = self.run(["java", "-cp", f"target/classes{os.pathsep}peer", "p.Main"])
        self.require(log.count("true") == self.examples, "java", log)
        return compiling + running


def measure(workload: Workload, python: str, rounds: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        contest = Contest(workload, Path(folder), python)
        is_python = any(peer.startswith("pytest") for peer in workload.peers)
        tools = ("plugin", "skipped", *["jar"] * is_python, *workload.peers)
        times: dict[str, list[float]] = {tool: [] for tool in tools}
        contest.skipped()  # Brings Maven and the plugin into the file cache.
        if workload.library:
            contest.pytest_on_modules()  # Writes the .pyc files, which both then read.
        for _ in range(min(rounds, 3) if workload.slow else rounds):
            for tool, seconds in times.items():
                seconds.append(getattr(contest, tool)())
    medians = {tool: statistics.median(seconds) for tool, seconds in times.items()}
    for peer in () if workload.library else set(medians) & {"verify", "without_it"}:
        medians[peer] -= medians["skipped"]  # These are runs of Maven too.
    return {**medians, "added": medians["plugin"] - medians["skipped"]}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workloads", nargs="*", help="some of: " + ", ".join(WORKLOADS))
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--python", default=shutil.which("python3", path=os.defpath),
                        help="an interpreter that has pytest and pytest-xdist")
    arguments = parser.parse_args()
    if set(arguments.workloads) - set(WORKLOADS):
        parser.error("the workloads are " + ", ".join(WORKLOADS))
    print("| Workload | Plugin adds | Whole `mvn` command | Against | Ratio | The jar |")
    print("|---|---|---|---|---|---|")
    results = {}
    for name in arguments.workloads or WORKLOADS:
        workload = WORKLOADS[name]
        times = results[name] = measure(workload, arguments.python, arguments.rounds)
        against = {peer.replace("_", " "): times[peer] for peer in workload.peers}
        if workload.tenth in results:
            against["a tenth of them"] = results[workload.tenth]["added"]
        if name == "java":
            against["an empty build"] = times["skipped"]
        cost = times["plugin" if workload.library else "added"]
        jar = times.get("jar")
        print(f"| {workload.title} | {times['added']:.2f} s | {times['plugin']:.2f} s |",
              "; ".join(f"{peer} {seconds:.2f} s" for peer, seconds in against.items()), "|",
              "; ".join(f"{cost / seconds:.2f}x" for seconds in against.values()), "|",
              f"{jar:.2f} s, {jar / times[workload.peers[0]]:.2f}x" if jar else "", "|", flush=True)


if __name__ == "__main__":
    main()
