"""What the checks share: running fontmend and its peers, an independent sfnt reader, and the tally."""

import json
import logging
import multiprocessing
import os
import re
import shutil
import struct
import subprocess
import sys
import tempfile
from pathlib import Path

from fontTools.ttLib import TTCollection, TTFont

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = Path(os.environ.get("FONTMEND", ROOT / "fontmend"))
JAR = ROOT / "cli/target/fontmend.jar"
VERSION = re.search(r"<version>(.*?)</version>", (ROOT / "pom.xml").read_text()).group(1)
EXTENSIONS = {".ttf", ".otf", ".ttc", ".otc", ".woff", ".woff2"}
logging.disable(logging.CRITICAL)


class Tally:
    def __init__(self):
        self.passed = self.failed = 0

    def expect(self, claim, holds, detail=""):
        self.passed += bool(holds)
        self.failed += not holds
        print(f"{'ok  ' if holds else 'FAIL'} {claim}{f': {detail}' if detail else ''}", flush=True)

    def expect_each(self, claim, test, cases):
        """The test returns what is wrong with a case, or nothing."""
        with multiprocessing.Pool() as pool:
            wrong = [(case, problem) for case, problem in zip(cases, pool.map(test, cases, 1)) if problem]
        self.expect(claim, cases and not wrong, f"{len(cases) - len(wrong)} of {len(cases)}")
        for case, problem in wrong[:12]:
            print(f"       {case[0] if isinstance(case, tuple) else case}: {problem}")

    def finish(self):
        print(f"{self.passed} passed, {self.failed} failed")
        sys.exit(1 if self.failed or not self.passed else 0)


def run(*command, **options):
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, **options)


def fontmend(*arguments, codes=(0,), **options):
    result = run(LAUNCHER, *arguments, **options)
    if result.returncode not in codes:
        sys.exit(f"fontmend {' '.join(map(str, arguments))} exited with {result.returncode}:\n{result.stderr[-3000:]}")
    return result.stdout


def libraries(folder, coordinates, *options, extra=""):
    """Has Maven copy an artifact and all that it needs at run time into a folder, as a separate project would."""
    group, artifact, version = coordinates.split(":")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pom.xml").write_text(
        f"""<project><modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId><artifactId>consumer</artifactId><version>1</version>{extra}
        <dependencies><dependency>
          <groupId>{group}</groupId><artifactId>{artifact}</artifactId><version>{version}</version>
        </dependency></dependencies></project>"""
    )
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies"
    subprocess.run(["mvn", "-B", "-q", *options, goal, "-DoutputDirectory=lib"], cwd=folder, check=True)
    return folder / "lib"


def from_conda(package, platform=None):
    """The folder of a conda-forge package such as gradle=9.3.1, installed on first use. Spaces separate several."""
    folder = Path.home() / ".cache/fontmend-ci" / re.sub(r"\W+", "-", f"{package} {platform or ''}".strip())
    if not (folder / "installed").exists():
        options = ["--platform", platform] if platform else []
        shutil.rmtree(folder, ignore_errors=True)
        command = ["micromamba", "create", "-y", "-q", "-p", folder, "--override-channels", "-c", "conda-forge"]
        subprocess.run([*command, *options, *package.split()], check=True, stdout=subprocess.DEVNULL)
        (folder / "installed").touch()
    return folder


def page_in_chromium(page):
    """The HTML of a local page once its scripts have run and its fonts have loaded."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
        browser += ["--disable-background-networking", "--disable-component-update", f"--user-data-dir={profile}"]
        browser += ["--no-sandbox"] * (os.geteuid() == 0)
        return run(*browser, "--virtual-time-budget=60000", "--dump-dom", page.as_uri(), timeout=180).stdout


def findings(*paths):
    return json.loads(fontmend("check", "--json", *paths, codes=(0, 1)))


def fonts_in(folder):
    return sorted(path for path in Path(folder).rglob("*") if path.suffix.lower() in EXTENSIONS and path.is_file())


def pairs(folder, output):
    return [(font, output / font.relative_to(folder)) for font in fonts_in(folder)]


def kind(path):
    with open(path, "rb") as file:
        return {b"ttcf": "collection", b"wOFF": "woff", b"wOF2": "woff2"}.get(file.read(4), "sfnt")


def faces(path):
    return TTCollection(path, lazy=True).fonts if kind(path) == "collection" else [TTFont(path, lazy=True)]


def ots_accepts(path):
    return run("ots-sanitize", path).returncode == 0


def ots_regression(pair):
    if not ots_accepts(pair[1]) and ots_accepts(pair[0]):
        return run("ots-sanitize", pair[1]).stderr[-200:]


def directory(data, start=0):
    """Each table's (record position, checksum, offset, length), by tag."""
    records = [start + 12 + 16 * i for i in range(struct.unpack_from(">H", data, start + 4)[0])]
    return {data[at : at + 4].decode("latin-1"): (at, *struct.unpack_from(">3L", data, at + 4)) for at in records}


def word_sum(data):
    data += bytes(-len(data) % 4)
    return sum(struct.unpack(f">{len(data) // 4}L", data)) % 2**32


def wrong_checksums(path):
    """For a single font or a collection: the tags whose checksum is wrong, and "adjustment" if that is."""
    data = Path(path).read_bytes()
    collection = data[:4] == b"ttcf"
    starts = struct.unpack_from(f">{struct.unpack_from('>L', data, 8)[0]}L", data, 12) if collection else [0]
    wrong = []
    for tag, checksum, offset, length in {
        (tag, *entry[1:]) for at in starts for tag, entry in directory(data, at).items()
    }:
        table = data[offset : offset + length]
        if word_sum(table[:8] + table[12:] if tag == "head" else table) != checksum:
            wrong.append(tag)
    return wrong + ([] if collection or word_sum(data) == 0xB1B0AFBA else ["adjustment"])


def changed_tables(before, after):
    """The tags whose bytes differ between two fontTools fonts, not counting head's adjustment."""

    def table(font, tag):
        data = font.reader[tag] if tag in font.reader else None
        return data[:8] + data[12:] if tag == "head" else data

    return {tag for tag in {*before.reader.keys(), *after.reader.keys()} if table(before, tag) != table(after, tag)}
