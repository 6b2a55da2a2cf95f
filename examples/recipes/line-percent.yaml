# Makes the line of hhea and of Windows `percent` taller than the em, and keeps the kind of typo metrics that the font has.
fontmend: 1
params: {percent: 20}
steps:
  # Typo metrics with a gap, or lower than the em, get the extra space as their gap.
  - if: "{sTypoLineGap} != 0 or {sTypoAscender} - {sTypoDescender} < {unitsPerEm}"
    fill:
      sTypoLineGap: "floor({unitsPerEm} * {$percent} / 100)"
      ascender: "floor({sTypoAscender} + {sTypoLineGap} / 2)"
      descender: "{ascender} - {unitsPerEm} - {sTypoLineGap}"

  # Otherwise half of the missing space goes above and half below. Typo metrics that are taller than the em grow too.
  - if: "{sTypoLineGap} == 0 and {sTypoAscender} - {sTypoDescender} >= {unitsPerEm}"
    let:
      missing: "= {unitsPerEm} + floor({unitsPerEm} * {$percent} / 100) - {ascender} + {descender}"
      half: "= floor(max({$missing}, 0) / 2) + ceil(min({$missing}, 0) / 2)"
      typo: "= {$half} * min(1, {sTypoAscender} - {sTypoDescender} - {unitsPerEm})"
    add: {ascender: "{$half}", sTypoAscender: "{$typo}"}
    remove: {descender: "{$half}", sTypoDescender: "{$typo}"}

  - lineGap: 0
    fill: {usWinAscent: "{ascender}", usWinDescent: "{-descender}"}
