"""Asks Chromium what a stylesheet of @font-face rules does. What each face should be comes from fontTools."""

import html
import json
import os
import re
from urllib.parse import quote

from fontTools.ttLib import TTFont

from support import page_in_chromium

PARAGRAPH = (
    "When the harbour froze that winter, the ferry stayed at its mooring and the islanders walked to the mainland. "
    "Martha Quill, who kept the only shop, sold out of boots in two days. She wrote to her brother in Leeds that she "
    "had never seen the village so cheerful, or so badly supplied with tea, and that he should visit before the thaw."
)
WIDTHS = (50, 62.5, 75, 87.5, 100, 112.5, 125, 150, 200)
SCRIPT = """<pre id="result"></pre><script>
const cases = %s;
const spans = cases.map(([style, text]) => {
  const span = document.body.appendChild(document.createElement("div"));
  span.style.cssText = "position: absolute; white-space: pre; text-rendering: geometricPrecision;" + style;
  span.textContent = text;
  return span;
});
function pixels(span) {
  const style = getComputedStyle(span), canvas = new OffscreenCanvas(400, 60).getContext("2d");
  canvas.font = `${style.fontStyle} ${style.fontWeight} 40px ${style.fontFamily}`;
  canvas.fillText(span.textContent.slice(0, 20), 5, 45);
  return canvas.getImageData(0, 0, 400, 60).data.reduce((hash, value) => (hash * 31 + value) | 0, 0);
}
onload = async () => {
  document.body.offsetWidth;
  await document.fonts.ready;
  result.textContent = JSON.stringify({
    boxes: spans.map(span => ({...span.getBoundingClientRect().toJSON(), pixels: pixels(span)})),
    faces: [...document.fonts].map(face => ({family: face.family, status: face.status, range: face.unicodeRange})),
  });
};
</script>"""


def css_string(text):
    return '"' + "".join(f"\\{ord(character):x} " for character in text) + '"'


def measure(sheet, cases, rules="", inline=False):
    """Lays out each (style, text) on a page beside the sheet, and returns their boxes and the state of each rule."""
    link = f"<style>{sheet.read_text()}</style>" if inline else f'<link rel="stylesheet" href="{quote(sheet.name)}">'
    page = sheet.with_name("page.html")
    page.write_text(f"<!DOCTYPE html>{link}<style>{rules}</style><body>{SCRIPT % json.dumps(cases)}")
    result = re.search(r'<pre id="result">(.*?)</pre>', page_in_chromium(page), re.S).group(1)
    page.unlink()
    return json.loads(html.unescape(result))


def requests(path):
    """The family of a font file, and each way to ask for it: CSS properties, and the axis positions that they mean."""
    font = TTFont(path, lazy=True)
    os2, names = font["OS/2"], font["name"]
    axes = {axis.axisTag: axis for axis in font["fvar"].axes} if "fvar" in font else {}
    weights = [os2.usWeightClass]
    if "wght" in axes:
        weights = [axes["wght"].minValue, 400, 700, min(900, axes["wght"].maxValue)]
    elif "Thin" in names.getBestSubFamilyName() and os2.usWeightClass == 250:
        weights = [100]
    width = 100 if "wdth" in axes else WIDTHS[os2.usWidthClass - 1]
    style = f"font-stretch: {width}%; font-style: {'italic' if os2.fsSelection & 1 else 'normal'}"
    ways = [(f"{style}; font-weight: {weight}", {"wght": weight} if axes else {}) for weight in weights]
    if "wdth" in axes:
        ways.append((f"{style}; font-stretch: {axes['wdth'].minValue}%", {"wght": 400, "wdth": axes["wdth"].minValue}))
    if "ital" in axes:
        ways.append(("font-style: italic", {"ital": 1}))
    if "slnt" in axes:
        ways.append(("font-style: oblique 8deg", {"wght": 400, "slnt": -8}))
    # A variable font may be named after its default instance, as in Montserrat Thin.
    family = names.getBestFamilyName()
    return re.sub(r" (Thin|Sans Linear Light)$", "", family) if axes else family, ways


def wrongly_chosen(sheet, files, inline=False):
    """The requests for which the sheet gives other glyphs than a rule that names only the one file, and their number."""
    cases, labels, rules = [], [], ""
    for path in files:
        family, ways = requests(path)
        for style, positions in ways:
            settings = ", ".join(f'"{tag}" {value}' for tag, value in positions.items()) or "normal"
            url, alone = quote(os.path.relpath(path, sheet.parent)), f"alone{len(cases)}"
            rules += f'@font-face {{ font-family: {alone}; src: url("{url}"); font-variation-settings: {settings} }}'
            cases += [(f"font-size: 40px; font-family: {css_string(family)}; {style}", PARAGRAPH)]
            cases += [(f"font-size: 40px; font-family: {alone}", PARAGRAPH)]
            labels.append((f"{path.name} for {style}", "wdth" in positions or "font-stretch: 100%" not in style))
    result = measure(sheet, cases, rules, inline)
    wrong = [f"a rule of the state {face['status']}" for face in result["faces"] if face["status"] == "error"]
    for (label, by_width_only), asked, alone in zip(labels, result["boxes"][::2], result["boxes"][1::2]):
        # A canvas cannot be given every width, so there only the text's width is compared.
        if abs(asked["width"] - alone["width"]) > 0.5 or (asked["pixels"] != alone["pixels"] and not by_width_only):
            wrong.append(label)
    return wrong, len(labels)


def fallback_errors(sheet, files, sizes=(14, 16, 19, 32)):
    """For each family: the fallback's largest error in width, as a share, and the requests whose line heights differ."""
    cases, labels = [], []
    for path in files:
        family, ways = requests(path)
        for style in (style for style, positions in ways if positions.keys() <= {"wght"}):
            for size in sizes:
                for name in (family, f"{family} Fallback"):
                    cases.append((f"font-size: {size}px; font-family: {css_string(name)}; {style}", PARAGRAPH))
                labels.append((family, f"{path.name} at {size}px, {style}"))
    result, errors = measure(sheet, cases), {}
    boxes, loaded = result["boxes"], {
        face["family"].strip('"') for face in result["faces"] if face["status"] == "loaded"
    }
    for (family, label), web, local in zip(labels, boxes[::2], boxes[1::2]):
        assert {family, f"{family} Fallback"} <= loaded, f"Chromium did not load {family} and its fallback"
        worst, moved = errors.get(family, (0, []))
        error = abs(local["width"] / web["width"] - 1)
        errors[family] = max(worst, error), moved + [label] * (web["height"] != local["height"])
    return errors
