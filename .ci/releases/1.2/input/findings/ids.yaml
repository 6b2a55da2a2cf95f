# The findings that fontmend accepts in these fonts. Paths start from this file's folder.
# Delete a line to hear of its finding again. An update keeps a 'reason' that you add to a line.
fontmend-baseline: 1
accepted:
  - {file: "fonts/Gate-Regular.ttf", rule: advance-width-max, field: hhea.advanceWidthMax, id: "97dcb73c1db8c1cd"}
  - {file: "fonts/Gate-Regular.ttf", rule: code-pages, field: "OS/2.ulCodePageRange", id: "eb26fd1625b866b3"}
