#!/usr/bin/python3
"""Asks OTS, fontconfig, HarfBuzz and FreeType about every font before and after each edit that chooses values.

A difference that was neither asked for nor warned of fails. Usage: witnesses.py CORPUS FAMILIES
"""

import ctypes
import json
import multiprocessing
import re
import shutil
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import awkward
import freetype
from fontTools.unicodedata import script
from support import Tally, fontmend, fonts_in, kind, ots_accepts, run

# Each edit's command, and what it is meant to change.
EDITS = {
    "fix": (["fix"], set()),
    "upgrade": (["upgrade"], set()),
    "a shorter name": (["set", "family=Ab"], set()),
    "a longer name": (["set", "family=Quokka Mended In A Long Name"], set()),
    "lineSpacing": (["set", "lineSpacing=130%"], {"line"}),
    "fontVersion": (["set", "fontVersion=9.002"], set()),
    "to WOFF": (["convert", "--to", "woff"], set()),
    "to WOFF2": (["convert", "--to", "woff2"], set()),
}
# The words by which a warning announces a difference. Nothing excuses the others.
WARNINGS = {"line": "USE_TYPO_METRICS", "text": "font page", "slant": "OBLIQUE", "style": "OBLIQUE"}
# The only sound reasons to refuse a font.
REFUSALS = {"upgrade": "font page", "lineSpacing": "font page|leaves no room"}
# HarfBuzz finds these in a font with a Windows 3.1 font page, whose cmap does not list them.
PROBES = ["Hamburgefonstiv fi 123", "سلام عليكم", "שלום", "สวัสดี"]
SAMPLE_LENGTH = 120
# Of a larger collection only the first and last face are heard, and it is not packed.
LARGE = 8 << 20

harfbuzz = ctypes.CDLL("libharfbuzz.so.0")


def hb(name, *arguments, returns=ctypes.c_void_p):
    function = getattr(harfbuzz, f"hb_{name}")
    function.restype = returns
    result = function(*arguments)
    return ctypes.c_void_p(result) if returns is ctypes.c_void_p else result


class Variation(ctypes.Structure):
    _fields_ = [("tag", ctypes.c_uint32), ("value", ctypes.c_float)]


def shaped(face, texts, position=None):
    """The glyphs of each text, with their advances and offsets. The position has a value for each axis's tag."""
    tables = hb("ft_face_create_referenced", face._FT_Face)
    font = hb("font_create", tables)
    variations = [Variation(int.from_bytes(tag.encode(), "big"), value) for tag, value in (position or {}).items()]
    hb("font_set_variations", font, (Variation * len(variations))(*variations), len(variations))
    runs = []
    for text in texts:
        buffer, count = hb("buffer_create"), ctypes.c_uint()
        hb("buffer_add_utf8", buffer, text.encode(), -1, 0, -1)
        hb("buffer_guess_segment_properties", buffer)
        hb("shape", font, buffer, None, 0)
        # Both are arrays of five 32-bit words.
        words = ctypes.POINTER(ctypes.c_int32 * 5)
        glyphs = hb("buffer_get_glyph_infos", buffer, ctypes.byref(count), returns=words)
        places = hb("buffer_get_glyph_positions", buffer, ctypes.byref(count), returns=words)
        runs.append([(glyphs[i][0], *places[i][:4]) for i in range(count.value)])
        hb("buffer_destroy", buffer)
    hb("font_destroy", font)
    hb("face_destroy", tables)
    return runs


def own_text(path):
    """Characters of the script that the font has most of, Latin aside, spread over all that it has."""
    face = freetype.Face(str(path))
    codes = [code for code, glyph in face.get_chars() if glyph and 0x20 < code and not 0xD800 <= code <= 0xDFFF]
    characters = [chr(code) for code in codes[:: 1 + len(codes) // 3000]]
    scripts = Counter(script(character) for character in characters)
    own = max(scripts, key=lambda name: (name not in ("Latn", "Zyyy", "Zinh"), scripts[name]), default=None)
    letters = [character for character in characters if script(character) == own]
    return "".join(letters[:: 1 + len(letters) // SAMPLE_LENGTH])


def testimony(path, texts, large):
    """What the witnesses say of a file, by aspect."""
    said = defaultdict(list, OTS=ots_accepts(path))
    try:
        count = freetype.Face(str(path)).num_faces
        for index in sorted({0, count - 1}) if large else range(count):
            face = freetype.Face(str(path), index)
            said["glyph count"].append(face.num_glyphs)
            said["style"].append(face.style_flags)
            said["line"].append((face.ascender, face.descender, face.height))
            said["cell over 2 em"].append(face.max_advance_width > 2 * face.units_per_EM)
            said["text"].append(shaped(face, texts))
    except freetype.FT_Exception as refusal:
        said["FreeType"] = str(refusal)
    aspects = ("weight", "width", "slant", "charset")
    for line in run(
        "fc-scan", "--format", "|".join(f"%{{{name}}}" for name in aspects) + "\n", path
    ).stdout.splitlines():
        for name, value in zip(aspects, line.split("|")):
            said[name].append(value)
    return said


def hear_original(path):
    texts = [*PROBES, own_text(path)]
    return texts, testimony(path, texts, path.stat().st_size > LARGE)


def named_style(path):
    """FreeType's style flags as the style names have them."""
    names = [freetype.Face(str(path), i).style_name or b"" for i in range(freetype.Face(str(path)).num_faces)]
    return [(b"Italic" in name or b"Oblique" in name) + 2 * (b"Bold" in name.split()) for name in names]


def harm(case):
    original, (texts, before), results, name = case
    if errors := [result["error"] for result in results if result["error"]]:
        return not (name in REFUSALS and re.search(REFUSALS[name], errors[0])) and f"refused: {errors[0]}"
    if not results:
        return "it was passed over"
    output = Path(results[0]["output"])
    if output.read_bytes() == original.read_bytes():
        return None
    after = testimony(output, texts, original.stat().st_size > LARGE)
    warnings = " ".join(text for result in results for text in result["warnings"] if not text.startswith("left to you"))
    excused = EDITS[name][1] | {aspect for aspect, words in WARNINGS.items() if re.search(words, warnings)}
    excused |= {"OTS"} if after["OTS"] else set()
    # Style bits that contradicted each other may be mended, but only to what the face is called.
    excused |= {"style"} if name == "fix" and after["style"] == named_style(original) else set()
    different = sorted(aspect for aspect in {*before, *after} - excused if before[aspect] != after[aspect])
    return "; ".join(f"{aspect} was {before[aspect]!s:.40}, is {after[aspect]!s:.40}" for aspect in different)


def can_pack(font, container):
    return kind(font) != container and (
        kind(font) != "collection" or container == "woff2" and font.stat().st_size <= LARGE
    )


def edit_all(fonts, command, work):
    """Links give each font a name of its own, which it keeps in any container."""
    shutil.rmtree(work, ignore_errors=True)
    (work / "in").mkdir(parents=True)
    links = {str(work / "in" / f"{number}{font.suffix}"): font for number, font in enumerate(fonts)}
    for link, font in links.items():
        Path(link).symlink_to(font)
    options = ["-d", work / "out", "--json", "--brotli-quality", 2]
    results = defaultdict(list)
    for result in json.loads(fontmend(command[0], *links, *command[1:], *options, codes=(0, 3))):
        results[links[result["file"]]].append(result)
    return results


def main(folders):
    tally = Tally()
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        awkward.write_all(work / "awkward")
        fonts = [
            font for folder in [work / "awkward", *folders] for font in {*fonts_in(folder), *folder.rglob("*.otb")}
        ]
        fonts.sort(key=lambda font: (-font.stat().st_size, font))
        with multiprocessing.Pool() as pool:
            before = dict(zip(fonts, pool.map(hear_original, fonts, 1)))
        silent = [font.name for font, (_, said) in before.items() if not (said["text"] and said["charset"])]
        tally.expect("the witnesses read every font", not silent, " ".join(silent))
        for name, (command, _) in EDITS.items():
            chosen = [font for font in fonts if command[0] != "convert" or can_pack(font, command[-1])]
            results = edit_all(chosen, command, work / "edit")
            cases = [(font, before[font], results[font], name) for font in chosen]
            tally.expect_each(f"{name} does no harm", harm, cases)
    tally.finish()


if __name__ == "__main__":
    main([Path(folder).resolve() for folder in sys.argv[1:]])
