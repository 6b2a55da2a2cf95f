#!/usr/bin/python3
"""Holds the build to every release in .ci/releases: its words, and what it made of stored input.

Usage: compatibility.py                           after `mvn package`
       compatibility.py --record RELEASE CHECKOUT stores what a built checkout of that release does
       compatibility.py --correct RELEASE TEXT    stores today's result of the runs that hold TEXT
"""

import hashlib
import json
import os
import re
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from support import LAUNCHER, ROOT, Tally, faces, fonts_in, kind, run

RELEASES = ROOT / ".ci/releases"
# These are for people, so only their presence and type are held.
PROSE = {"message", "reason", "warnings", "error", "problem", "description", "text"}


def jar_of(checkout, module):
    version = re.search(r"<version>(.*?)</version>", (checkout / "pom.xml").read_text()).group(1)
    return checkout / f"{module}/target/fontmend-{module}-{version}.jar"


def write_api(checkout, target):
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as api:
        for module in ("core", "patch"):
            with zipfile.ZipFile(jar_of(checkout, module)) as jar:
                for entry in jar.infolist():
                    if re.fullmatch(r"dev/(?!.*/internal/).*\.class", entry.filename):
                        api.writestr(entry, jar.read(entry))


def words(checkout, launcher):
    """Every name that a script, a patch, a POM or a module descriptor may hold, one to a line."""

    def said(*arguments):
        return run(launcher, *arguments, check=True).stdout

    for command in re.findall(r"^  ([a-z]+) ", said("--help"), re.M):
        for short, long, value in re.findall(r"^  (?:(-\w), )?(--[a-z-]+)( [A-Z])?", said(command, "--help"), re.M):
            yield from (f"flag {command} {flag}{' VALUE' * bool(value)}" for flag in (short, long) if flag)
    yield from (
        f"rule {name}" for name in re.findall(r"^ *([a-z0-9-]+) +(?:error|warning)", said("check", "--rules"), re.M)
    )
    for module in ("core", "patch"):
        described = run("jar", "--describe-module", "--file", jar_of(checkout, module), check=True).stdout
        name = described.split("@")[0]
        yield from (f"module {name} {line}" for line in described.splitlines() if line.startswith("exports "))
    plugin = ElementTree.fromstring(zipfile.ZipFile(jar_of(checkout, "maven-plugin")).read("META-INF/maven/plugin.xml"))
    for mojo in plugin.iter("mojo"):
        goal = f"{plugin.findtext('goalPrefix')}:{mojo.findtext('goal')}"
        required, defaults = [], mojo.find("configuration")
        for parameter in mojo.iter("parameter"):
            name, default = parameter.findtext("name"), defaults.find(parameter.findtext("name"))
            value, key = (None, None) if default is None else (default.get("default-value"), default.text)
            required += [name] * (parameter.findtext("required") == "true" and value is None)
            if parameter.findtext("editable") == "true":
                yield f"parameter {goal} {name} {parameter.findtext('type')}, by default {value}"
                yield from [f"property {goal} {name} {key}"] * bool(key)
        yield f"goal {goal} in phase {mojo.findtext('phase')}, requiring {required}"


def digest(font):
    """Packed bytes depend on the version of zlib or Brotli, so a web font is known by its tables."""
    content = font.read_bytes()
    if kind(font).startswith("woff"):
        reader = faces(font)[0].reader
        content = b"".join(reader[tag] for tag in sorted(reader.keys()))
    return f"{kind(font)} {hashlib.sha256(content).hexdigest()[:16]}"


def result_of(release, line, launcher):
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(shutil.copytree(release / "input", Path(temporary) / "input"))
        before = {font: font.read_bytes() for font in fonts_in(folder)}
        done = run(
            "sh",
            "-c",
            f'fontmend() {{ "$LAUNCHER" "$@"; }}; {line}',
            cwd=folder,
            env=os.environ | {"LAUNCHER": str(launcher)},
        )
        result = {"exit": done.returncode}
        written = [font for font in fonts_in(folder) if before.get(font) != font.read_bytes()]
        result["written"] = [f"{font.relative_to(folder)} {digest(font)}" for font in written]
    if re.search(r"--json|--format (json|sarif|gitlab)", line):
        result["json"] = json.loads(done.stdout or "null")
    elif re.search(r"fontmend get | --csv$| -q\b| --quiet", line):
        result["printed"] = done.stdout
    return result


def lost(old, new, path="json"):
    """What a program that read the old JSON would miss in the new, which may have more keys and more objects."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            if key not in new or (key in PROSE and value is not None and type(value) is not type(new[key])):
                return f"{path}.{key} is gone, or has another type"
            if key not in PROSE and (problem := lost(value, new[key], f"{path}.{key}")):
                return problem
    elif isinstance(old, list) and isinstance(new, list) and all(isinstance(item, dict) for item in old):
        rest = iter(new)
        for index, item in enumerate(old):
            if all(lost(item, candidate) for candidate in rest):
                return (index < len(new) and lost(item, new[index], f"{path}[{index}]")) or f"{path} lacks {item}"
    elif old != new or type(old) is not type(new):
        return f"{path} was {old!r} and is {new!r}"


def runs_of(release):
    return [line for line in (release / "runs.txt").read_text().splitlines() if not line.startswith("#")]


def stored_results(release):
    return {entry.pop("run"): entry for entry in map(json.loads, (release / "results.jsonl").open())}


def store_results(release, results):
    lines = (json.dumps({"run": line, **results[line]}) + "\n" for line in runs_of(release))
    (release / "results.jsonl").write_text("".join(lines))


def differs(case):
    line, release, old = case
    new = result_of(release, line, LAUNCHER)
    changed = [f"{key} was {old[key]!r} and is {new[key]!r}" for key in old if key != "json" and old[key] != new[key]]
    return "; ".join(changed) or lost(old.get("json"), new.get("json"))


def record(release, checkout):
    launcher = checkout / "fontmend"
    write_api(checkout, release / "api.jar")
    (release / "words.txt").write_text("".join(f"{word}\n" for word in words(checkout, launcher)))
    store_results(release, {line: result_of(release, line, launcher) for line in runs_of(release)})


def correct(release, text):
    corrected = {line: result_of(release, line, LAUNCHER) for line in runs_of(release) if text in line}
    store_results(release, stored_results(release) | corrected)
    print("\n".join(corrected))


def check():
    tally = Tally()
    today = set(words(ROOT, LAUNCHER))
    for release in sorted(RELEASES.glob("*/")):
        is_compared = f"releases/{release.name}/api.jar" in (ROOT / "pom.xml").read_text()
        tally.expect(f"mvn verify compares the Java API with that of {release.name}", is_compared)
        held = (release / "words.txt").read_text().splitlines()
        gone = [word for word in held if word not in today]
        tally.expect(f"the {len(held)} flags, rules, exports and parameters of {release.name} remain", not gone, gone)
        cases = [(line, release, result) for line, result in stored_results(release).items()]
        tally.expect_each(f"commands, patches and sheets give what {release.name} gave", differs, cases)
    tally.finish()


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["--record", name, checkout]:
            record(RELEASES / name, Path(checkout).resolve())
        case ["--correct", name, text]:
            correct(RELEASES / name, text)
        case []:
            check()
        case _:
            sys.exit(__doc__)
