fontmend: 1
params: {version: "1.000", vendor: ""}
accept: [line-metrics]
steps:
  - let: {stem: "{name.6|before:-}", half: "= ({lineGap} + 75) / 2"}
    fontVersion: "{$version}"
    fill:
      usWinAscent: "max({ascender} + {$half}, 900)"
      panose.bWeight: "1 + {usWeightClass} / 100"
      name.3: "{$version|decimals:3};{$stem|upper|first:3};{name.4|slug};{name.16|or:{name.1|lower}}"
  - if: "{usWeightClass} >= 600 and not has({name.16})"
    name.10: heavy
  - if: "has({$vendor})"
    achVendID: "{$vendor}"
  - when: {name.16: ""}
    fill: {name.1-6@mac: "{name.*@win}"}
