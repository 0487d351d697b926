"""A published Java library as a project, and its Javadoc's blocks as files that javac takes."""
from __future__ import annotations

import html
import re
import subprocess
import zipfile
from pathlib import Path

BLOCK = re.compile(r"\{@snippet[^:]*:(.*?)\* \}\s*\*(?:\n|/| @)"
                   r"|<pre>\s*(?:\{@code(.*?)\}\s*|(.*?))</pre>", re.DOTALL)
HEADER = re.compile(r"(?m)^(?:package|import) .*;")
WRAPPERS = ("class {0} {{ void m() throws Exception {{\n{1}\n}} }}", "class {0} {{\n{1}\n}}")
JAVAC = ["javac", "-proc:none", "-Xmaxerrs", "100000", "-cp", "target/classes", "-d", "peer"]


def fetch(artifact: str, folder: Path) -> Path:
    """Gives its jar, in a folder that has no other."""
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["mvn", "-B", "-q", "org.apache.maven.plugins:maven-dependency-plugin:copy",
                    f"-Dartifact={artifact}", "-DoutputDirectory=."],
                   cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return next(folder.glob("*.jar"))


def unpack(artifact: str, folder: Path) -> None:
    for suffix, place in ("", "target/classes"), (":jar:sources", "src/main/java"):
        jar = fetch(artifact + suffix, folder)
        with zipfile.ZipFile(jar) as archive:
            archive.extractall(folder / place)
        jar.unlink()


def wrap_blocks(folder: Path) -> tuple[int, list[str]]:
    """How many blocks there are, and a file for each that parses as statements or as members."""
    blocks: dict[str, tuple[str, str]] = {}
    for source in sorted(folder.glob("src/main/java/**/*.java")):
        text = source.read_text("utf-8")
        header = "".join(HEADER.findall(text)) + "import java.util.*;\n"
        for snippet, verbatim, escaped in BLOCK.findall(text):
            code = re.sub(r"(?m)^ *\*", "", snippet or verbatim or html.unescape(escaped))
            blocks[f"B{len(blocks)}"] = header, code
    left = set(blocks)
    for wrapper in WRAPPERS:
        for name in left:
            header, code = blocks[name]
            (folder / f"{name}.java").write_text(header + wrapper.format(name, code), "utf-8")
        parsing = subprocess.run(
            [*JAVAC, "-XDshould-stop.ifError=PARSE", "-XDshould-stop.ifNoError=PARSE",
             *(f"{name}.java" for name in left)], cwd=folder, capture_output=True, text=True)
        left = set(re.findall(r"(?m)^(B\d+)\.java:\d+: error", parsing.stderr))
    return len(blocks), [f"{name}.java" for name in blocks if name not in left]
