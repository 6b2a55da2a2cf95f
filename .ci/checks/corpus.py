#!/usr/bin/python3
"""Holds fontmend to its promises on any folder of fonts, with fontTools and OTS as judges. It changes none of them.

Usage: corpus.py FOLDER
"""

import json
import sys
import tempfile
from pathlib import Path

import measures
from support import Tally, changed_tables, directory, faces, findings, fontmend, fonts_in, kind, ots_regression
from support import pairs, run, wrong_checksums

WEIGHT = 433
MEASURED = (
    "xAvgCharWidth ulUnicodeRange usFirstCharIndex usLastCharIndex sxHeight sCapHeight usMaxContext"
    " advanceWidthMax xMin yMin xMax yMax usWinAscent usWinDescent"
).split()


def differs(pair):
    return pair[0].read_bytes() != pair[1].read_bytes() and "other bytes"


def stale(pair):
    return kind(pair[1]) in ("sfnt", "collection") and wrong_checksums(pair[1])


def woff2_regression(pair):
    def accepted(path):
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, "font.woff2")
            copy.write_bytes(path.read_bytes())
            return run("woff2_decompress", copy).returncode == 0

    return kind(pair[0]) == "woff2" and not accepted(pair[1]) and accepted(pair[0]) and "refused"


def strays(pair, allowed):
    for before, after in zip(faces(pair[0]), faces(pair[1]), strict=True):
        signed = "DSIG" in before.reader and before.reader["DSIG"][4:6] != bytes(2)
        forced = {"head", "DSIG"} if kind(pair[0]) == "woff2" else {"DSIG"} if signed else set()
        if changed := changed_tables(before, after) - allowed - forced:
            return f"{sorted(changed)} changed"


def edit_problem(pair):
    if any(face["OS/2"].usWeightClass != WEIGHT for face in faces(pair[1])):
        return "fontTools does not read the new weight"
    before, after = pair[0].read_bytes(), bytearray(pair[1].read_bytes())
    if kind(pair[0]) == "sfnt" and ("DSIG" not in directory(before) or directory(before)["DSIG"][3] <= 8):
        tables = directory(before)
        may_differ = [(tables["OS/2"][2] + 4, 2), (tables["head"][2] + 8, 4)]
        for start, size in may_differ + [(entry[0] + 4, 4) for entry in tables.values()]:
            after[start : start + size] = before[start : start + size]
        return after != before and "more than the field and checksums changed"
    return strays(pair, {"OS/2"})


def upgrade_problem(pair):
    for before, after in zip(faces(pair[0]), faces(pair[1]), strict=True):
        if after["OS/2"].version < 5:
            return "not version 5"
        if "OS/2" not in before or before.reader["OS/2"][:2] < b"\0\2":
            mapping = measures.characters(after)
            new = (after["OS/2"].sxHeight, after["OS/2"].sCapHeight, after["OS/2"].usMaxContext)
            wanted = (measures.top(after, mapping, "x"), measures.top(after, mapping, "H"), measures.max_context(after))
            if new != wanted:
                return f"x-height, cap height and context are {new}, and fontTools measures {wanted}"
    return strays(pair, {"OS/2"})


def measure_problem(case):
    """The faces of a collection share their outlines, which fontTools is slow to draw, so the first stands for all."""
    path, ours = case
    return {
        field: (ours[field], value) for field, value in measures.measure(faces(path)[0]).items() if ours[field] != value
    }


def check_written(tally, what, results):
    tally.expect_each(f"{what}: every checksum is right", stale, results)
    tally.expect_each(f"{what}: OTS accepts what it accepted before", ots_regression, results)
    tally.expect_each(f"{what}: woff2_decompress accepts what it accepted before", woff2_regression, results)


def check_round_trips(tally, folder, work):
    (work / "nothing.yaml").write_text("fontmend: 1\n")
    (work / "all.yaml").write_text(fontmend("show", folder, "--yaml"))
    (work / "all.csv").write_text(fontmend("show", folder, "--csv"))
    for patch in ("nothing.yaml", "all.yaml", "all.csv"):
        fontmend("apply", work / patch, folder, "-d", work / "same", "-q")
        tally.expect_each(f"applying {patch} changes no byte", differs, pairs(folder, work / "same"))


def check_measures(tally, folder, work):
    fontmend("set", folder, *(f"{field}=auto" for field in MEASURED), "--brotli-quality", 1, "-d", work / "auto", "-q")
    shown = json.loads(fontmend("show", work / "auto", "--face", 0, "-f", "OS/2,head,hhea", "--json"))
    cases = [
        (face["file"], {key: value for table in face["tables"].values() for key, value in table.items()})
        for face in shown
    ]
    tally.expect_each("measured values agree with fontTools", measure_problem, cases)


def check_findings(tally, folder, work):
    found = findings(folder)
    plain = [font for font in fonts_in(folder) if kind(font) in ("sfnt", "collection")]
    audit = {str(font): set(wrong_checksums(font)) for font in plain}
    for rule, wanted in (
        ("table-checksum", {font for font, wrong in audit.items() if wrong - {"adjustment"}}),
        ("checksum-adjustment", {font for font, wrong in audit.items() if "adjustment" in wrong}),
    ):
        ours = {finding["file"] for finding in found if finding["rule"] == rule} & audit.keys()
        tally.expect(
            f"check finds each {rule} that an independent audit finds, and no other",
            ours == wanted,
            f"{len(wanted)} files",
        )
    fontmend("fix", folder, "-d", work / "fixed", "-q", "--brotli-quality", 5)
    check_written(tally, "fix", pairs(folder, work / "fixed"))
    tally.expect(
        "fix leaves nothing fixable", not [finding for finding in findings(work / "fixed") if finding["fixable"]]
    )
    fontmend("fix", work / "fixed", "-d", work / "again", "-q")
    tally.expect_each("a second fix changes nothing", differs, pairs(work / "fixed", work / "again"))


def main(folder):
    tally = Tally()
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        check_round_trips(tally, folder, work)
        fontmend("set", folder, f"usWeightClass={WEIGHT}", "-d", work / "set", "-q", "--brotli-quality", 5)
        tally.expect_each("set changes the field and nothing else", edit_problem, pairs(folder, work / "set"))
        check_written(tally, "set", pairs(folder, work / "set"))
        fontmend("upgrade", folder, "-d", work / "v5", "-q", "--brotli-quality", 5)
        tally.expect_each(
            "upgrade reaches version 5 and changes no other table", upgrade_problem, pairs(folder, work / "v5")
        )
        check_written(tally, "upgrade", pairs(folder, work / "v5"))
        check_measures(tally, work / "v5", work)
        check_findings(tally, folder, work)
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve()) if len(sys.argv) == 2 else sys.exit(__doc__)
