"""The report's typeface, embedded so that the document looks the same on every machine."""

import base64
import io
from functools import lru_cache
from pathlib import Path

import matplotlib
from fontTools import subset
from fontTools.ttLib import TTFont

# DejaVu Sans is installed with matplotlib.
_FILES = {"normal": "DejaVuSans.ttf", "bold": "DejaVuSans-Bold.ttf"}


@lru_cache(maxsize=4)
def font_faces(characters: frozenset[str]) -> str:
    """@font-face rules that hold just these characters."""
    rules = []
    for weight, file in _FILES.items():
        font = TTFont(Path(matplotlib.get_data_path()) / "fonts" / "ttf" / file, recalcTimestamp=False)
        options = subset.Options(layout_features=["kern"], hinting=False)
        options.drop_tables += ["FFTM", "MATH"]
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=map(ord, characters))
        subsetter.subset(font)
        font.flavor, stream = "woff", io.BytesIO()
        font.save(stream)
        source = f"url(data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()})"
        rules.append(f'@font-face {{ font-family: "Report Sans"; font-weight: {weight}; src: {source}; }}')
    return "\n".join(rules)
