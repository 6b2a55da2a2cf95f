#!/usr/bin/python3
"""Makes random sequences of drops, copies, operators and settings on fonts of many makers, and looks for harm.

After each step that is written, OTS, FreeType, HarfBuzz and two versions of fontTools judge the font against what it
was before that step. Usage: sequences.py CORPUS FAMILIES. SEED in the environment picks other sequences.
"""

import hashlib
import json
import multiprocessing
import os
import random
import re
import shutil
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import freetype
import relatives
from support import Tally, directory, fontmend, from_conda, ots_accepts, run
from witnesses import shaped

SEQUENCES = 900
STEPS = 3
# Refusing everything must not pass. These are shares of the steps of each kind, a little under what is written today.
LEAST_WRITTEN = {"drop": 0.6, "copy": 0.6, "assign": 0.9}
FROM_FAMILIES = ["source-sans-variable-otf/SourceSans3VF-Italic.otf", "fonts-noto-color-emoji/NotoColorEmoji.ttf"]

# Dropping one of these is refused as a wrong command, for the whole run.
REQUIRED = {"cmap", "head", "hhea", "hmtx", "maxp", "name", "OS/2", "post", "glyf", "loca", "CFF", "CFF2"}
GROUPS = [
    relatives.VARIATIONS,
    ["fvar", "gvar"],
    ["glyf", "loca"],
    ["glyf", "loca", "gvar", "hmtx", "HVAR"],
    ["glyf", "loca", "fpgm", "prep", "cvt"],
    ["fpgm", "prep", "cvt", "cvar"],
    ["GDEF", "GPOS"],
    ["GDEF", "GPOS", "GSUB"],
    ["COLR", "CPAL"],
    ["CPAL"],
    ["EBDT", "EBLC", "CBDT", "CBLC"],
    ["vhea", "vmtx"],
]
# Each is a key of a patch's step, what it assigns, and the aspects that it asks to change.
ASSIGNMENTS = [
    ("set", {"family": "Quokka Mended"}, set()),
    ("set", {"styleName": "auto"}, set()),
    ("set", {"styleName": "Display Bold Italic"}, set()),
    ("remove", {"styleName": "Bold"}, set()),
    ("add", {"family": "NF"}, set()),
    ("fill", {"name.7": "{family} {fontVersion}"}, set()),
    ("set", {"fontVersion": "9.002"}, set()),
    ("set", {"STAT": "auto"}, set()),
    ("set", {"embedding": "editable"}, set()),
    ("add", {"usWinAscent": "10"}, {"line"}),
    ("add", {"ascender": "0.05em"}, {"line"}),
    ("set", {"lineSpacing": "130%"}, {"line"}),
    ("set", {"verticalMetrics": "hhea"}, {"line"}),
    ("fix", True, set()),
    ("upgrade", True, set()),
]

# The aspects that dropping or copying a table asks to change. Nothing asks for "sound" or "drawn" to change.
SHAPING = {"text", "far text"}
GLYPHS = {"outlines", "hinted", "far hinted", "colour"}
ASKED = {
    **dict.fromkeys(["GSUB", "GPOS", "kern"], SHAPING),
    **dict.fromkeys(["hmtx", "HVAR"], SHAPING | {"far outlines", "hinted", "far hinted"}),
    **dict.fromkeys(["glyf", "CFF", "CFF2"], GLYPHS),
    **dict.fromkeys(["cvt", "cvar", "prep"], {"hinted", "far hinted"}),
    # FreeType loads a colour glyph or a bitmap in place of the outline, at every position of the axes.
    **dict.fromkeys(["COLR", "CPAL", "SVG", "EBDT", "CBDT"], {"colour", "hinted", "far hinted"}),
    **dict.fromkeys(["hhea", "OS/2", "head"], {"line"}),
    "gvar": {"far hinted", "far text"},
    "fvar": {"far hinted", "far text", "far outlines"},
    "hdmx": {"hinted"},
}
WARNINGS = {
    "may render": SHAPING | GLYPHS | {"far outlines", "programs run"},
    "USE_TYPO_METRICS": {"line"},
}
BGRA = 7
HINTED = freetype.FT_LOAD_NO_AUTOHINT | freetype.FT_LOAD_COLOR


def tags_of(path):
    return sorted(tag.strip() for tag in directory(path.read_bytes()))


def loads(face, flags):
    """How many glyphs FreeType loads."""
    return sum(not freetype.FT_Load_Glyph(face._FT_Face, glyph, flags) for glyph in range(face.num_glyphs))


def pictures(face, glyphs, flags):
    found = []
    for glyph in glyphs:
        if not freetype.FT_Load_Glyph(face._FT_Face, glyph, flags):
            outline, bitmap = face.glyph.outline, face.glyph.bitmap
            found.append(bitmap.buffer if flags & freetype.FT_LOAD_RENDER else outline.points)
    return found


def digest(value):
    return hashlib.md5(repr(value).encode()).hexdigest()[:6]


def testimony(path):
    """What the witnesses say of a font, at the default of its axes and ("far") two thirds along each."""
    said = {"sound": ots_accepts(path)}
    try:
        face = freetype.Face(str(path))
        face.set_pixel_sizes(0, 13) if face.is_scalable else face.select_size(0)
    except freetype.FT_Exception:
        return said | {"loaded": 0}
    text = relatives.SAMPLE + chr(relatives.EMOJI[0])
    glyphs = sorted({face.get_char_index(character) for character in text} - {0})
    rendered = pictures(face, glyphs[:6], HINTED | freetype.FT_LOAD_RENDER)
    said |= {"drawn": any(map(any, rendered)), "line": (face.ascender, face.descender, face.height)}
    said["colour"] = face.glyph.bitmap.pixel_mode == BGRA and digest(rendered)
    axes = face.get_variation_info().axes if face.has_multiple_masters else []
    for place in ("", "far "):
        position = {axis.tag: (axis.minimum + 2 * axis.maximum) / 3 for axis in axes if place}
        if position:
            face.set_var_design_coords(list(position.values()))
        said["loaded"] = min(loads(face, HINTED), said.get("loaded", face.num_glyphs))
        said["programs run"] = min(loads(face, HINTED | freetype.FT_LOAD_PEDANTIC), said.get("programs run", 1 << 16))
        said[place + "hinted"] = digest(pictures(face, glyphs, HINTED))
        # Each outline is moved to the origin, since where it starts is the business of hmtx.
        outlines = pictures(face, glyphs, freetype.FT_LOAD_NO_SCALE) if face.is_scalable else []
        said[place + "outlines"] = digest([[(x - each[0][0], y) for x, y in each] for each in outlines])
        said[place + "text"] = digest(shaped(face, [text], position))
    return said


def harm(before, after, source, asked, warnings):
    """An aspect may also become what it is in the font that was copied from."""
    excused = asked.union(*(aspects for words, aspects in WARNINGS.items() if words in warnings))
    for aspect, was in before.items():
        now = after.get(aspect, False)
        if aspect in ("sound", "loaded", "programs run", "drawn"):
            if now < min(was, source.get(aspect, was) if aspect == "programs run" else was) and aspect not in excused:
                return f"'{aspect}' was {was}, is {now}"
        elif now != was and aspect not in excused and now != source.get(aspect):
            return f"'{aspect}' changed"


class Sequence:
    def __init__(self, path, start, family, said):
        self.path, self.family, self.said = Path(shutil.copy(start, path)), family, said
        self.story, self.advised, self.harm = [f"{start.parent.name}/{start.name}"], [], None

    def plan(self, dice, strangers):
        """Chooses the next step. After a drop that was refused with advice, that is to take the advice."""
        self.before, self.source, self.tags = self.path.read_bytes(), None, []
        self.kind = "drop" if self.advised else dice.choice(["drop", "drop", "copy", "copy", "copy", "assign"])
        droppable = [tag for tag in tags_of(self.path) if tag not in REQUIRED]
        if self.kind == "assign" or (self.kind == "drop" and not droppable):
            key, value, self.asked = dice.choice(ASSIGNMENTS)
            self.kind, self.step = "assign", {key: value}
            return
        if self.kind == "copy":
            self.source = dice.choice(self.family if dice.random() < 0.85 else strangers)
        offered = tags_of(self.source) if self.source else droppable
        groups = [chosen for group in GROUPS if (chosen := [tag for tag in group if tag in offered])]
        single = dice.sample(offered, min(len(offered), dice.choice([1, 1, 2])))
        self.tags = self.advised or (dice.choice(groups) if groups and dice.random() < 0.55 else single)
        self.asked = set().union(*(ASKED.get(tag, set()) for tag in self.tags))
        names = [f"table.{tag}" for tag in self.tags]
        copy = {"copy": {"from": str(self.source), "fields": names}}
        self.step = copy if self.source else {"set": dict.fromkeys(names, "")}

    def take(self, result):
        """Returns whether the step changed the font."""
        advice = re.search(r"add ((?:table\.\S+= )+)to drop", result["error"] or "")
        self.advised = self.tags + re.findall(r"table\.(\S+)=", advice.group(1)) if advice else []
        self.warnings = " ".join(result["warnings"])
        if self.path.read_bytes() == self.before:
            return False
        self.story.append(re.sub(r'"/[^"]*/families/', '"', json.dumps(self.step)))
        return True


def fonttools_problems(python, cases):
    script = Path(__file__).with_name("read_with_fonttools.py")
    cases = [(str(path), [tag.ljust(4) for tag in tags or ["name", "OS/2", "STAT", "fvar"]]) for path, tags in cases]
    return json.loads(run(python, script, input=json.dumps(cases), check=True).stdout)


def take_step(sequences, work, pool, said, counts):
    """One patch holds the next step of every sequence, so that fontmend starts only once."""
    steps = [{"files": sequence.path.name, **sequence.step} for sequence in sequences]
    (work / "step.json").write_text(json.dumps({"steps": steps}))
    paths = [sequence.path for sequence in sequences]
    results = json.loads(fontmend("apply", work / "step.json", *paths, "-i", "--json", codes=(0, 3)))
    written = [sequence for sequence, result in zip(sequences, results, strict=True) if sequence.take(result)]
    counts.update(("tried", sequence.kind) for sequence in sequences)
    counts.update(("written", sequence.kind) for sequence, result in zip(sequences, results) if not result["error"])
    for sequence, result in zip(sequences, results):
        if "internal error" in (result["error"] or ""):
            sequence.harm = f"{sequence.step}: {result['error']}"
    cases = [(sequence.path, sequence.tags) for sequence in written]
    pythons = [sys.executable, from_conda("fonttools=4.67 brotli-python") / "bin/python"]
    with ThreadPoolExecutor() as threads:
        problems = zip(*threads.map(lambda python: fonttools_problems(python, cases), pythons))
    for sequence, after, problem in zip(written, pool.map(testimony, [path for path, _ in cases], 4), problems):
        found = harm(sequence.said, after, said.get(sequence.source, {}), sequence.asked, sequence.warnings)
        sequence.harm, sequence.said = found or next(filter(None, problem), None), after
    return len(written)


def main(corpus, families):
    tally, counts, judged = Tally(), Counter(), 0
    dice = random.Random(int(os.environ.get("SEED", 1)))
    folders = {folder.name: sorted(folder.iterdir()) for folder in sorted((corpus.parent / "makers").iterdir())}
    folders |= {Path(name).parent.name: [families / name] for name in FROM_FAMILIES}
    with tempfile.TemporaryDirectory() as temporary, multiprocessing.Pool() as pool:
        work = Path(temporary)
        made = pool.map(
            relatives.write_family, [(paths, work / "families" / name) for name, paths in folders.items()], 1
        )
        fonts = [font for family in made for font in family]
        said = dict(zip(fonts, pool.map(testimony, fonts, 1)))
        unread = [font.name for font in fonts if not said[font].get("drawn")]
        tally.expect(f"the witnesses read {len(fonts)} fonts of {len(made)} families", not unread, " ".join(unread))
        sequences = []
        for number in range(SEQUENCES):
            family = made[number % len(made)]
            start = dice.choice(family)
            sequences.append(Sequence(work / f"{number}{start.suffix}", start, family, said[start]))
        for _ in range(STEPS):
            going = [sequence for sequence in sequences if not sequence.harm]
            for sequence in going:
                sequence.plan(dice, fonts)
            judged += take_step(going, work, pool, said, counts)
    for kind, least in LEAST_WRITTEN.items():
        written, tried = counts["written", kind], counts["tried", kind]
        tally.expect(
            f"enough steps of the kind '{kind}' are allowed", written >= least * tried, f"{written} of {tried}"
        )
    changed = sum(len(sequence.story) > 1 for sequence in sequences)
    tally.expect("most sequences change their font", changed > SEQUENCES / 2, f"{changed} of {SEQUENCES}")
    harmed = [sequence for sequence in sequences if sequence.harm]
    tally.expect(
        f"none of the {judged} steps that changed a font did harm", not harmed, harmed and f"{len(harmed)} did"
    )
    for sequence in harmed[:40]:
        print(f"       {sequence.harm}: {', then '.join(sequence.story)}")
    tally.finish()


if __name__ == "__main__":
    main(*(Path(folder).absolute() for folder in sys.argv[1:3]))
