# The findings that fontmend accepts in these fonts. Paths start from this file's folder.
# Delete a line to hear of its finding again. An update keeps a 'reason' that you add to a line.
fontmend-baseline: 1
accepted:
  - {file: "fonts/Gate-Bold.ttf", rule: weight-scale, field: "OS/2.usWeightClass", id: "497cd05091bffd06", problem: "OS/2.usWeightClass is 7, on a scale where Regular is 400; CSS takes the font for thinner than Thin"}
  - {file: "fonts/Gate-Regular.ttf", rule: advance-width-max, field: hhea.advanceWidthMax, id: "97dcb73c1db8c1cd", problem: "hhea.advanceWidthMax is 1 and the widest advance is 540; terminals and text fields size their cells by it"}
  - {file: "fonts/Gate-Regular.ttf", rule: code-pages, field: "OS/2.ulCodePageRange", id: "eb26fd1625b866b3", problem: "OS/2.ulCodePageRange is 0; Word refuses the font and shows Arial instead", reason: by design}
