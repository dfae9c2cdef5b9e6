"""The report's typeface, embedded so that the document looks the same on every machine."""

import base64
import io
import re
import string
from functools import lru_cache
from pathlib import Path

import matplotlib
from fontTools import subset
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

LOWERED = "\ufe00"  # a variation selector: in this typeface, the character before it is a subscript

# DejaVu Sans is installed with matplotlib.
_FILES = {"normal": "DejaVuSans.ttf", "bold": "DejaVuSans-Bold.ttf"}
_SLOT = "/* fonts */"
_INDICES = string.ascii_letters + string.digits + ",αβγδΔεηθκλμνξπρσΣτφχψωζØ"
_SUBSCRIPT = re.compile(f"<sub>([{_INDICES}]+)</sub>")
_SCALE, _DROP = 0.74, 0.163  # as member.css sets <sub>; the drop is in ems of the line
# Page numbers and list markers are not in the HTML. With the rest, most reports share one subset, which is slow to cut.
_USUAL = frozenset(
    string.printable + _INDICES + "".join(map(chr, range(0x410, 0x450))) + "ЁёҐґЄєІіЇї\u00a0•·×−–—…’«»“”№†‰°²³≤≥≠∞√∈∬"
)


def with_fonts(html: str) -> str:
    return html.replace(_SLOT, _font_faces(_USUAL.union(html) - {LOWERED}), 1)


def lowered(html: str) -> str:
    """Subscripts as glyphs. WeasyPrint lays out each element on its own, and most of a sheet's are subscripts."""
    return _SUBSCRIPT.sub(lambda found: LOWERED.join(found[1]) + LOWERED, html)


@lru_cache(maxsize=4)
def _font_faces(characters: frozenset[str]) -> str:
    """@font-face rules that hold just these characters."""
    rules = []
    for weight, file in _FILES.items():
        font = TTFont(Path(matplotlib.get_data_path()) / "fonts" / "ttf" / file, recalcTimestamp=False)
        options = subset.Options(layout_features=["kern"], hinting=False)
        options.drop_tables += ["FFTM", "MATH"]
        subsetter = subset.Subsetter(options)
        subsetter.populate(unicodes=map(ord, characters))
        subsetter.subset(font)
        _add_subscripts(font)
        font.flavor, stream = "woff", io.BytesIO()
        font.save(stream)
        source = f"url(data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()})"
        rules.append(f'@font-face {{ font-family: "Report Sans"; font-weight: {weight}; src: {source}; }}')
    return "\n".join(rules)


def _add_subscripts(font: TTFont) -> None:
    names, glyphs, metrics = font.getBestCmap(), font["glyf"], font["hmtx"]
    variants = [(code, f"{names[code]}.lowered") for code in sorted(map(ord, _INDICES))]
    order = [*font.getGlyphOrder(), *(variant for _, variant in variants)]
    for code, variant in variants:
        pen = TTGlyphPen(glyphs)
        pen.addComponent(names[code], (_SCALE, 0, 0, _SCALE, 0, -round(_DROP * font["head"].unitsPerEm)))
        glyphs.glyphs[variant] = pen.glyph()
        metrics[variant] = tuple(round(_SCALE * length) for length in metrics[names[code]])
    font.setGlyphOrder(order)
    table = CmapSubtable.newSubtable(14)  # of variation sequences
    table.platformID, table.platEncID, table.language = 0, 5, 0
    table.cmap, table.uvsDict = {}, {ord(LOWERED): variants}
    font["cmap"].tables.append(table)
