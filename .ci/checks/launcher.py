#!/usr/bin/python3
"""The launcher in the settings that users have, and the standalone archive.

Usage: launcher.py   after `mvn -Pstandalone package`
"""

import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

from fontTools.ttLib import TTFont, newTable

from support import ROOT, VERSION, Tally, faces, run

FONT = ROOT / "examples/Legacy.ttf"
WEIGHT = f"{faces(FONT)[0]['OS/2'].usWeightClass}\n"
OPTION_VARIABLES = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "FONTMEND_JAVA_OPTS")


def unpack(archive, folder):
    with tarfile.open(archive) as tar:
        tar.extractall(folder)
    return folder / f"fontmend-{VERSION}"


def weight(home, **environment):
    return run(home / "bin/fontmend", "get", "usWeightClass", FONT, env=os.environ | environment)


def expect_works(tally, claim, result):
    works = (result.returncode, result.stdout) == (0, WEIGHT)
    tally.expect(claim, works, "" if works else result.stdout + result.stderr)


def expect_no_start(tally, claim, result):
    said = (result.returncode, result.stdout, "did not start" in result.stderr)
    tally.expect(f"{claim} is exit 3, with the cause on standard error", said == (3, "", True), said)


def check_options(tally, home, work):
    for variable in OPTION_VARIABLES:
        for options in ("-XX:+UseSerialGC", "-XX:+UseParallelGC -Xmx32m"):
            expect_works(tally, f"{variable}={options}", weight(home, **{variable: options}))
        expect_no_start(tally, f"an absurd heap in {variable}", weight(home, **{variable: "-Xmx1k"}))
    expect_works(tally, "a heap of 32 MB", weight(home, FONTMEND_JAVA_OPTS="-Xmx32m"))
    # A folder gets other options than one font does.
    for options in ("", "-XX:+UseG1GC", "-XX:+UseParallelGC", "-Xmx32m", "-Xmn64m", "-XX:MaxRAM=64m"):
        folder = run(home / "bin/fontmend", "check", FONT.parent, env=os.environ | {"JAVA_TOOL_OPTIONS": options})
        works = folder.returncode == 0 and " 0 errors" in folder.stdout + folder.stderr
        tally.expect(f"a folder with options '{options}'", works, folder.stderr)
    (work / "options").write_text("-XX:+UseSerialGC\n")
    expect_works(tally, "a collector in a file of options", weight(home, JDK_JAVA_OPTIONS=f"@{work / 'options'}"))
    # No machine has pages of this size, so Java warns.
    (work / "options").write_text("-XX:+UseLargePages -XX:LargePageSizeInBytes=512g\n")
    expect_works(
        tally, "Java's warnings stay out of the results", weight(home, JDK_JAVA_OPTIONS=f"@{work / 'options'}")
    )
    expect_works(tally, "no shared classes", weight(home, JAVA_TOOL_OPTIONS="-Xshare:off"))
    flags = weight(home, JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=3 -XX:+PrintCommandLineFlags")
    tally.expect("the user's value wins over ours", "TieredStopAtLevel=3" in flags.stdout + flags.stderr)
    expect_no_start(tally, "a misspelt option", weight(home, FONTMEND_JAVA_OPTS="-XX:+NoSuchOption"))
    expect_works(tally, "no options again", weight(home))
    limited = run("sh", "-c", 'ulimit -v 100000; exec "$0" --version', home / "bin/fontmend")
    expect_no_start(tally, "too little address space", limited)


def check_large_font(tally, home, work):
    font = TTFont(FONT)
    font["Bulk"] = newTable("Bulk")
    font["Bulk"].data = bytes(48 << 20)
    font.save(work / "Large.ttf")
    environment = os.environ | {"FONTMEND_JAVA_OPTS": "-Xmx64m"}
    result = run(home / "bin/fontmend", "get", "usWeightClass", work / "Large.ttf", env=environment)
    expect_works(tally, "a font of 48 MB in a heap of 64 MB", result)


def check_caches(tally, archive, work):
    def archives():
        return {path: path.stat().st_mtime_ns for path in (work / "cache/fontmend").glob("*/classes.jsa")}

    first, second = unpack(archive, work / "first"), unpack(archive, work / "second")
    (work / "other/bin").mkdir(parents=True)
    (work / "other/bin/java").write_text(f'#!/bin/sh\nexec {shutil.which("java")} "$@"\n')
    (work / "other/bin/java").chmod(0o755)
    starts = (lambda: weight(first), lambda: weight(second), lambda: weight(first, JAVA_HOME=str(work / "other")))
    for start in starts:
        start()
    made = archives()
    worked = [start().stdout for start in starts] == [WEIGHT] * 3
    tally.expect("two installs and two Javas keep an archive each", worked and len(made) == 3 and archives() == made)
    shutil.rmtree(second)
    os.utime(first / "lib/fontmend.jar")
    weight(first)
    tally.expect("those of a deleted install and of an older jar are cleared", len(archives()) == 1)
    loaded = weight(first, FONTMEND_JAVA_OPTS="-Xlog:class+load").stdout
    tally.expect("the archive is used", "dev.fontmend.cli.Main source: shared objects file" in loaded)
    expect_works(tally, "no cache can be written", weight(first, XDG_CACHE_HOME="/proc/none"))
    return first


def check_woff2(tally, home, work, claim="WOFF2 needs no temporary folder", **environment):
    output = work / "packed.woff2"
    output.unlink(missing_ok=True)
    environment = os.environ | {"FONTMEND_JAVA_OPTS": "-Djava.io.tmpdir=/proc/none"} | environment
    result = run(home / "bin/fontmend", "convert", FONT, "-o", output, env=environment)
    packed = result.returncode == 0 and TTFont(output).flavor == "woff2"
    tally.expect(claim, packed, "" if packed else result.stderr)


def check_standalone(tally, work):
    archive = next(ROOT.glob("cli/target/fontmend-*-standalone-*.tar.gz"))
    home = Path(shutil.copytree(unpack(archive, work / "unpacked"), work / "moved here", copy_function=shutil.copy))
    shutil.rmtree(work / "unpacked")
    subprocess.run(["chmod", "-R", "a-w", home], check=True)
    files = sorted(home.rglob("*"))
    bare = {"PATH": "/proc/none", "JAVA_HOME": "/proc/none", "XDG_CACHE_HOME": str(work / "unused")}
    expect_works(
        tally, f"the standalone archive of {archive.stat().st_size >> 20} MB, moved, with no Java", weight(home, **bare)
    )
    loaded = weight(home, FONTMEND_JAVA_OPTS="-Xlog:class+load", **bare).stdout
    tally.expect("its classes are archived already", "dev.fontmend.cli.Main source: shared objects file" in loaded)
    check_woff2(tally, home, work, **bare)
    font = TTFont(FONT)
    for text, *key in (("明朝", 1, 1, 11), ("Шрифт", 1, 7, 32), ("宋体", 3, 3, 0x804)):
        font["name"].setName(text, 1, *key)
    font.save(work / "old.ttf")
    (work / "patch.ttx").write_text('<ttFont><OS_2><usWeightClass value="350"/></OS_2></ttFont>')
    for words in (
        ("show",),
        ("show", "--csv"),
        ("check", "--json"),
        ("report", "-o", "-"),
        ("apply", work / "patch.ttx", "--dry-run"),
    ):
        ours = run(home / "bin/fontmend", *words, work / "old.ttf", env=os.environ | bare)
        usual = run(ROOT / "fontmend", *words, work / "old.ttf")
        same = ours.stdout and (ours.returncode, ours.stdout) == (usual.returncode, usual.stdout)
        tally.expect(
            f"{words[0]} says there what it says on a whole JDK, old encodings included",
            same,
            ours.stderr[-300:] * (not same),
        )
    check_options(tally, home, work)
    check_large_font(tally, home, work)
    tally.expect("it writes nothing of its own", sorted(home.rglob("*")) == files and not (work / "unused").exists())
    tally.expect(
        "it has the licences", {"Brotli-LICENSE", "LICENSE.txt", "NOTICE"} <= set(os.listdir(home / "licenses"))
    )
    subprocess.run(["chmod", "-R", "u+w", home], check=True)
    next(home.glob("runtime/lib/libbrotli.*")).rename(home / "runtime/lib/brotli.dll")
    check_woff2(tally, home, work, "Brotli is found under its Windows name, as Git Bash needs", **bare)


def main(work):
    tally = Tally()
    os.environ["XDG_CACHE_HOME"] = str(work / "cache")
    home = check_caches(tally, ROOT / f"cli/target/fontmend-{VERSION}.tar.gz", work)
    check_options(tally, home, work)
    check_large_font(tally, home, work)
    check_woff2(tally, home, work)
    check_woff2(tally, home, work, "as under Git Bash", MSYSTEM="MINGW64", XDG_CACHE_HOME=str(work / "git"))
    tally.expect("which keeps only Brotli", os.listdir(work / "git/fontmend") == ["libbrotli.so"])
    check_standalone(tally, work)
    tally.finish()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
