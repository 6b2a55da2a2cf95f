"""Sets usWeightClass with fontTools at its fastest: lazily, with no recalculation. Usage: OUTPUT_FOLDER INPUT"""

import os
import sys

from fontTools.ttLib import TTCollection, TTFont

OPTIONS = {"lazy": True, "recalcBBoxes": False, "recalcTimestamp": False}
output, source = sys.argv[1:]
paths = [os.path.join(folder, name) for folder, _, names in os.walk(source) for name in names] or [source]
os.makedirs(output, exist_ok=True)
for path in paths:
    file = TTCollection(path, **OPTIONS) if path.endswith(".ttc") else TTFont(path, **OPTIONS)
    for font in getattr(file, "fonts", [file]):
        font["OS/2"].usWeightClass = 433
    file.save(os.path.join(output, os.path.basename(path)))
