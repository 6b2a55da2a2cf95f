"""The measurable fields, worked out with fontTools."""

import math

from fontTools.misc.roundTools import otRound
from fontTools.otlLib.maxContextCalc import maxCtxSubtable
from fontTools.pens.boundsPen import BoundsPen
from fontTools.ttLib.tables.O_S_2f_2 import intersectUnicodeRanges


def characters(font):
    """Unicode and symbol subtables, as fontTools takes them, with each code's glyph."""
    mapping = {}
    for table in font["cmap"].tables:
        if table.isUnicode() and table.format != 14:
            mapping.update({code: glyph for code, glyph in table.cmap.items() if font.getGlyphID(glyph) != 0})
    return mapping


def bounds(font, glyph):
    if "glyf" in font:
        outline = font["glyf"][glyph]
        return (outline.xMin, outline.yMin, outline.xMax, outline.yMax) if outline.numberOfContours else None
    glyphs = font.getGlyphSet()
    pen = BoundsPen(glyphs, ignoreSinglePoints=True)
    glyphs[glyph].draw(pen)
    return pen.bounds


def top(font, mapping, letter):
    symbol = font["cmap"].getcmap(3, 0) and not font["cmap"].getcmap(3, 1)
    glyph = mapping.get(ord(letter)) or (symbol and mapping.get(0xF000 + ord(letter)))
    box = glyph and bounds(font, glyph)
    return otRound(box[3]) if box else 0


def max_context(font):
    """fontTools before 4.53.1 miscounts reverse chaining, so that one kind is counted here."""
    longest = 0
    for tag in ("GSUB", "GPOS"):
        lookups = font[tag].table.LookupList if tag in font else None
        for lookup in lookups.Lookup if lookups else []:
            for subtable in lookup.SubTable:
                inner = getattr(subtable, "ExtSubTable", subtable)
                if tag == "GSUB" and inner.LookupType == 8:
                    longest = max(longest, 1 + inner.LookAheadGlyphCount)
                else:
                    longest = maxCtxSubtable(longest, tag, lookup.LookupType, subtable)
    return longest


def measure(font):
    mapping = characters(font)
    advances = [advance for advance, _ in font["hmtx"].metrics.values()]
    # Older fontTools sets bit 57 for mapped surrogates, which the current specification does not.
    ranges = sum(1 << bit for bit in intersectUnicodeRanges(code for code in mapping if not 0xD800 <= code <= 0xDFFF))
    values = {f"ulUnicodeRange{word + 1}": ranges >> 32 * word & 0xFFFFFFFF for word in range(4)}
    values.update(
        xAvgCharWidth=font["OS/2"].recalcAvgCharWidth(font),
        usFirstCharIndex=min(min(mapping), 0xFFFF),
        usLastCharIndex=min(max(mapping), 0xFFFF),
        sxHeight=top(font, mapping, "x"),
        sCapHeight=top(font, mapping, "H"),
        usMaxContext=max_context(font),
        advanceWidthMax=max(advances),
    )
    boxes = [box for box in (bounds(font, glyph) for glyph in font.getGlyphOrder()) if box]
    if boxes:
        left, bottom, right, upper = zip(*boxes)
        values.update(xMin=math.floor(min(left)), yMin=math.floor(min(bottom)))
        values.update(xMax=math.ceil(max(right)), yMax=math.ceil(max(upper)))
        values.update(usWinAscent=max(0, values["yMax"]), usWinDescent=max(0, -values["yMin"]))
    return values
