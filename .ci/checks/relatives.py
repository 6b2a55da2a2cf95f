"""Makes close relatives of real fonts. They have the same glyphs, so their tables can be copied into one another."""

import shutil
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont
from support import run

VARIATIONS = ["fvar", "avar", "gvar", "cvar", "HVAR", "VVAR", "MVAR"]
SAMPLE = "AVTo.,Hamburgefonstiv$0fi"
EMOJI = range(0x1F600, 0x1F610)


def redrawn(font):
    """Each simple glyph starts at another point, as after a designer's clean-up."""
    for name in {font.getBestCmap().get(ord(character)) for character in SAMPLE} - {None}:
        glyph = font["glyf"][name]
        if glyph.numberOfContours > 0:
            end = glyph.endPtsOfContours[0]
            glyph.coordinates[0], glyph.coordinates[end] = glyph.coordinates[end], glyph.coordinates[0]
    static(font)


def static(font):
    for tag in VARIATIONS:
        if tag in font:
            del font[tag]
    for tag in ("GDEF", "GPOS", "GSUB", "BASE", "COLR", "STAT"):
        if tag in font and "fvar" in font.original_tags:
            del font[tag]


def unhinted(font):
    for name in font.getGlyphOrder():
        font["glyf"][name].trim(remove_hinting=True)
    for tag in ("fpgm", "prep", "cvt ", "cvar", "hdmx", "VDMX", "LTSH"):
        if tag in font:
            del font[tag]
    for limit in ("TwilightPoints", "Storage", "FunctionDefs", "StackElements", "SizeOfInstructions"):
        setattr(font["maxp"], f"max{limit}", 0)


def other_axes(font):
    font["fvar"].axes[0].axisTag, font["fvar"].instances = "XOPQ", []
    del font["STAT"]


def unmapped(font):
    del font["avar"]


def one_colour(font):
    del font["COLR"]
    palettes = font["CPAL"]
    palettes.palettes, palettes.numPaletteEntries = [palette[:1] for palette in palettes.palettes], 1
    palettes.version = 0


# Each relative, and the tables that a font must have for it.
RELATIVES = {
    static: {"gvar"},
    redrawn: {"glyf", "GSUB"},
    unhinted: {"fpgm"},
    other_axes: {"fvar", "STAT"},
    unmapped: {"avar"},
    one_colour: {"COLR"},
}


def unpacked(path, folder):
    """A plain font of a few hundred glyphs, so that a judge is done with it quickly."""
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / (path.stem + (".ttf" if path.suffix.startswith(".woff") else path.suffix))
    if path.suffix == ".woff2":
        packed = Path(shutil.copy(path, folder))
        run("woff2_decompress", packed, check=True)
        packed.unlink()
        return target
    font = TTFont(path, recalcTimestamp=False)
    font.flavor = None
    if "CFF2" in font or "CBDT" in font:
        subsetter = subset.Subsetter(subset.Options(name_IDs=["*"], layout_features=["kern"], notdef_outline=True))
        subsetter.populate(unicodes=[*map(ord, SAMPLE), *EMOJI])
        subsetter.subset(font)
    font.save(target)
    return target


def write_family(case):
    """The fonts of one folder, and the relatives of the last, which is the upright where there are two."""
    paths, folder = case
    fonts = [unpacked(path, folder) for path in paths]
    for change, tags in RELATIVES.items():
        font = TTFont(fonts[len(paths) - 1], recalcBBoxes=False, recalcTimestamp=False)
        font.original_tags = set(font.reader.keys())
        if tags <= font.original_tags:
            change(font)
            fonts.append(folder / f"{change.__name__}{fonts[0].suffix}")
            font.save(fonts[-1])
    return fonts
