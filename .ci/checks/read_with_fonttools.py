"""Reads fonts with whichever fontTools runs this file, and prints what is wrong with each, as JSON.

Standard input is a JSON list of [path, tags]: those tables are decompiled in full.
"""

import json
import logging
import sys

from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.ttLib import TTFont


def palette_entries_used(colr):
    if colr.version == 0:
        used = {layer.colorID for layers in colr.ColorLayers.values() for layer in layers}
    else:
        from fontTools.ttLib.tables.otTraverse import dfs_base_table

        used = {getattr(path[-1].value, "PaletteIndex", 0) for path in dfs_base_table(colr.table, "COLR")}
    return max(used - {0xFFFF}, default=-1) + 1


def problem(path, tags):
    try:
        font = TTFont(path, lazy=True)
        for tag in set(tags) & set(font.keys()) - {"glyf", "gvar"}:
            getattr(font[tag], "ensureDecompiled", lambda: None)()
        if {"glyf", "gvar", "fvar", "CFF ", "CFF2", "HVAR", "hmtx"} & set(tags) and not (
            "EBDT" in font or "CBDT" in font
        ):
            location = {axis.axisTag: axis.maxValue for axis in font["fvar"].axes} if "fvar" in font else None
            glyphs = font.getGlyphSet(location=location if "gvar" in font or "CFF2" in font else None)
            for name in font.getGlyphOrder()[::40]:
                glyphs[name].draw(ControlBoundsPen(glyphs))
        if {"COLR", "CPAL"} & set(tags) and "COLR" in font:
            if palette_entries_used(font["COLR"]) > font["CPAL"].numPaletteEntries:
                return "COLR paints with entries that CPAL lacks"
    except Exception as failure:
        return f"{type(failure).__name__}: {failure}"[:100]


if __name__ == "__main__":
    logging.disable(logging.CRITICAL)
    print(json.dumps([problem(path, tags) for path, tags in json.load(sys.stdin)]))
