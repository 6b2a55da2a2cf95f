fontmend: 1
steps:
  - set:
      STAT: auto
      gasp: smooth
  - add:
      gasp.gaspRanges: {rangeMaxPPEM: 8, rangeGaspBehavior: 2}
  - when: {"gasp.gaspRanges[0].rangeMaxPPEM": 8}
    fill:
      "fvar.instances[*].postScriptName": "Gate-{.subfamilyName|replace: :}"
