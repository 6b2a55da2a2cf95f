#!/usr/bin/python3
"""Real faults while writing, damaged input, and odd surroundings. Usage: faults.py CORPUS"""

import os
import pty
import random
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support import JAR, LAUNCHER, ROOT, Tally, faces, fontmend, run

EDIT = "usWeightClass=433"
NOBODY = 65534


def only_copy(work, name, source):
    folder = work / name
    folder.mkdir()
    return Path(shutil.copy(source, folder / "font.ttf"))


def is_whole(font, source):
    return font.read_bytes() == source.read_bytes() and os.listdir(font.parent) == [font.name]


def check_refused_writes(tally, work, source):
    font = only_copy(work, "quota", source)
    limit = source.stat().st_size // 2
    result = run(
        LAUNCHER, "set", font, EDIT, "-i", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    )
    tally.expect(
        "a write that the kernel stops halfway",
        result.returncode == 3 and is_whole(font, source),
        result.stderr.strip(),
    )

    disk = work / "disk"
    disk.mkdir()
    if run("mount", "-t", "tmpfs", "-o", f"size={3 * limit}", "tmpfs", disk).returncode == 0:
        try:
            font = only_copy(disk, "full", source)
            result = run(LAUNCHER, "set", font, EDIT, "-i")
            tally.expect(
                "a full disk", result.returncode == 3 and "no space" in result.stderr and is_whole(font, source)
            )
        finally:
            run("umount", disk)
    else:
        print("skip a full disk: this user may not mount one")
    result = run(LAUNCHER, "set", source, EDIT, "-o", "/dev/full")
    tally.expect("a full device", result.returncode == 3 and "no space" in result.stderr)
    with open("/dev/full", "wb") as full:
        result = subprocess.run([LAUNCHER, "show", source], stdout=full, stderr=subprocess.DEVNULL)
    tally.expect("results that cannot be written are a failure", result.returncode == 3)

    font = only_copy(work, "read-only", source)
    font.parent.chmod(0o555)
    work.chmod(0o755)
    user = {"user": NOBODY} if os.geteuid() == 0 else {}
    result = run("java", "-jar", shutil.copy(JAR, work), "set", font, EDIT, "-i", cwd=work, **user)
    tally.expect(
        "a read-only folder", result.returncode == 3 and "permission denied" in result.stderr and is_whole(font, source)
    )
    font.parent.chmod(0o755)


def check_closed_pipe(tally, work, source):
    font = only_copy(work, "pipe", source)
    for arguments, code in ((["show", font], 0), (["set", font, EDIT, "-o", "-"], 3), (["set", font, EDIT, "-i"], 0)):
        reader, writer = os.pipe()
        os.close(reader)
        result = subprocess.run([LAUNCHER, *arguments], stdout=writer, stderr=subprocess.PIPE, text=True)
        os.close(writer)
        tally.expect(
            f"a closed pipe under {arguments[0]} {arguments[-1]}",
            result.returncode == code and "\tat " not in result.stderr,
        )
    tally.expect("the edit in place was finished all the same", faces(font)[0]["OS/2"].usWeightClass == 433)


def check_signals(tally, work, source, sign, count):
    """Each signal comes a random moment after the temporary file has appeared."""
    fontmend("set", source, EDIT, "-o", work / "done.ttc", "-q")
    whole = (source.read_bytes(), (work / "done.ttc").read_bytes())
    chance = random.Random(1)
    lost = littered = finished = 0
    for _ in range(count):
        font = only_copy(work, "signal", source)
        process = subprocess.Popen(
            [LAUNCHER, "set", font, EDIT, "-i", "-q"], preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        )
        while process.poll() is None and len(os.listdir(font.parent)) == 1:
            pass
        time.sleep(chance.random() ** 2 * 0.05)
        process.send_signal(sign)
        process.wait()
        lost += font.read_bytes() not in whole
        finished += font.read_bytes() == whole[1]
        littered += len(os.listdir(font.parent)) > 1
        shutil.rmtree(font.parent)
    detail = (
        f"{lost} lost, {finished} complete, {count - finished - lost} as they were, {littered} left a temporary file"
    )
    struck_while_writing = sign != signal.SIGKILL or littered > 0
    tally.expect(
        f"{count} times {sign.name} during -i",
        not lost and struck_while_writing and (sign == signal.SIGKILL or not littered),
        detail,
    )


def check_mutations(tally, corpus, work):
    names = (
        "schou___.ttf",
        "NotoSansLao-Regular.ttf",
        "StandardSymbolsPS.otf",
        "fontawesome-webfont.woff",
        "fontawesome-webfont.woff2",
    )
    fonts = [next(corpus.rglob(name)) for name in names]
    script = "import sys; from fontTools.ttLib import *; c = TTCollection(); c.fonts = list(map(TTFont, sys.argv[2:])); c.save(sys.argv[1])"
    run(
        sys.executable,
        "-c",
        script,
        work / "pair.ttc",
        fonts[1],
        next(corpus.rglob("NotoSansLao-Bold.ttf")),
        check=True,
    )
    classes = os.pathsep.join(map(str, (JAR, ROOT / "cli/target/test-classes", ROOT / "test-fonts/target/classes")))
    result = run(
        "java",
        "-Xmx256m",
        "-cp",
        classes,
        "dev.fontmend.cli.MutationRun",
        10_000,
        work,
        *fonts,
        work / "pair.ttc",
        timeout=1800,
    )
    tally.expect(
        "damaged real fonts raise no foreign exception",
        result.returncode == 0,
        (result.stdout + result.stderr).strip()[-3000:],
    )


def check_surroundings(tally, work):
    legacy = ROOT / "examples/Legacy.ttf"
    base = {key: value for key, value in os.environ.items() if not key.startswith(("LC_", "LANG"))} | {
        "SOURCE_DATE_EPOCH": "1700000000"
    }
    homes = sorted({path.resolve().parents[1] for path in Path("/usr/lib/jvm").glob("*/bin/java")})
    surroundings = [
        {"LANG": "C.UTF-8"},
        {"LANG": "C"},
        {"LC_ALL": "POSIX", "TZ": "Asia/Kathmandu"},
        {"LANG": "de_DE.UTF-8", "XDG_CACHE_HOME": "/proc/none"},
    ]
    surroundings += [
        {"FONTMEND_JAVA_OPTS": f"-Duser.language={language} -Duser.country={language.upper()}"}
        for language in ("tr", "de")
    ]
    surroundings += [{"JAVA_HOME": str(home), "XDG_CACHE_HOME": str(work / "cache")} for home in homes]
    results = set()
    for extra in surroundings:
        edit = (
            "set",
            legacy,
            "family=Çay 茶",
            "FSSELECTION.ITALIC=TRUE",
            "modified=now",
            "fontVersion=1.5",
            "--json",
            "-o",
        )
        runs = [run(LAUNCHER, *edit, name, cwd=work, env=base | extra) for name in ("é.ttf", "é.woff", "é.woff2")]
        runs.append(run(LAUNCHER, "show", "é.ttf", "--csv", cwd=work, env=base | extra))
        results.add(
            (
                *(result.stdout + result.stderr for result in runs),
                *(path.read_bytes() for path in sorted(work.glob("é.*"))),
            )
        )
    tally.expect(
        "the same bytes and output in every locale, zone and Java",
        len(results) == 1,
        ", ".join(home.name for home in homes),
    )
    tally.expect("non-ASCII arguments arrive intact", faces(work / "é.ttf")[0]["name"].getDebugName(1) == "Çay 茶")
    result = run(
        "java", "-jar", JAR, "set", legacy, "family=Çay", "-o", work / "garbled.ttf", env=base | {"LC_ALL": "C"}
    )
    tally.expect("or are refused", result.returncode == 2 and not (work / "garbled.ttf").exists())
    jvm = ("java", "-Dos.arch=sparc", "-jar", JAR)
    refusal = run(*jvm, "show", work / "é.woff2", env=base | surroundings[0])
    tally.expect(
        "without a Brotli library only WOFF2 fails",
        "Brotli" in refusal.stderr and run(*jvm, "show", legacy).returncode == 0,
    )


def on_terminal(arguments, **environment):
    reader, writer = pty.openpty()
    process = subprocess.Popen(
        [LAUNCHER, *arguments],
        stdout=writer,
        stderr=writer,
        env=os.environ | {"TERM": "xterm", "NO_COLOR": ""} | environment,
    )
    os.close(writer)
    output = b""
    try:
        while chunk := os.read(reader, 65536):
            output += chunk
    except OSError:
        process.wait()
    return output


def main(corpus):
    tally = Tally()
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        large = next(corpus.rglob("NotoSansCJK-Regular.ttc"))
        check_surroundings(tally, work)
        coloured, plain = on_terminal(["check", corpus]), on_terminal(["check", corpus], NO_COLOR="1")
        tally.expect(
            "a terminal gets a progress bar, and colour unless NO_COLOR",
            b"\r[#" in coloured and b"\x1b[" in coloured and b"\x1b[" not in plain,
        )
        check_refused_writes(tally, work, large)
        check_closed_pipe(tally, work, next(corpus.rglob("DejaVuSans.ttf")))
        check_signals(tally, work, large, signal.SIGINT, 20)
        check_signals(tally, work, large, signal.SIGKILL, 100)
        check_mutations(tally, corpus, work)
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
