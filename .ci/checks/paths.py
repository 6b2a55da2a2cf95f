#!/usr/bin/python3
"""Paths against fontTools: what `show` prints of each table of records, and what `set` changes in it."""

import copy
import ctypes
import json
import os
import random
import shutil
import sys
import tempfile
from pathlib import Path

import fontTools
import freetype
from support import Tally, changed_tables, faces, fontmend, fonts_in, from_conda, kind, ots_regression

if not fontTools.version.startswith("4.67"):
    # Debian's fontTools is too old for version 2 of avar. Debian's Python stays, since only it has Brotli.
    packages = next(from_conda("fonttools=4.67").glob("lib/python3*/site-packages"))
    os.execve(sys.executable, [sys.executable, *sys.argv], os.environ | {"PYTHONPATH": str(packages)})

from fontTools.colorLib.builder import buildCPAL
from fontTools.feaLib.builder import addOpenTypeFeaturesFromString
from fontTools.misc.fixedTools import floatToFixedToStr
from fontTools.misc.testTools import getXML
from fontTools.ttLib import TTFont, newTable
from fontTools.varLib.builder import buildVarData, buildVarRegionList, buildVarStore

# For the tables whose names alone stand for the short lists, these are the paths of their records.
SHOWN = "avar,BASE,CPAL,MVAR,PCLT,VDMX,VORG,gasp.gaspRanges,STAT.designAxes,STAT.axisValues"
SHOWN += ",fvar.axes[*],fvar.instances[*],meta.dataMaps"
EDITS_PER_TABLE = 24
FT_SFNT_PCLT = 6


def fixed(value, bits=16):
    return float(floatToFixedToStr(value, bits))


def present(**fields):
    return {name: value for name, value in fields.items() if value is not None}


def named(font, field, name_id):
    """A name's ID and its English text. 0xFFFF stands for none."""
    if name_id == 0xFFFF:
        return {}
    return present(**{f"{field}ID": name_id, field: font["name"].getDebugName(name_id) or None})


def avar(font, table):
    maps = [table.segments[axis.axisTag] for axis in font["fvar"].axes]
    points = lambda each: [{"fromCoordinate": fixed(a, 14), "toCoordinate": fixed(b, 14)} for a, b in each.items()]
    return {
        "majorVersion": table.majorVersion,
        "minorVersion": table.minorVersion,
        "axisSegmentMaps": [{"axisValueMaps": points(each)} for each in maps],
    }


def cpal(font, table):
    # fontTools gives each palette its own colours, as all fonts at hand do.
    colours = [colour.hex().removesuffix("FF") for palette in table.palettes for colour in palette]
    model = {"version": table.version, "numPaletteEntries": table.numPaletteEntries, "colorRecords": colours}
    model["colorRecordIndices"] = list(range(0, len(colours), table.numPaletteEntries))
    if table.version and any(table.paletteTypes):
        model["paletteTypes"] = list(table.paletteTypes)
    for field in ("paletteLabel", "paletteEntryLabel") if table.version else ():
        ids = list(getattr(table, f"{field}s"))
        if set(ids) != {0xFFFF}:
            model |= {f"{field}IDs": ids, f"{field}s": [font["name"].getDebugName(one) or "" for one in ids]}
    return model


def base(font, table):
    def coordinate(one):
        glyph = one and one.Format == 2 and {"referenceGlyph": font.getGlyphID(one.ReferenceGlyph)}
        point = glyph | {"baseCoordPoint": one.BaseCoordPoint} if glyph else {}
        return one and {"format": one.Format, "coordinate": one.Coordinate} | point

    def ends(one):
        return present(minCoord=coordinate(one.MinCoord), maxCoord=coordinate(one.MaxCoord))

    def extents(one):
        features = one and [{"featureTag": each.FeatureTableTag.strip()} | ends(each) for each in one.FeatMinMaxRecord]
        return one and ends(one) | {"featMinMaxRecords": features}

    def script(one):
        values = one.BaseValues
        coordinates = values and [coordinate(each) for each in values.BaseCoord]
        return present(
            baseValues=values and {"defaultBaselineIndex": values.DefaultIndex, "baseCoords": coordinates},
            defaultMinMax=extents(one.DefaultMinMax),
            baseLangSysRecords=[
                {"baseLangSysTag": each.BaseLangSysTag.strip(), "minMax": extents(each.MinMax)}
                for each in one.BaseLangSysRecord
            ],
        )

    def axis(one):
        scripts = one and [
            {"baseScriptTag": each.BaseScriptTag.strip(), "baseScript": script(each.BaseScript)}
            for each in one.BaseScriptList.BaseScriptRecord
        ]
        tags = one and one.BaseTagList and {"baselineTags": list(one.BaseTagList.BaselineTag)}
        return one and present(baseTagList=tags, baseScriptList={"baseScriptRecords": scripts})

    return version(table.table) | present(horizAxis=axis(table.table.HorizAxis), vertAxis=axis(table.table.VertAxis))


def version(table):
    return {"majorVersion": table.Version >> 16, "minorVersion": table.Version & 0xFFFF}


def mvar(font, table):
    record = lambda one: {"deltaSetOuterIndex": one.VarIdx >> 16, "deltaSetInnerIndex": one.VarIdx & 0xFFFF}
    return version(table.table) | {
        "valueRecords": [{"valueTag": one.ValueTag} | record(one) for one in table.table.ValueRecord]
    }


class FreeTypePclt(ctypes.Structure):
    _fields_ = [
        ("version", ctypes.c_long),
        ("fontNumber", ctypes.c_ulong),
        *((name, ctypes.c_ushort) for name in "pitch xHeight style typeFamily capHeight symbolSet".split()),
        ("typeface", ctypes.c_ubyte * 16),
        ("characterComplement", ctypes.c_ubyte * 8),
        ("fileName", ctypes.c_ubyte * 6),
        ("strokeWeight", ctypes.c_byte),
        ("widthType", ctypes.c_byte),
        ("serifStyle", ctypes.c_ubyte),
    ]


def pclt(font, table):
    """fontTools keeps PCLT as bytes, so FreeType reads it."""

    def text(value):
        escaped = lambda byte: "\\\\" if byte == 0x5C else chr(byte) if 0x20 <= byte < 0x7F else f"\\x{byte:02X}"
        return "".join(map(escaped, bytes(value).rstrip(b"\0")))

    face = freetype.Face(font.reader.file.name)
    get_table = freetype.raw._lib.FT_Get_Sfnt_Table
    get_table.restype = ctypes.POINTER(FreeTypePclt)
    read = get_table(face._FT_Face, FT_SFNT_PCLT).contents
    model = {name: getattr(read, name) for name, _ in FreeTypePclt._fields_[1:]}
    model |= {"typeface": text(read.typeface), "fileName": text(read.fileName)}
    model["characterComplement"] = "0x" + bytes(read.characterComplement).hex().upper()
    return model | {"majorVersion": read.version >> 16, "minorVersion": read.version & 0xFFFF}


def vdmx(font, table):
    def group(sizes):
        entries = [{"yPelHeight": size, "yMax": high, "yMin": low} for size, (high, low) in sizes.items()]
        return {"startsz": min(sizes), "endsz": max(sizes), "entries": entries}

    return {
        "version": table.version,
        "ratRange": [{key: value for key, value in one.items() if key != "groupIndex"} for one in table.ratRanges],
        "groups": [group(table.groups[one["groupIndex"]]) for one in table.ratRanges],
    }


def vorg(font, table):
    origins = [{"glyphIndex": font.getGlyphID(glyph), "vertOriginY": y} for glyph, y in table.VOriginRecords.items()]
    header = {name: getattr(table, name) for name in ("majorVersion", "minorVersion", "defaultVertOriginY")}
    return header | {"vertOriginYMetrics": origins}


def gasp(font, table):
    return {"gaspRanges": [{"rangeMaxPPEM": size, "rangeGaspBehavior": bits} for size, bits in table.gaspRange.items()]}


def stat(font, table):
    def value(one):
        model = {"format": one.Format, "flags": one.Flags} | named(font, "valueName", one.ValueNameID)
        if one.Format == 4:
            places = [{"axisIndex": each.AxisIndex, "value": fixed(each.Value)} for each in one.AxisValueRecord]
            return model | {"coordinates": places}
        fields = "Value LinkedValue NominalValue RangeMinValue RangeMaxValue".split()
        numbers = {name[0].lower() + name[1:]: fixed(getattr(one, name)) for name in fields if hasattr(one, name)}
        return model | numbers | {"axisIndex": one.AxisIndex}

    axes, values = table.table.DesignAxisRecord, table.table.AxisValueArray
    return {
        "designAxes": [
            {"axisTag": one.AxisTag, "axisOrdering": one.AxisOrdering} | named(font, "axisName", one.AxisNameID)
            for one in (axes.Axis if axes else [])
        ],
        "axisValues": [value(one) for one in (values.AxisValue if values else [])],
    }


def fvar(font, table):
    def axis(one):
        limits = {name: fixed(getattr(one, name)) for name in ("minValue", "defaultValue", "maxValue")}
        return {"axisTag": one.axisTag, "flags": one.flags} | limits | named(font, "axisName", one.axisNameID)

    def instance(one):
        place = [fixed(one.coordinates[each.axisTag]) for each in table.axes]
        names = named(font, "subfamilyName", one.subfamilyNameID) | named(font, "postScriptName", one.postscriptNameID)
        return {"flags": one.flags, "coordinates": place} | names

    return present(axes=[axis(one) for one in table.axes], instances=[instance(one) for one in table.instances] or None)


def meta(font, table):
    return {"dataMaps": [{"tag": tag, "data": text} for tag, text in table.data.items()]}


MODELS = dict(avar=avar, BASE=base, CPAL=cpal, MVAR=mvar, PCLT=pclt, VDMX=vdmx, VORG=vorg)
MODELS |= dict(gasp=gasp, STAT=stat, fvar=fvar, meta=meta)


def models(font):
    """What fontTools reads, under the names that paths use."""
    return {tag: model(font, font[tag]) for tag, model in MODELS.items() if is_readable(font, tag)}


def is_readable(font, tag):
    """A few real fonts have a gasp of version 768, which fontTools refuses."""
    return tag in font and (tag != "gasp" or font.reader[tag][:2] <= b"\0\1")


def deltas(font, tag):
    """The part of a table that fontmend keeps as bytes."""
    store = getattr(getattr(font[tag], "table", None), "VarStore", None)
    return store and getXML(store.toXML, font)


def leaves(value, way=()):
    if isinstance(value, (dict, list)):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*way, key))
    else:
        yield way, value


def path(way):
    return way[0] + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in way[1:])


def difference(ours, theirs):
    if ours != theirs:
        left, right = dict(leaves(ours)), dict(leaves(theirs))
        ways = [way for way in {**left, **right} if left.get(way) != right.get(way)]
        return [
            f"{path(way)}: {left.get(way)!r}, not {right.get(way)!r}" for way in ways[:3]
        ] or "an empty list differs"


def compare_shown(case):
    file, shown = case
    for font, tables in zip(faces(file), shown, strict=True):
        if "gasp" in tables and not is_readable(font, "gasp"):
            del tables["gasp"]
        if "fvar" in tables:
            records = tables.pop("fvar")
            for key, record in records.items():
                tables.setdefault("fvar", {}).setdefault(key.split("[")[0], []).append(record)
        if problem := difference(tables, models(font)):
            return problem


def rarer_kinds(folder, variable):
    """No real font at hand has avar 2, CPAL 1, extents in BASE, or VORG outside a large collection."""
    font = TTFont(variable)
    font.flavor = None
    axes = [axis.axisTag for axis in font["fvar"].axes]
    font["avar"].majorVersion = 2
    font["avar"].table.VarIdxMap = None
    regions = buildVarRegionList([{axes[0]: (0, 1, 1)}], axes)
    font["avar"].table.VarStore = buildVarStore(regions, [buildVarData([0], [[300]] * len(axes), optimize=False)])
    palettes = [[(1, 0, 0, 1), (0, 0.5, 0, 0.5)], [(0, 0, 1, 1), (0, 0, 0, 1)]]
    font["CPAL"] = buildCPAL(palettes, [1, 2], ["Day", None], ["Ink", "Shade"], font["name"])
    baselines = """table BASE { HorizAxis.BaseTagList ideo romn;
        HorizAxis.BaseScriptList DFLT romn -120 0, hani ideo -120 0, latn romn -120 0;
        HorizAxis.MinMax latn dflt -250, 900; HorizAxis.MinMax latn TRK -250, 950; } BASE;"""
    addOpenTypeFeaturesFromString(font, baselines, tables=["BASE"])
    font["VORG"] = newTable("VORG")
    origins = {glyph: 800 + number for number, glyph in enumerate(font.getGlyphOrder()[2:9:2])}
    vars(font["VORG"]).update(majorVersion=1, minorVersion=0, defaultVertOriginY=880, VOriginRecords=origins)
    font["meta"] = newTable("meta")
    font["meta"].data = {"dlng": "Latn", "slng": "Latn,Grek"}
    font.save(folder / "rare.ttf")
    return folder / "rare.ttf"


def new_value(way, old, model, chance):
    """Another value that the table allows at this place; None if it is locked, or bound to other values."""
    field = next(step for step in reversed(way) if isinstance(step, str))
    if field in ("toCoordinate", "fromCoordinate") and old not in (-1, 0, 1):
        following = at(model, way[:-2])[way[-2] + 1][field]
        return fixed(chance.uniform(old, (old + following) / 2), 14)
    if field == "colorRecords":
        return f"#{chance.getrandbits(24):06X}{chance.choice(['', '00', '7F'])}"
    if field in ("typeface", "fileName", "data"):
        return chance.choice(["Cyrl", "Hant", "ja"])
    if field in ("rangeGaspBehavior", "paletteTypes") or (field == "flags" and way[1] != "instances"):
        return old ^ 1
    if field in ("value", "linkedValue", "nominalValue", "coordinates"):
        return fixed(old + chance.choice([0.5, 0.1, 1]))
    if field in "coordinate yMax yMin vertOriginY defaultVertOriginY pitch xHeight capHeight axisOrdering".split():
        return old + chance.randint(1, 50)
    if field in ("strokeWeight", "widthType"):
        return chance.randint(-5, 5)


def at(value, way):
    for step in way:
        value = value[step]
    return value


def seeded_edit(model, tag, chance):
    """A step of a patch, and the model as it must then be. One in three adds or removes a record."""
    expected = copy.deepcopy(model)
    arrays = {"MVAR": ("valueRecords",), "VORG": ("vertOriginYMetrics",), "meta": ("dataMaps",)}
    arrays |= {"BASE": ("horizAxis", "baseScriptList", "baseScriptRecords")}
    if tag == "MVAR" or (tag in arrays and chance.random() < 1 / 3):
        records = at(expected, way := (tag, *arrays[tag]))
        if len(records) > 1:
            del records[position := chance.randrange(len(records))]
            return {"set": {path((*way, position)): ""}}, expected
    if tag == "avar" and chance.random() < 1 / 3:
        way = (tag, "axisSegmentMaps", chance.randrange(len(model[tag]["axisSegmentMaps"])), "axisValueMaps")
        points = at(expected, way)
        position = chance.randrange(1, len(points))
        point = {key: fixed((points[position - 1][key] + points[position][key]) / 2, 14) for key in points[0]}
        points.insert(position, point)
        return {"add": {path(way): point}}, expected
    places = list(leaves(model[tag], (tag,)))
    for way, old in chance.sample(places, min(len(places), 60)):
        if (value := new_value(way, old, model, chance)) not in (None, old):
            at(expected, way[:-1])[way[-1]] = value
            return {"set": {path(way): value}}, expected
    return None, None


def compare_edited(case):
    _, before, after, tag, expected = case
    old, new = TTFont(before, lazy=True), TTFont(after, lazy=True)
    # An edit voids a signature.
    if (changed := changed_tables(old, new) - {"DSIG"}) != {tag}:
        return f"changed {changed}"
    if deltas(old, tag) != deltas(new, tag):
        return "its deltas changed"
    return difference({tag: MODELS[tag](new, new[tag])}, {tag: expected}) or ots_regression((before, after))


def main(corpus, families, work):
    tally = Tally()
    real = [*fonts_in(corpus), *fonts_in(families), *fonts_in(corpus.parent / "makers")]
    # Python's Brotli refuses the streams of Font Awesome 6's web fonts.
    real = [file for file in real if (file.parent.name, file.suffix) != ("font-awesome-6", ".woff2")]
    variable = next(file for file in real if file.name == "commissioner-latin-wght-normal.woff2")
    shown = {}
    for face in json.loads(fontmend("show", "--json", "-f", SHOWN, *real, rarer_kinds(work, variable))):
        shown.setdefault(Path(face["file"]), []).append(face["tables"])
    holders = {tag: [file for file, tables in shown.items() if tag in tables[0]] for tag in MODELS}
    print(", ".join(f"{len(files)} with {tag}" for tag, files in holders.items()))
    print(sum(1 for tables in shown.values() for _ in leaves(tables)), "values")
    tally.expect_each("every value that is shown is the one that fontTools reads", compare_shown, list(shown.items()))

    chance = random.Random(22)
    inputs, steps, cases = work / "in", [], []
    inputs.mkdir()
    for tag, files in holders.items():
        small = [file for file in files if kind(file) != "collection" and file.stat().st_size < 500_000]
        for number, file in enumerate(chance.choices(small, k=EDITS_PER_TABLE)):
            font = TTFont(file, lazy=True)
            if not is_readable(font, tag):
                continue
            step, expected = seeded_edit({tag: MODELS[tag](font, font[tag])}, tag, chance)
            if step:
                name = f"{tag}-{number}{file.suffix}"
                shutil.copy(file, inputs / name)
                steps.append({"files": f"**/{name}"} | step)
                cases.append((f"{file.name} {step}", inputs / name, work / "out" / name, tag, expected[tag]))
    tally.expect("each table is edited", {case[3] for case in cases} == set(MODELS))
    (work / "edits.json").write_text(json.dumps({"steps": steps}))
    fontmend("apply", work / "edits.json", inputs, "-d", work / "out", "--brotli-quality", "1")
    tally.expect_each("fontTools reads back each edit and no other, and OTS accepts it", compare_edited, cases)

    (work / "dump.yaml").write_text(fontmend("show", "--yaml", "-f", SHOWN, inputs))
    fontmend("apply", work / "dump.yaml", inputs, "-d", work / "same")
    changed = [file.name for file in fonts_in(inputs) if file.read_bytes() != (work / "same" / file.name).read_bytes()]
    tally.expect("a dump of these tables, applied back, changes no byte", not changed, changed[:5] or "")
    tally.finish()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(sys.argv[1]), Path(sys.argv[2]), Path(temporary))
