fontmend: 1
accept: [line-metrics]
steps:
  - set: {descender: 200}
