fontmend: 1
params: {source-fixes: false}
steps:
  - if: "{OS/2.version} > 1"
    OS/2.version: 4

  - if: "has({name.license|after:SIL Open Font})"
    name.license: >-
      This Font Software is licensed under the SIL Open Font License, Version 1.1.
      This license is available with a FAQ at: https://openfontlicense.org
    name.14: https://openfontlicense.org

  # A hinted font is scaled to whole pixels. An unhinted one is smoothed at all sizes, and keeps its thin strokes.
  - when: {table.fpgm: true}
    flags.INTEGER_PPEM: true
  - when: {table.glyf: true, table.fpgm: false}
    if: "not has({table.gasp}) or not has({table.prep})"
    gasp: smooth
  - when: {table.glyf: true, table.fpgm: false, table.prep: false}
    table.prep: smart-dropout

  - if: "has({table.fvar}) and not has({name.25})"
    fill: {name.25: "{family|replace: :}"}
  - if: "{italicAngle} != 0"
    caretSlopeRun: auto

  # What --include-source-fixes adds.
  - if: "{$source-fixes}"
    table.FFTM,TTFA,TSI*,prop,Debg: ""
    name.*@mac: ""
    embedding: unrestricted
  - if: "{$source-fixes} and not has({table.fvar})"
    styleName: auto
  - if: "{$source-fixes} and has({fvar.axes[wght].defaultValue})"
    fill: {usWeightClass: "floor({fvar.axes[wght].defaultValue})"}

  - if: "has({fvar.axes[wght].defaultValue})"
    fvar.instances: auto
