#!/usr/bin/python3
"""Gives real fonts a patch that computes, and does the same in Python with fontTools. Also tries the schema of patches."""

import json
import math
import random
import re
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

import jsonschema
import yaml
from fontTools import ttx
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables.ttProgram import Program
from support import ROOT, Tally, fontmend, ots_accepts

FONTS = [
    "fonts-jetbrains-mono/JetBrainsMono-BoldItalic.ttf",
    "fonts-roboto-unhinted/Roboto-Light.ttf",
    "fonts-cantarell/Cantarell-ExtraBold.otf",
    "fonts-firacode/FiraCode-Medium.ttf",
]

PATCH = """
params: {version: "1.0", vendor: ""}
steps:
  - let: {half: "= {sTypoLineGap} / 2 + 0.5", stem: "{name.6|before:-}"}
    name.6: Gone
    fill:
      usWinAscent: "{ascender} + {$half}"
      sTypoDescender: "{descender} - {$half}"
      panose.bWeight: "1 + {usWeightClass} / 100"
      name.3: "{$version|decimals:3};{$stem|upper|first:5};{name.4|slug};{name.4|length};{name.99|or:{name.2|lower}}"
  - if: "{usWeightClass} >= 600 and not has({name.99})"
    name.10: heavy
  - if: "has({$vendor})"
    achVendID: "{$vendor}"
  - copy: {from: "old/{file}.font", fields: name.9}
  - name.7-8,11-14: ""
    table.TSI*: ""
    fill: {name.1-255@mac: "{name.*@win}"}
  - when: {table.glyf: true, table.fpgm: false, table.prep: false, name.99: ""}
    table.prep: smart-dropout
"""


def nearest(number):
    return int(math.copysign(math.floor(abs(number) + Fraction(1, 2)), number))


def in_python(font, path):
    """What PATCH means, with version 2.1, vendor ACME and the assignment fsType=4 after it."""
    os2, hhea, names = font["OS/2"], font["hhea"], font["name"]
    text = names.getDebugName

    def put(number, new):
        for record in names.names:
            if record.nameID == number and record.langID in (0, 0x409):
                record.string = new
        names.setName(new, number, 3, 1, 0x409)

    half, stem = Fraction(os2.sTypoLineGap + 1, 2), text(6).split("-")[0]
    put(6, "Gone")
    os2.usWinAscent, os2.sTypoDescender = nearest(hhea.ascent + half), nearest(hhea.descent - half)
    os2.panose.bWeight = nearest(1 + Fraction(os2.usWeightClass, 100))
    full = names.getName(4, 3, 1, 0x409).toUnicode()
    style = names.getName(2, 3, 1, 0x409).toUnicode()
    put(3, f"2.100;{stem.upper()[:5]};{'_'.join(re.findall('[a-z0-9]+', full.lower()))};{len(full)};{style.lower()}")
    if os2.usWeightClass >= 600:
        put(10, "heavy")
    os2.achVendID, os2.fsType = "ACME", 4
    names.names = [record for record in names.names if record.nameID not in (7, 8, 9, 11, 12, 13, 14)]
    put(9, path.stem)
    for record in [record for record in names.names if record.langID == 0x409 and 1 <= record.nameID <= 255]:
        names.setName(record.toUnicode(), record.nameID, 1, 0, 0)
    del font["TSI0"], font["TSI5"]
    if "glyf" in font and "fpgm" not in font and "prep" not in font:
        font["prep"] = newTable("prep")
        font["prep"].program = Program()
        font["prep"].program.fromAssembly(["PUSHW[]", "511", "SCANCTRL[]", "PUSHB[]", "4", "SCANTYPE[]"])


def state(font):
    fields = {key: vars(value) if key == "panose" else value for key, value in vars(font["OS/2"]).items()}
    names = {(each.nameID, each.platformID, each.langID): each.toUnicode() for each in font["name"].names}
    prep = font["prep"].program.getBytecode() if "prep" in font else None
    return {**fields, **names, "tables": sorted(font.keys()), "prep": prep}


def differences(one, other):
    return {key: (one.get(key), other.get(key)) for key in {*one, *other} if one.get(key) != other.get(key)}


def check_patch(tally, families, folder):
    for name in ("fonts", "old"):
        (folder / name).mkdir()
    for path in (families / name for name in FONTS):
        font = TTFont(path, recalcBBoxes=False, recalcTimestamp=False)
        for tag in ("TSI0", "TSI5"):
            font[tag] = newTable("XXXX")
            font[tag].data = bytes(8)
        font.save(folder / "fonts" / path.name)
        font["name"].removeNames(nameID=9)
        font["name"].setName(path.stem, 9, 3, 1, 0x409)
        font.save(folder / "old" / f"{path.stem}.font")
    (folder / "p.yaml").write_text(PATCH)
    given = ["--param", "version=2.1", "--param", "vendor=ACME"]
    fontmend("apply", folder / "p.yaml", folder / "fonts", "fsType=4", *given, "-d", folder / "dist")
    for path in sorted((folder / "fonts").iterdir()):
        expected, result = TTFont(path), folder / "dist" / path.name
        in_python(expected, path)
        wrong = differences(state(expected), state(TTFont(result)))
        tally.expect(f"{path.name} is as Python makes it, and OTS accepts it", not wrong and ots_accepts(result), wrong)
    tally.expect("one of them got smart-dropout", TTFont(folder / "dist/Roboto-Light.ttf").getTableData("prep")[1] == 1)


def formula(chance, values, depth):
    """A random expression, and the same in Python on exact fractions. Both rely on their own order of operators."""
    if depth == 0:
        name, number = chance.choice(list(values)), str(chance.randint(1, 999) / 10)
        return chance.choice([(f"{{{name}}}", f"F({values[name]})"), (number, f"F('{number}')")])
    (a, x), (b, y) = formula(chance, values, depth - 1), formula(chance, values, chance.randrange(depth))
    form = chance.choice([*(f"{{}} {sign} {{}}" for sign in "+-*/%"), "-({} - {})", "min({}, {})", "max({}, {})"])
    form = chance.choice(["{}", "{}", "({})", "abs({})", "F(round({}))", "F(floor({}))", "F(ceil({}))"]).format(form)
    return re.sub(r"^F\((.*)\)$", r"\1", form).format(a, b), form.format(x, y)


def check_arithmetic(tally, path, folder):
    font, chance = TTFont(path), random.Random(24)
    values = {"ascender": font["hhea"].ascent, "descender": font["hhea"].descent, "yMin": font["head"].yMin}
    python = {"F": Fraction, "round": nearest, "floor": math.floor, "ceil": math.ceil}
    cases = []
    while len(cases) < 300:
        ours, theirs = formula(chance, values, 3)
        try:
            cases.append((ours, eval(theirs, python)))
        except ZeroDivisionError:
            continue
    steps = [{"let": {"x": f"= {ours}"}, f"name.{1000 + i}": "{$x}"} for i, (ours, _) in enumerate(cases)]
    (folder / "sums.json").write_text(json.dumps(steps))
    fontmend("apply", folder / "sums.json", path, "-q", "-o", folder / "sums.ttf")
    text = TTFont(folder / "sums.ttf")["name"].getDebugName
    wrong = [case for i, case in enumerate(cases) if abs(Fraction(text(1000 + i)) - case[1]) > Fraction(1, 10**12)]
    tally.expect(f"{len(cases)} random expressions give what Python's fractions give", not wrong, wrong[:3] or "")


def check_replace(tally, path, folder):
    font = TTFont(path)
    font["name"].names = [record for record in font["name"].names if record.nameID not in (7, 9, 13)]
    font["name"].setName("Replaced", 8, 3, 1, 0x409)
    font["OS/2"].usWeightClass = 350
    font.saveXML(folder / "part.ttx", tables=["name", "OS/2"])
    ttx.main(["-q", "-m", str(path), "-o", str(folder / "theirs.ttf"), str(folder / "part.ttx")])
    fontmend("apply", folder / "part.ttx", path, "--replace", "-o", folder / "ours.ttf")
    wrong = differences(state(TTFont(folder / "theirs.ttf")), state(TTFont(folder / "ours.ttf")))
    tally.expect("--replace gives what ttx -m gives", not wrong, wrong or "")


def check_schema(tally, variable):
    schema = json.loads(fontmend("fields", "--schema"))
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)

    def complaint(text):
        # The detour through JSON makes every key a string, as it is in an editor.
        patch = json.loads(json.dumps(yaml.safe_load(text), default=str))
        error = jsonschema.exceptions.best_match(validator.iter_errors(patch))
        return error and error.message[:200]

    patches = {
        str(path): path.read_text() for path in ROOT.glob("examples/**/*.yaml") if "target" not in path.parts[-4:]
    }
    for page in ROOT.glob("docs/*.md"):
        blocks = re.findall(r"```yaml\n(.*?)```", page.read_text(), re.S) if page.stem not in ("ci", "builds") else []
        patches |= {f"{page.name}, block {i + 1}": block for i, block in enumerate(blocks)}
    patches |= {"this check's": PATCH, "a dump": fontmend("show", variable, "--yaml")}
    wrong = {name: problem for name, text in patches.items() if (problem := complaint(text))}
    tally.expect(f"the schema accepts {len(patches)} patches", len(patches) > 10 and not wrong, wrong or "")
    mistakes = [
        "usWeigthClass: 400",
        "OS/2: {ascender: 1}",
        "- {iff: x}",
        "fix: [no-rule]",
        "copy: {from: a}",
        "name.1:",
    ]
    missed = [text for text in mistakes if not complaint(text)]
    tally.expect("and refuses mistakes", not missed, missed or "")


def main(families):
    tally = Tally()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        check_patch(tally, families, folder)
        check_arithmetic(tally, families / FONTS[0], folder)
        check_replace(tally, families / FONTS[0], folder)
    check_schema(tally, sorted(families.glob("source-sans-variable-ttf/*"))[0])
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[2]).resolve())
