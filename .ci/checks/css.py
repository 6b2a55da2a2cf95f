#!/usr/bin/python3
"""Loads what `css` writes in Chromium: which face is chosen, what is downloaded, and how well fallbacks fit.

Usage: css.py CORPUS FAMILIES
"""

import re
import shutil
import sys
import tempfile
from pathlib import Path

from fontTools.ttLib import TTFont

from browser import PARAGRAPH, fallback_errors, measure, wrongly_chosen
from support import Tally, fontmend, fonts_in, run

HOSTILE = "Ac\"me\\ } </style><script>document.write('ran')</script> 明朝"


def sheet_for(folder, fonts, *options):
    (folder / "fonts").mkdir(parents=True)
    for font in fonts:
        shutil.copy(font, folder / "fonts")
    fontmend("css", folder / "fonts", "-o", folder / "fonts.css", *options)
    return folder / "fonts.css", fonts_in(folder / "fonts")


def check_choice(tally, corpus, families, work):
    fonts = [*fonts_in(families / "fonts-lato"), *families.glob("fonts-roboto-unhinted/Roboto-*")]
    fonts += [
        *corpus.rglob("DejaVuSans.ttf"),
        *corpus.rglob("DejaVuSans-Bold.ttf"),
        *families.glob("source-sans-otf/*"),
    ]
    fonts += [*families.glob("source-sans-variable-ttf/*"), *families.glob("recursive-variable/*")]
    fonts += corpus.parent.glob("makers/cairo-two-axes/*")
    wrong, count = wrongly_chosen(*sheet_for(work / "choice", fonts))
    tally.expect(f"each face is the one chosen for its weight, width and slope, in {count} requests", not wrong, wrong)


def check_italic_axis(tally, families, work):
    """Few real fonts have one, so a weight axis is given its tag."""
    font = TTFont(families / "source-sans-variable-ttf/SourceSans3VF-Upright.ttf", recalcBBoxes=False)
    axis = font["fvar"].axes[0]
    axis.axisTag, axis.minValue, axis.defaultValue, axis.maxValue, font["fvar"].instances = "ital", 0, 0, 1, []
    font["OS/2"].usWeightClass = 400
    del font["STAT"]
    font.save(work / "Both.ttf")
    wrong, count = wrongly_chosen(*sheet_for(work / "italic", [work / "Both.ttf"]))
    tally.expect("an ital axis gives the upright and the italic", count == 2 and not wrong, wrong)


def check_escaping(tally, families, work):
    font = work / 'escaping/a #1 ?100% "it\'s" [é].ttf'
    fontmend("set", families / "fonts-lato/Lato-Regular.ttf", f"name.1={HOSTILE}", "name.16=", "-o", font)
    fontmend("css", font, "-o", font.with_name("fonts.css"))
    wrong, _ = wrongly_chosen(font.with_name("fonts.css"), [font], inline=True)
    tally.expect("quotes and tags in a family's or a file's name stay text, even in a style element", not wrong, wrong)


def check_subsets(tally, families, work):
    work.mkdir()
    for name, characters in (("latin", "20-7E"), ("russian", "20,410-44F")):
        source = families / "fonts-lato/Lato-Regular.ttf"
        run("hb-subset", source, f"--unicodes={characters}", "-o", work / f"{name}.ttf", check=True)
    fontmend("css", work, "-o", work / "fonts.css")
    for text, expected in ((PARAGRAPH, {"U+20-7E"}), ("Ёж and Гавань", {"U+20-7E", "U+20, U+410-44F"})):
        faces = measure(work / "fonts.css", [("font-family: Lato", text)])["faces"]
        loaded = {face["range"] for face in faces if face["status"] == "loaded"}
        tally.expect(f"'{text[:13]}' loads only the subsets that it needs", loaded == expected, loaded)


def check_fallbacks(tally, corpus, families, work):
    makers = corpus.parent / "makers"
    sans = [*families.glob("fonts-lato/*"), *families.glob("fonts-roboto-unhinted/Roboto-*")]
    sans += [*families.glob("source-sans-variable-ttf/*"), *families.glob("montserrat-variable/*")]
    sans += [*makers.glob("pt-sans/*"), *makers.glob("ubuntu/*"), *makers.glob("public-sans/*")]
    serif = [*corpus.rglob("NotoSerif-*.ttf"), *makers.glob("literata/*"), *makers.glob("crimson-pro/*")]
    own = next(corpus.rglob("DejaVuSans.ttf"))
    for fallback, fonts in (
        ("arial", sans),
        ("times", serif),
        ("courier", families.glob("fonts-jetbrains-mono/JetBrainsMono-*")),
        (own, families.glob("fonts-cantarell/*-Regular.otf")),
    ):
        name = Path(fallback).name
        errors = fallback_errors(*sheet_for(work / name, fonts, "--fallback", fallback))
        tally.expect(f"there are families to try {name} on", errors)
        for family, (error, moved) in errors.items():
            tally.expect(f"{name} is within 2% of the width of {family}", error <= 0.02, f"at most {error:.2%}")
            tally.expect("  and has its line height", not moved, moved[:3])


def check_built_in_advances(tally, corpus):
    for fallback, family in (("arial", "Sans"), ("times", "Serif"), ("courier", "Mono")):
        css = fontmend("css", *corpus.rglob(f"Liberation{family}-*.ttf"), "--fallback", fallback)
        scales = re.findall(r"size-adjust: (.*);", css)
        tally.expect(f"{fallback} has the advances of the four faces of Liberation {family}", scales == ["100%"] * 4)


def main(corpus, families, work):
    tally = Tally()
    check_choice(tally, corpus, families, work)
    check_italic_axis(tally, families, work)
    check_escaping(tally, families, work)
    check_subsets(tally, families, work / "subsets")
    check_fallbacks(tally, corpus, families, work)
    check_built_in_advances(tally, corpus)
    tally.finish()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]).absolute(), Path(sys.argv[2]).absolute(), Path(temporary))
