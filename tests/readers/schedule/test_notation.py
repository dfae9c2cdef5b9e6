import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.readers.schedule.notation import Bars, read_rows

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

signs = st.sampled_from(["Ø", "ø", "⌀", "∅", "ф", "Ф", "d", "D", "φ", "%%c"])
gaps = st.sampled_from(["", " ", "\u00a0", "  "])
classes = st.sampled_from(["A500C", "А240С", "A-III", "Ат-V", "Вр-I", "К-7", "A 400 C", "Ат800", "bar-1", "сталь"])
diameters = st.sampled_from([3, 6, 6.5, 8, 12, 12.7, 25, 40])


@st.composite
def groups(draw):
    count, d, steel = draw(st.integers(1, 99)), draw(diameters), draw(classes)
    size = str(d).replace(".", draw(st.sampled_from(".,")))
    return f"{count}{draw(gaps)}{draw(signs)}{draw(gaps)}{size}{draw(gaps)}{steel}", Bars(d, count, steel)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("3Ø25 A500C", [[Bars(25, 3, "A500C")]]),
        ("2Ø20+2Ø16 А500С", [[Bars(20, 2, "А500С"), Bars(16, 2, "А500С")]]),
        ("2Ø20 A500C + 2Ø16", [[Bars(20, 2, "A500C"), Bars(16, 2)]]),
        ("2Ø20 +\n2Ø16", [[Bars(20, 2), Bars(16, 2)]]),
        ("3Ø25/2Ø20 A400C", [[Bars(25, 3, "A400C")], [Bars(20, 2, "A400C")]]),
        ("3Ø25\nA500C", [[Bars(25, 3, "A500C")]]),
        ("6Ø25 А500С у 2 ряди", [[Bars(25, 3, "А500С")]] * 2),
        ("4 шт. Ø 16 мм A500C", [[Bars(16, 4, "A500C")]]),
        ("Ø8 А240С крок 150", [[Bars(8, None, "А240С", 150)]]),
        ("ф8А240С, шаг 15 см", [[Bars(8, None, "А240С", 150)]]),
        ("d12/200", [[Bars(12, None, None, 200)]]),
        ("d12s200", [[Bars(12, None, None, 200)]]),
        ("Ø12/200+Ø10/200 A500C", [[Bars(12, None, "A500C", 200), Bars(10, None, "A500C", 200)]]),
        ("Ø8 A240C/150 (4 зрізи)", [[Bars(8, 4, "A240C", 150)]]),
        ("Ø10 Ат800 ш.100", [[Bars(10, None, "Ат800", 100)]]),
        ("Ø10 AT800", [[Bars(10, None, "AT800")]]),
    ],
)
def test_as_drawings_write_it(text, rows):
    assert read_rows(text) == rows


@pytest.mark.parametrize(
    "text",
    [
        *("", "325", "3×25", "0Ø25", "2.5Ø25", "-3Ø25", "3Ø", "3Ø25+", "3Ø25 2Ø20", "3Ø25 A500C 2Ø20", "3Ø25 500"),
        *("3Ø25, 2Ø20", "Ø8/100/200", "Ø8 крок 100(200)", "Ø8 крок 100-200", "Ø8/1,500", "Ø8 шаг 1 500"),
        *("2Ø8/150, 4 зрізи", "5Ø25 у 2 ряди", "2Ø25+2Ø20 в 2 ряда", "Ø1.2.3", "3Ø25 A500C, A400C", "2×3Ø25"),
    ],
)
def test_what_is_unclear_is_refused(text):
    with pytest.raises(ValueError, match=r"\w"):
        read_rows(text)


def test_the_column_of_classes_serves_only_bars_without_one():
    assert read_rows("2Ø20 A800+2Ø16", "A400C") == [[Bars(20, 2, "A800"), Bars(16, 2, "A400C")]]
    with pytest.raises(ValueError, match="may be of A800 or of A400C"):
        read_rows("2Ø20+2Ø16 A800", "A400C")


@seeded
@given(st.lists(st.lists(groups(), min_size=1, max_size=3), min_size=1, max_size=3), gaps, st.sampled_from(";/\n"))
def test_any_rows_read_back(rows, gap, mark):
    text = f"{gap}{mark}{gap}".join(f"{gap}+{gap}".join(text for text, _ in row) for row in rows)
    assert read_rows(text) == [[bars for _, bars in row] for row in rows]


@seeded
@given(signs, diameters, classes, st.integers(30, 999), gaps, st.booleans(), st.data())
def test_any_spacing_reads_back(sign, d, steel, spacing, gap, class_first, data):
    step = data.draw(st.sampled_from(["/", "@", " крок", " КРОК", " шаг", ", з кроком", " с шагом", " s=", " at "]))
    text = f"{sign}{d} {steel}{step}{gap}{spacing}" if class_first else f"{sign}{d}{step}{gap}{spacing} {steel}"
    assert read_rows(text) == [[Bars(d, None, steel, spacing)]]


@seeded
@given(st.lists(st.sampled_from([*"0123Ød+/;,.-() \n", "25", "A500C", "крок", "legs"]), max_size=12).map("".join))
def test_no_digit_is_dropped(text):
    try:
        found = [bars for row in read_rows("2Ø1" + text) for bars in row]
    except ValueError:
        return
    kept = "".join(f"{bars.count or ''}{bars.d!r}{bars.steel or ''}{bars.spacing or ''}" for bars in found)
    assert set("2Ø1" + text) & set("1235") <= set(kept)
