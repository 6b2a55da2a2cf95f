#!/usr/bin/python3
"""Breaks a font in each way that fix can mend, for OTS to judge; loads a report in Chromium. Usage: mending.py CORPUS"""

import re
import struct
import sys
import tempfile
from pathlib import Path

from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from support import ROOT, Tally, directory, findings, fontmend, ots_accepts, page_in_chromium, wrong_checksums


def with_table(source, target, tag, change):
    font = TTFont(source, recalcTimestamp=False)
    table = DefaultTable(tag)
    table.data = change(font.reader[tag])
    font[tag] = table
    if table.data is None:
        del font[tag]
    font.save(target)


def put(offset, value):
    return lambda table: table[:offset] + struct.pack(">H", value) + table[offset + 2 :]


def broken_fonts(work):
    legacy, modern = ROOT / "examples/Legacy.ttf", work / "modern"
    fontmend("upgrade", legacy, "-o", modern)
    tables = {
        "68 bytes": (legacy, "OS/2", lambda table: table[:68]),
        "no OS2": (legacy, "OS/2", lambda table: None),
        "version 5 in 96 bytes": (modern, "OS/2", lambda table: table[:96]),
        "reserved range bits": (modern, "OS/2", put(54, 0xF800)),
        "reserved selection bits": (modern, "OS/2", put(62, 0xFC40)),
        "bold in fsSelection only": (modern, "OS/2", put(62, 0x20)),
        "regular and bold": (modern, "OS/2", put(62, 0x60)),
        "no code page": (modern, "OS/2", put(80, 0)),
    }
    for version in (2, 3, 4):
        for length in (78, 86):
            tables[f"version {version} in {length} bytes"] = (
                modern,
                "OS/2",
                lambda table, v=version, n=length: put(0, v)(table[:n]),
            )
    for name, (source, tag, change) in tables.items():
        with_table(source, work / f"{name}.ttf", tag, change)
    data = modern.read_bytes()
    head = directory(data)["head"]
    files = {
        "stale checksum": put(head[0] + 4, 1)(data),
        "stale adjustment": put(head[2] + 8, 1)(data),
        "wrong magic number": put(head[2] + 12, 1)(data),
        "wrong searchRange": put(6, 1)(data),
        "unsorted directory": data[:12] + data[28:44] + data[12:28] + data[44:],
        "Apple's flavor without OS2": b"true" + (work / "no OS2.ttf").read_bytes()[4:],
    }
    for name, content in files.items():
        (work / f"{name}.ttf").write_bytes(content)
    return sorted(work.glob("*.ttf"))


def mending_problem(font):
    def errors():
        return [finding["rule"] for finding in findings(font) if finding["severity"] == "error"]

    if not errors():
        return "check found no error to begin with"
    fontmend("fix", font, "-i")
    return errors() or wrong_checksums(font) or (not ots_accepts(font) and "OTS refuses it")


def check_report(tally, corpus, work):
    hostile = "</title><script>document.title='ran'</script><img src=x>"
    fontmend("set", ROOT / "examples/Legacy.ttf", f"name.1={hostile}", f"name.4={hostile}", "-o", work / "hostile")
    fontmend("report", work / "hostile", *corpus.rglob("LiberationSerif-*.ttf"), "-o", work / "report.html")
    page = page_in_chromium(work / "report.html")
    tally.expect("Chromium loads the report, with a picture for each face", page.count('class="metrics"') == 5)
    tally.expect("a font's text stays text there", "&lt;script&gt;" in page and not re.search("<script|<img", page))


def main(corpus):
    tally = Tally()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        work = Path(temporary)
        tally.expect_each("after fix, a broken font has no error and passes OTS", mending_problem, broken_fonts(work))
        check_report(tally, corpus, work)
    tally.finish()


if __name__ == "__main__":
    main(Path(sys.argv[1]))
