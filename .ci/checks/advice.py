#!/usr/bin/python3
"""Takes all advice on real families, for outside tools to judge the result. Usage: advice.py CORPUS FAMILIES [FOLDER...]"""

import json
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from support import Tally, findings, fontmend, fonts_in, kind
from witnesses import hear_original, testimony

LARGEST = 1_000_000
# One in so many of the corpus's folders of unrelated fonts is taken, to keep the check short.
CROWD, SAMPLE = 100, 8
# Which reported changes can explain that a witness says something else.
CAUSES = {
    "line": ("scender", "LineGap", "lineGap", "usWin", "fsSelection", "OS/2.version"),
    "style": ("fsSelection", "macStyle"),
    "weight": ("usWeightClass", "name.", "fsSelection", "fvar"),
    "width": ("usWidthClass", "name.", "fvar"),
    "slant": ("name.", "fsSelection", "fvar"),
    "charset": ("fvar",),
    "cell over 2 em": ("advanceWidthMax",),
}


def gather(folders, work):
    """Copies the fonts, less the large ones and the WOFF2 files that take long to pack."""
    for folder in folders:
        by_parent = defaultdict(list)
        for font in fonts_in(folder):
            if font.stat().st_size <= (LARGEST // 10 if kind(font) == "woff2" else LARGEST):
                by_parent[font.parent].append(font)
        for fonts in by_parent.values():
            for font in fonts[:: SAMPLE if len(fonts) > CROWD else 1]:
                copy = work / folder.name / font.relative_to(folder)
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(font, copy)


def faults(found, folder):
    return {(str(Path(one["file"]).relative_to(folder)), one["face"], one["rule"], one["field"]) for one in found}


def unreported_change(case):
    before, after, fields = case
    texts, said = hear_original(before)
    now = testimony(after, texts, False)
    return [
        aspect
        for aspect in {*said, *now}
        if said[aspect] != now[aspect]
        and not (aspect == "OTS" and now[aspect])
        and not any(cause in field for cause in CAUSES.get(aspect, ()) for field in fields)
    ]


def take_advice(folder):
    return json.loads(fontmend("fix", folder, "--advice", "all", "-i", "--brotli-quality", "4", "--json"))


def main(corpus, *others):
    tally = Tally()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        old, new = Path(temporary) / "old", Path(temporary) / "new"
        gather([corpus, *others, corpus.parent / "makers"], old)
        shutil.copytree(old, new)
        before = faults(findings(old), old)
        changed = defaultdict(list)
        for result in take_advice(new):
            changed[Path(result["file"])] += [change["field"] for change in result["changes"]]
        after = faults(findings(new), new)

        had, left = ([fault for fault in found if "embedding" not in fault[2]] for found in (before, after))
        tally.expect(
            f"nine in ten findings are gone: {len(left)} of {len(had)} remain", had and 10 * len(left) <= len(had)
        )
        tally.expect(f"no face has a new finding {sorted(after - before)[:5]}", after <= before)
        cases = [(old / font.relative_to(new), font, fields) for font, fields in changed.items()]
        tally.expect_each(
            "FreeType, HarfBuzz, fontconfig and OTS see no change that was not reported",
            unreported_change,
            [case for case in cases if case[0].read_bytes() != case[1].read_bytes()],
        )
        tally.expect("a second run changes nothing", not any(result["changes"] for result in take_advice(new)))
    tally.finish()


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
