#!/usr/bin/python3
"""Runs fontmend.cmd under Wine with a Windows JDK, and compares what it prints and writes with Linux.

Usage: windows.py CORPUS FAMILIES   after `mvn -Pstandalone package`
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections import namedtuple
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from fontTools.ttLib import TTFont

from support import JAR, LAUNCHER, ROOT, VERSION, Tally, from_conda, run

Result = namedtuple("Result", "code out err")
JDK = "openjdk=17.0.18"
# Each line runs on both systems, in the folder that the earlier ones left.
COMMANDS = (
    "show fonts --json",
    "upgrade Legacy.ttf -o Modern.ttf",
    'set fonts "family=Café Sans" lineSpacing=1.2 --across-family -d "out (new)" --name {name.6}',
    "apply names.yaml fonts -i",
    "check fonts --strict --json",
    "fix fonts -d mended",
    "convert fonts --to woff2 -d web --brotli-quality 5",
    "convert Modern.ttf -o Modern.woff2",
    "convert Modern.woff2 -o Unpacked.ttf",
    "collect fonts -o Both.ttc",
    "diff Legacy.ttf Modern.ttf --yaml",
    "css web --fallback arial -o site/fonts.css",
    "set - usWeightClass=500 -o - < Legacy.ttf > Piped.ttf",
    "set Legacy.ttf usWeightClass=heavy! --dry-run",
    "show Missing.ttf",
)


class Windows:
    """A Wine prefix of its own, whose drive Z: is the root of this machine."""

    def __init__(self, work):
        self.work, self.jdk = work, from_conda(JDK, "win-64") / "Library/lib/jvm"
        # Each Windows process would look through all of this machine's fonts.
        (work / "fonts.conf").write_text("<fontconfig/>")
        self.environment = {"PATH": os.environ["PATH"], "HOME": str(work), "WINEPREFIX": str(work / "wine")}
        self.environment |= {"LANG": "C.UTF-8", "WINEDEBUG": "-all", "FONTCONFIG_FILE": str(work / "fonts.conf")}
        self.environment["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe="

    def stop(self):
        subprocess.run(["wineserver", "-k"], env=self.environment)
        subprocess.run(["wineserver", "-w"], env=self.environment)

    def run_each(self, home, folder, cases):
        """Runs each (arguments, variables) as a batch file, all in one session, since Wine is slow to start."""
        scripts = Path(tempfile.mkdtemp(dir=self.work))
        whole = []
        for number, (line, variables) in enumerate(cases):
            settings = [f"set {name}={value}" for name, value in ({"JAVA_HOME": spelt(self.jdk)} | variables).items()]
            write_batch(scripts / f"{number}.cmd", *settings, f'"{spelt(home)}\\bin\\fontmend.cmd" {line}')
            stem = spelt(scripts / str(number))
            # Wine's `call` would turn every failure into the exit code 1.
            whole += [f"cmd /c {stem}.cmd > {stem}.out 2> {stem}.err", f"echo %ERRORLEVEL% > {stem}.code"]
        write_batch(scripts / "all.cmd", *whole)
        nothing = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.run(
            ["wine", "cmd", "/c", spelt(scripts / "all.cmd")], cwd=folder, env=self.environment, timeout=900, **nothing
        )

        def read(name):
            return (scripts / name).read_text(errors="replace")

        return [Result(int(read(f"{n}.code")), read(f"{n}.out"), read(f"{n}.err")) for n in range(len(cases))]


def write_batch(path, *lines):
    path.write_text("".join(f"{line}\r\n" for line in ("@echo off", *lines)), encoding="cp437")


def spelt(path):
    return "Z:" + str(path).replace("/", "\\")


def install(work):
    with tarfile.open(ROOT / f"cli/target/fontmend-{VERSION}.tar.gz") as archive:
        archive.extractall(work / "Program Files (x86)")
    return work / f"Program Files (x86)/fontmend-{VERSION}"


def project(folder, corpus):
    (folder / "fonts/明朝 ü").mkdir(parents=True)
    shutil.copy(next(corpus.rglob("LiberationMono-Regular.ttf")), folder / "fonts/Régulier.ttf")
    shutil.copy(next(corpus.rglob("NimbusSansNarrow-Regular.otf")), folder / "fonts/明朝 ü/Шрифт.otf")
    for name in ("Legacy.ttf", "release.yaml"):
        shutil.copy(ROOT / "examples" / name, folder)
    (folder / "names.yaml").write_bytes("name.9: 山田 太郎\r\n".encode())
    return folder


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def check_commands(tally, windows, home, corpus, work):
    # Under Wine 8, Java crashes when it makes a temporary file. Brotli is put where the first run would keep it.
    cache = work / "AppData/fontmend"
    cache.mkdir(parents=True)
    (cache / "brotli.dll").write_bytes(zipfile.ZipFile(JAR).read("lib/windows-x86_64/brotli.dll"))
    here, there = project(work / "linux/project", corpus), project(work / "windows/project", corpus)
    results = windows.run_each(home, there, [(line, {"LOCALAPPDATA": spelt(cache.parent)}) for line in COMMANDS])
    for line, wine in zip(COMMANDS, results):
        linux = run("sh", "-c", f'"$0" {line}', LAUNCHER, cwd=here, env=os.environ | {"LC_ALL": "C.UTF-8"})
        same = (wine.code, comparable(wine.out, line)) == (linux.returncode, comparable(linux.stdout, line))
        tally.expect(f"{line} prints what it does on Linux", same, "" if same else (wine, linux))
    codes = {result.code for result in results}
    tally.expect("those had each exit code", codes == {0, 1, 2, 3}, codes)
    ours, theirs = contents(here), contents(there)
    differing = sorted(name for name in ours | theirs if ours.get(name) != theirs.get(name))
    tally.expect(f"all {len(ours)} files have the same names and bytes", len(ours) > 15 and not differing, differing)
    return there


def comparable(text, line):
    """Paths have other separators, and the commands in messages other quotation marks."""
    if "--json" in line:
        text = json.dumps(
            [{key: value for key, value in item.items() if key != "message"} for item in json.loads(text or "[]")],
            ensure_ascii=False,
        )
    return re.sub(r"\\+", "/", text)


def check_java(tally, windows, home, folder):
    # Java warns that this young generation does not fit in the heap.
    options = "-XX:+UseParallelGC -Xshare:off -Xmx64m -Xms64m -Xmn128m"
    names = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "FONTMEND_JAVA_OPTS")
    works = {f"{name} picks a collector, and Java's log goes to standard error": {name: options} for name in names}
    works["Java is found on the PATH"] = {"JAVA_HOME": "", "PATH": spelt(windows.jdk / "bin"), names[0]: options}
    fails = {
        "a heap that is too small": {"_JAVA_OPTIONS": "-Xmx1k"},
        "an option that this Java lacks, as an old one lacks ours": {"FONTMEND_JAVA_OPTS": "-Xnovel"},
        "a missing Java": {"JAVA_HOME": "C:\\none"},
    }
    results = windows.run_each(home, folder, [("--version", each) for each in (works | fails).values()])
    for claim, result in zip(works | fails, results):
        if claim in works:
            holds = result[:2] == (0, f"fontmend {VERSION}\n") and "[warning]" in result.err
        else:
            claim += " is exit 3, with the cause on standard error"
            holds = result[:2] == (3, "") and "did not start" in result.err
        tally.expect(claim, holds, "" if holds else result)


def check_advice(tally, windows, home, folder):
    font = TTFont(ROOT / "examples/Legacy.ttf")
    font["OS/2"].usWinAscent = 100
    font.save(folder / "Tom's & more.ttf")
    check = ('check "Tom\'s & more.ttf" --only windows-clipping,line-metrics --strict', {})
    lost, found = windows.run_each(home, folder, [("set Any.ttf lineSpacing=120% --dry-run", {}), check])
    tally.expect("the message says that a batch file drops the % of 120%", "batch file" in lost.err, lost.err.strip())
    commands = re.findall(r"mend: .*?fontmend (.*)", found.out)
    *taken, after = windows.run_each(home, folder, [*((command, {}) for command in commands), check])
    mended = commands and [result.code for result in (found, *taken, after)] == [1] + [0] * len(taken) + [0]
    tally.expect(
        "the advice that is printed can be pasted into cmd", mended, commands if mended else (found, taken, after)
    )


def check_standalone(tally, windows, home, folder):
    """A whole JDK stands in for the trimmed one, which only a build on Windows makes."""
    shutil.copytree(windows.jdk, home / "runtime", copy_function=os.symlink)
    (home / "runtime/lib/brotli.dll").write_bytes(zipfile.ZipFile(JAR).read("lib/windows-x86_64/brotli.dll"))
    (home / "runtime/lib/fontmend.aot").touch()
    options = f"-Xshare:off -p {spelt(ROOT / 'cli/target/standalone/fontmend.jar')}"
    variables = {"JAVA_HOME": "", "FONTMEND_JAVA_OPTS": options}
    (result,) = windows.run_each(home, folder, [("convert Modern.ttf -o Again.woff2", variables)])
    same = result.code == 0 and (folder / "Again.woff2").read_bytes() == (folder / "Modern.woff2").read_bytes()
    tally.expect(
        "the standalone layout finds its Java and Brotli, and starts with -Xshare:off", same, "" if same else result
    )


def main(corpus, work):
    tally, home, windows = Tally(), install(work), Windows(work)
    try:
        (work / "wine").mkdir()
        subprocess.run(["wineserver", "-p"], env=windows.environment, check=True)
        subprocess.run(["wineboot"], env=windows.environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        (work / "other").mkdir()
        with ThreadPoolExecutor() as pool:
            others = pool.submit(
                lambda: [check(tally, windows, home, work / "other") for check in (check_java, check_advice)]
            )
            folder = check_commands(tally, windows, home, corpus, work)
            others.result()
        check_standalone(tally, windows, home, folder)
    finally:
        windows.stop()
    tally.finish()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]).resolve(), Path(temporary))
