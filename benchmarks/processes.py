#!/usr/bin/python3
"""Times whole processes beside the peers, with hyperfine.

Usage: processes.py CORPUS [--smoke] [--commands] [NAME=LAUNCHER...]

NAME=LAUNCHER times another build too, such as a standalone one or an earlier release.
--commands times only fontmend's commands against one another.
"""

import json
import os
import shlex
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / ".ci/checks"))
from support import from_conda

FONTMEND = HERE.parent / "fontmend"
EDIT = "usWeightClass=433"
SMOKE = "--smoke" in sys.argv
BUILDS = {"fontmend": FONTMEND} | dict(word.split("=", 1) for word in sys.argv[2:] if "=" in word)


def compare(work, title, runs, commands):
    """Prints each median, and its ratio to the first. The commands take turns, since the machine's speed drifts."""
    lines = [shlex.join(map(str, command)) for command in commands.values()]
    prepare = shlex.join(["sh", "-c", f"rm -rf {shlex.quote(str(work / 'out'))}; sync"])
    times = [[] for _ in lines]
    for turn in range(1 if SMOKE else runs):
        options = ["--runs", "1", "--warmup", "0" if turn or SMOKE else "1"]
        subprocess.run(
            ["hyperfine", "-N", *options, "--prepare", prepare, "--export-json", work / "times.json", *lines],
            check=True,
            capture_output=True,
        )
        for pool, result in zip(times, json.loads((work / "times.json").read_text())["results"]):
            pool += result["times"]
    medians = list(map(statistics.median, times))
    print(title)
    for name, median in zip(commands, medians):
        print(f"  {name:<22} {1000 * median:8.0f} ms {median / medians[0]:7.2f}x", flush=True)


def peak_memory(name, command, **environment):
    process = subprocess.Popen(
        command, env=os.environ | environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{name} failed")
    print(f"  {name:<22} {usage.ru_maxrss / 1024:8.0f} MB at the peak")


def large_font(source, target):
    """A 200 MB font, made by another process so that this one stays small: a child starts at its parent's peak."""
    script = """import sys, os
from fontTools.ttLib import TTFont, newTable
font = TTFont(sys.argv[1])
font["Bulk"] = newTable("Bulk")
font["Bulk"].data = os.urandom(200 * 2**20 - os.path.getsize(sys.argv[1]))
font.save(sys.argv[2])"""
    subprocess.run([sys.executable, "-c", script, source, target], check=True)


def main(corpus, work):
    out = work / "out"
    (work / "Empty.java").write_text("class Empty { public static void main(String[] args) {} }")
    subprocess.run(["javac", work / "Empty.java"], check=True)

    def ours(source, launcher=FONTMEND):
        return [launcher, "set", source, EDIT, "-d", out, "-q"]

    def builds(source):
        return {name: ours(source, launcher) for name, launcher in BUILDS.items()}

    pythons = {
        "Debian's fontTools": sys.executable,
        "fontTools 4.67": from_conda("fonttools=4.67 brotli-python") / "bin/python",
    }

    def fonttools(source):
        return {name: [python, HERE / "peer_fonttools.py", out, source] for name, python in pythons.items()}

    def commands(source, title, runs, words):
        """Every build's commands take turns in one run, so that builds can be compared too."""
        lines = {}
        for name, launcher in BUILDS.items():
            for word, arguments in words.items():
                lines[f"{name} {word}"] = [launcher, *arguments[:1], source, *arguments[1:], "-d", out, "-q"]
            # Findings are exit 1, which hyperfine would take for a failure.
            lines[f"{name} check"] = ["sh", "-c", '"$0" check "$1"; [ $? -le 1 ]', launcher, source]
        compare(work, title, runs, lines)

    def others(source):
        return {
            **fonttools(source),
            "Font::TTF": ["perl", HERE / "peer_font_ttf.pl", out, source],
            "cp": ["cp", "-r", source, out],
        }

    font, singles, noto = (
        next(corpus.rglob("DejaVuSans.ttf")),
        corpus / "single",
        next(corpus.rglob("NotoSansCJK-Regular.ttc")),
    )
    plain = {"set": ["set", EDIT]}
    commands(font, f"Commands on {font.name}", 40, plain | {"family=": ["set", "family=Other"]})
    commands(singles, "Commands on all single fonts", 10, plain | {"upgrade": ["upgrade"], "fix": ["fix"]})
    if "--commands" in sys.argv:
        compare(work, noto.name, 40, builds(noto))
        return
    compare(work, font.name, 60, {**builds(font), **others(font), "empty JVM": ["java", "-cp", work, "Empty"]})
    compare(work, "All single fonts", 10, {**builds(singles), **others(singles)})
    compare(work, noto.name, 10, {**builds(noto), **fonttools(noto)})
    for tool, command in {"fontmend": ours(noto), **fonttools(noto)}.items():
        peak_memory(tool, command)
    for name, runs in (("DejaVuSans.woff", 30), ("DejaVuSans.woff2", 5)):
        web = next(corpus.rglob(name))
        tools = {"fontmend": ours(web), **fonttools(web)}
        compare(work, name, runs, tools)
        for tool, command in tools.items():
            subprocess.run(command, check=True, capture_output=True)
            print(f"  {tool:<22} {(out / name).stat().st_size:8} bytes")

    for copy in range(1 if SMOKE else 10):
        shutil.copytree(singles, work / "many" / str(copy))
    compare(work, "Ten times the fonts", 5, {"once": ours(singles), "ten times": ours(work / "many")})
    peak_memory("once", ours(singles))
    peak_memory("ten times", ours(work / "many"))
    print("A 200 MB font")
    large_font(font, work / "Large.ttf")
    peak_memory("in a heap of 232 MB", ours(work / "Large.ttf"), FONTMEND_JAVA_OPTS="-Xmx232m")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]).resolve(), Path(temporary))
