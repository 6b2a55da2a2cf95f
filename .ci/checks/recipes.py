#!/usr/bin/python3
"""Runs each recipe of the manual on real fonts, and asks fontTools and OTS whether it did what it says."""

import math
import os
import re
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

from fontTools.ttLib import TTFont, newTable
from browser import wrongly_chosen
from support import LAUNCHER, ROOT, Tally, fonts_in, ots_accepts, run


def name(font, number):
    return font["name"].getDebugName(number)


def line(font):
    hhea, os2 = font["hhea"], font["OS/2"]
    assert (hhea.ascent, hhea.descent, hhea.lineGap) == (os2.sTypoAscender, os2.sTypoDescender, os2.sTypoLineGap)
    return hhea.ascent, hhea.descent, hhea.lineGap


def static_family(fonts):
    assert len({line(font) for font in fonts}) == 1
    for font in fonts:
        assert name(font, 3) == f"1.203;ACME;{name(font, 6)}" and Path(font.reader.file.name).stem == name(font, 6)
        assert font["gasp"].gaspRange == {65535: 15} and all(record.platformID != 1 for record in font["name"].names)


def variable_pair(fonts):
    slopes = []
    for font in fonts:
        stat = font["STAT"].table
        axis = [axis.AxisTag for axis in stat.DesignAxisRecord.Axis].index("ital")
        slopes += [value.Value for value in stat.AxisValueArray.AxisValue if value.AxisIndex == axis]
        assert [instance.coordinates["wght"] for instance in font["fvar"].instances] == list(range(200, 1000, 100))
    assert sorted(slopes) == [0, 1]


def as_built(font, _):
    font["OS/2"].version, font["OS/2"].fsType = 3, 8
    font["head"].flags &= ~8
    font["hhea"].caretSlopeRun = 0
    font["name"].setName("Under the SIL Open Font License.", 13, 3, 1, 0x409)
    font["name"].removeNames(nameID=25)
    if "fvar" in font:
        del font["fvar"].instances[1:]


def google_fonts(fonts):
    assert {"fpgm" in font for font in fonts} == {"fvar" in font for font in fonts} == {True, False}
    for font in fonts:
        assert (font["OS/2"].version, font["OS/2"].fsType, name(font, 14)) == (4, 0, "https://openfontlicense.org")
        assert bool(font["head"].flags & 8) == ("fpgm" in font)
        if "fpgm" not in font:
            assert font["gasp"].gaspRange == {65535: 15} and font["prep"].program.getAssembly()[-1].startswith(
                "SCANTYPE"
            )
        slope = math.tan(math.radians(-font["post"].italicAngle))
        assert font["hhea"].caretSlopeRun == round(slope * font["head"].unitsPerEm)
        if "fvar" in font:
            assert name(font, 25) == font["name"].getBestFamilyName().replace(" ", "")
            assert [instance.coordinates["wght"] for instance in font["fvar"].instances] == list(range(200, 1000, 100))


def line_percent(fonts):
    for font in fonts:
        hhea, os2 = font["hhea"], font["OS/2"]
        assert abs(hhea.ascent - hhea.descent - 1.2 * font["head"].unitsPerEm) < 2 and hhea.lineGap == 0
        assert (os2.usWinAscent, os2.usWinDescent) == (hhea.ascent, -hhea.descent)


def fork(fonts):
    for font in fonts:
        assert all("JetBrains" not in (name(font, number) or "") for number in (1, 3, 4, 6, 16))
        assert name(font, 6).startswith("Harbour") and "JetBrains" in name(font, 0) and "JetBrains" in name(font, 10)
        assert name(font, 3) == f"1.000;ACME;{name(font, 6)}"


def coding_font(fonts):
    for font in fonts:
        assert name(font, 1).startswith("JetBrains Mono NF") and name(font, 6).startswith("JetBrainsMonoNF-")
        assert font["post"].isFixedPitch and font["OS/2"].panose.bProportion == 9


def line_height(fonts):
    ((ascent, descent, gap),) = {line(font) for font in fonts}
    assert ascent - descent + gap == 1250


def restrict(font, _):
    font["OS/2"].fsType = 0x302


def embeddable(fonts):
    assert {font["OS/2"].fsType for font in fonts} == {8}


def unlink(font, _):
    font["name"].setName("JetBrains Mono", 1, 3, 1, 0x409)
    font["name"].setName("Regular", 2, 3, 1, 0x409)


def listed(fonts):
    assert sorted((name(font, 1), name(font, 2)) for font in fonts) == [
        ("JetBrains Mono", "Bold Italic"),
        ("JetBrains Mono", "Regular"),
        ("JetBrains Mono Light", "Regular"),
    ]


def forge(font, folder):
    font.save(folder / "Original.ttf")
    font["OS/2"].achVendID = "PfEd"
    font["hhea"].lineGap = 90
    font["name"].setName("FontForge 2.0", 3, 3, 1, 0x409)
    font["FFTM"] = newTable("FFTM")
    font["FFTM"].decompile(bytes(28), font)


def restored(fonts):
    (font,) = fonts
    assert "FFTM" not in font and font["hhea"].lineGap == 0
    assert font["OS/2"].achVendID != "PfEd" and "JetBrains" in name(font, 3)


def strip(font, _):
    font.getGlyphOrder()
    for tag in ("OS/2", "post", "name", "GSUB", "GPOS"):
        del font[tag]


def recovered(fonts):
    assert [name(font, 6) for font in fonts] == ["Recovered-Regular"]


def packed(fonts):
    assert {font.flavor for font in fonts} == {"woff2"}
    assert all(ord("é") in font.getBestCmap() and ord("Ж") not in font.getBestCmap() for font in fonts)
    files = [Path(font.reader.file.name) for font in fonts]
    assert wrongly_chosen(files[0].with_name("fonts.css"), files) == ([], len(files))
    assert {name(font, 16) or name(font, 1) for font in fonts} == {"JetBrains Mono"}


STATIC = [f"fonts-jetbrains-mono/JetBrainsMono-{style}.ttf" for style in ("Regular", "BoldItalic", "Light")]
UNHINTED = "fonts-roboto-unhinted/Roboto-Italic.ttf"
VARIABLE = "source-sans-variable-ttf/*Italic.ttf"

# By heading: the inputs, what is done to each first, and the test of the outputs.
RECIPES = {
    "Release a static family": (STATIC, None, static_family),
    "Release a variable pair": (["source-sans-variable-ttf/*"], None, variable_pair),
    "Do what gftools fix-font does": ([STATIC[1], UNHINTED, VARIABLE], as_built, google_fonts),
    "Add line spacing as font-line does": ([STATIC[0], UNHINTED], None, line_percent),
    "Rename a fork whose name is reserved": (STATIC, None, fork),
    "Give a coding font a suffix": (STATIC, None, coding_font),
    "One line height everywhere": (STATIC, None, line_height),
    "Make Word embed a font": (STATIC[:1], restrict, embeddable),
    "Make Word list a family properly": (STATIC, unlink, listed),
    "Restore metadata after FontForge": (STATIC[:1], forge, restored),
    "Mend a font taken from a PDF": (STATIC[:1], strip, recovered),
    "Web fonts": (STATIC, None, packed),
}


def shell(script, folder):
    result = run("sh", "-ec", f'fontmend() {{ {shlex.quote(str(LAUNCHER))} "$@"; }}\n{script}', cwd=folder)
    return f"exit {result.returncode}: {result.stdout[-600:]}{result.stderr[-600:]}" if result.returncode else None


def cook(case):
    heading, script, families = case
    patterns, spoil, test = RECIPES[heading]
    inputs = [path for pattern in patterns for path in families.glob(pattern)]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        os.symlink(ROOT / "examples", folder / "examples")
        (folder / "fonts").mkdir()
        for path in inputs:
            shutil.copyfile(path, folder / "fonts" / path.name)
            if spoil:
                font = TTFont(path, recalcBBoxes=False)
                spoil(font, folder)
                font.save(folder / "fonts" / path.name)
        if problem := shell(script, folder):
            return problem
        outputs = fonts_in(folder / "dist")
        if not inputs or len(outputs) != len(inputs) or not all(map(ots_accepts, outputs)):
            return f"OTS does not accept an output for each of {len(inputs)} inputs"
        try:
            return test([TTFont(path, lazy=True) for path in outputs])
        except AssertionError as failure:
            return f"line {failure.__traceback__.tb_next.tb_lineno} of this check does not hold"


def equivalent(case):
    command, font = case
    return shell(f"fontmend {command} {shlex.quote(str(font))}{' --dry-run' * command.startswith('set')}", ROOT)


def main(families):
    tally = Tally()
    page = (ROOT / "docs/recipes.md").read_text()
    scripts = dict(re.findall(r"^## ([^\n]*)\n(?:(?!^## ).)*?```sh\n(.*?)```", page, re.S | re.M))
    tally.expect("every recipe has a test", scripts.keys() == RECIPES.keys())
    tally.expect_each("a recipe does what it says", cook, [(*recipe, families) for recipe in scripts.items()])
    commands = re.findall(r"^\| `.*` \| `([^`]*)` \|", page, re.M)
    fonts = [families / (UNHINTED if "smart-dropout" in command else STATIC[0]) for command in commands]
    tally.expect_each("an equivalent runs", equivalent, list(zip(commands, fonts)))
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[2]).resolve())
