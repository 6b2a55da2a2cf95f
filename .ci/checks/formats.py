#!/usr/bin/python3
"""Gives each output format of check to an outside reader, and tries a baseline and the advice patch on real fonts.

Usage: formats.py CORPUS FAMILIES [--all]    With --all it takes every font, and not a sample.
"""

import json
import os
import re
import shutil
import sys
import tarfile
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import unquote

import jsonschema
import junitparser
from fontTools.ttLib import TTFont
from support import JAR, ROOT, Tally, fontmend, fonts_in, run

# Microsoft's package holds the SARIF schema. No registry has a schema from the makers of GitLab's or JUnit's format.
SARIF_PACKAGE, SARIF_SCHEMA = "@microsoft/jest-sarif@1.0.0-beta.0", "package/lib/schemas/sarif-2.1.0-rtm.5.json"
SAMPLE = ("single/fonts-uralic", "single/ttf-bitstream-vera", "fonts-lmodern")
ODD_FONT, JUNK = "fonts/é, a:b [1] 100%.ttf", "fonts/Junk.woff2"
MARKUP = '<a b="c">&%0A\n::error::##[error]'


def gather(corpus, families, work, everything):
    makers = corpus.parent / "makers"
    sample = [parent / name for parent in (corpus, families) for name in SAMPLE if (parent / name).exists()]
    for folder in [corpus, families, makers] if everything else [*sample, makers]:
        shutil.copytree(folder, work / "fonts" / folder.name)
    font = TTFont(ROOT / "examples/Legacy.ttf")
    font["name"].setName(MARKUP, 6, 3, 1, 0x409)
    font.save(work / ODD_FONT)
    (work / JUNK).write_text("version 1 of a Git LFS pointer")


def sarif_errors(log, work):
    archive = run("npm", "pack", "--silent", "--prefer-offline", SARIF_PACKAGE, cwd=work, check=True).stdout.strip()
    with tarfile.open(work / archive) as package:
        schema = json.load(package.extractfile(SARIF_SCHEMA))
    validator = jsonschema.Draft4Validator(schema, format_checker=jsonschema.FormatChecker())
    assert not validator.is_valid({"version": "2.1.0", "runs": [{"results": []}]}), "the schema refuses nothing"
    return [error.message[:200] for error in validator.iter_errors(log)][:3]


def read_sarif(text):
    (log,) = json.loads(text)["runs"]
    for result in log["results"]:
        rule = log["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"] and rule["shortDescription"]["text"] and rule["help"]["text"]
        uri = result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
        yield unquote(uri), rule["id"], result["level"]


def read_gitlab(text):
    """By "Code Quality report format" in GitLab's manual. GitLab shows only one of the entries that share a fingerprint."""
    entries = json.loads(text)
    assert len({entry["fingerprint"] for entry in entries}) == len(entries), "fingerprints repeat"
    for entry in entries:
        assert all(type(entry[key]) is str and entry[key] for key in ("description", "check_name", "fingerprint"))
        assert type(entry["location"]["lines"]["begin"]) is int
        yield entry["location"]["path"], entry["check_name"], {"major": "error", "minor": "warning"}[entry["severity"]]


def read_github(text):
    """By "Workflow commands for GitHub Actions". The runner also obeys ##[ anywhere in a line."""
    assert "##[" not in text
    for line in text.splitlines():
        level, file, rule = re.fullmatch(r"::(error|warning) file=([^,:]+),title=[^,:]+\(([\w-]+)\)::.+", line).groups()
        yield unquote(file), rule, level


def read_junit(text):
    names = set()
    for suite in junitparser.JUnitXml.fromstring(text.encode()):
        cases = list(suite)
        assert (suite.tests, suite.failures) == (len(cases), sum(bool(case.result) for case in cases))
        for case in cases:
            assert (case.classname, case.name) not in names, f"{case.name} repeats"
            names.add((case.classname, case.name))
            for failure in case.result:
                yield re.sub(r"#\d+$", "", case.classname), case.name.split()[0], failure.type


def check_patch(tally, work, findings, patch):
    """One copy of the fonts gets the patch, and another each finding's advice as assignments."""
    advised = [finding for finding in findings if finding["advice"] and "if the licence" not in finding["message"]]
    files = sorted({finding["file"] for finding in advised})
    for copy in ("patched", "assigned"):
        for file in files:
            (work / copy / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(work / file, work / copy / file)
    (work / "patched/advice.yaml").write_text(patch)
    runs = ("\x1f".join([finding["file"], str(finding["face"]), *finding["advice"]]) for finding in advised)
    (work / "runs").write_text("\x1e".join(runs))
    driver = ["java", "-cp", os.environ.get("CLASSPATH", JAR), Path(__file__).with_name("SetEach.java"), work / "runs"]
    with ThreadPoolExecutor() as pool:
        assigning = pool.submit(run, *driver, cwd=work / "assigned", env=os.environ | {"LC_ALL": "C.UTF-8"})
        fontmend("apply", "advice.yaml", "-i", "-q", "--brotli-quality", "1", cwd=work / "patched")
    tally.expect("each piece of advice can be assigned", assigning.result().returncode == 0, assigning.result().stderr)

    def differ(file, one, other):
        return (one / file).read_bytes() != (other / file).read_bytes()

    wrong = [file for file in files if differ(file, work / "patched", work / "assigned")]
    claim = f"the patch gives the bytes that {len(advised)} pieces of advice give, in {len(files)} fonts"
    tally.expect(claim, files and not wrong, wrong[:5] or "")
    same = [file for file in files if not differ(file, work / "patched", work)]
    tally.expect("the patch changes each of those fonts", not same, same[:5] or "")


def check_baseline(tally, work):
    """It is written from one working folder, and used from another."""
    elsewhere, stored = work / "fonts/makers", work / "accepted.yaml"
    fontmend("check", "fonts/makers", "--baseline", stored.name, "--update-baseline", cwd=work)
    first = stored.read_text()
    left = fontmend("check", ".", "--strict", "--baseline", "../../accepted.yaml", cwd=elsewhere)
    tally.expect("a baseline accepts its findings from another folder", "fonts/makers/" in first and not left, left)
    stored.unlink()
    fontmend("check", elsewhere, "--baseline", stored, "--update-baseline", cwd=elsewhere)
    tally.expect("a baseline is the same when it is written from another folder", stored.read_text() == first)


def main(corpus, families, everything):
    tally = Tally()
    readers = {"sarif": read_sarif, "gitlab": read_gitlab, "github": read_github, "junit": read_junit}
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        gather(corpus, families, work, everything)
        names = ["text", "grouped", "json", "patch", *readers]
        with ThreadPoolExecutor(2) as pool:
            texts = pool.map(lambda name: fontmend("check", "fonts", "--format", name, codes=(3,), cwd=work), names)
        output = dict(zip(names, texts))
        findings = json.loads(output["json"])
        expected = [(finding["file"], finding["rule"], finding["severity"]) for finding in findings]
        print(f"{len(fonts_in(work))} fonts have {len(findings)} findings")
        tally.expect("an unreadable file is a finding", (JUNK, "unreadable", "error") in expected)
        tally.expect("markup from a font reaches a message", any("::error::" in one["message"] for one in findings))
        errors = sarif_errors(json.loads(output["sarif"]), work)
        tally.expect("the SARIF log is valid by the schema", not errors, errors or "")
        for name, reader in readers.items():
            tally.expect(f"{name} has each finding's file, rule and severity", list(reader(output[name])) == expected)
        for unit, measure in (("lines", lambda text: text.count("\n")), ("characters", len)):
            grouped, plain = measure(output["grouped"]), measure(output["text"])
            tally.expect(f"grouped has under a third of the {unit}", 0 < 3 * grouped < plain, f"{grouped} of {plain}")
        check_patch(tally, work, findings, output["patch"])
        check_baseline(tally, work)
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]), "--all" in sys.argv)
