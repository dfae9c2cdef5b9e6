import base64
import io
import logging
import re
import string
from functools import cache
from html.parser import HTMLParser
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from checker.engine.result import Check
from checker.report.document import render_html
from checker.report.fonts import with_fonts
from checker.report.formulas import Typesetter
from checker.report.numbers import Style
from checker.report.pdf import ReportError, to_pdf
from checker.wording import catalogue
from tests.models import model, run, uls

EXAMPLES = Path(__file__).parents[2] / "examples"
BEAM = (EXAMPLES / "beam.yaml").read_text("utf-8")
GLYPHS = "ҐЄІЇ ґєії ’ № ⌀ Ø ≤ ‰ γ ξ ε"
NORMAL = ("strength.normal",)
MARKUP = '<b>К-1</b> <img src="file:///no-such-file.png"> {{ 7*7 }} $x$ </style>'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.references, self.text = set(), [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.references += [value for name, value in attributes if name in ("src", "href", "xlink:href")]

    def handle_data(self, data):
        self.text += data


@cache
def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


@pytest.fixture(scope="module")
def beam():
    result = run(BEAM, language="en")
    return result, to_pdf(render_html(result, ("beam.yaml", "f" * 64)))


def test_the_first_page_says_what_was_checked_and_how_it_ended(beam):
    result, pdf = beam
    first = pages_of(pdf)[0]
    for text in ("Корпус 2", "DBN V.2.6-98:2009", "Amendment 1", "All topics", "Does not comply", "Breaches: 2",
                 result.input_hash, result.pack.hash, "f" * 64, "Page 1 of"):  # fmt: skip
        assert text in first


def test_parts_are_in_order_with_bookmarks_and_true_page_numbers(beam):
    reader, pages = PdfReader(io.BytesIO(beam[1])), pages_of(beam[1])
    parts = [item for item in reader.outline if not isinstance(item, list)]
    assert [part.title.lstrip("1234567. ") for part in parts] == [
        "Fire resistance of the building", "Breaches", "What was not checked, and why", "Assumptions and basis",
        "Summary of members", "Signatures", "Member sheets", "Notation",
    ]  # fmt: skip
    for part in parts:
        assert re.search(rf"{re.escape(part.title)}[ .]*{reader.get_destination_page_number(part) + 1}\b", pages[0])
    assert pages[1].index("clause 4.6.3.3") < pages[1].index("clause 4.4.2.2")
    assert "Not yet compared with the official text" in " ".join(pages)


def test_w4_no_font_of_the_machine_is_used(beam):
    fonts = {font.get_object()["/BaseFont"] for page in PdfReader(io.BytesIO(beam[1])).pages
             for font in page["/Resources"]["/Font"].values()}  # fmt: skip
    assert {font.partition("+")[2] for font in fonts} == {"Report-Sans", "Report-Sans-Bold"}


def test_w3_w4_users_text_stays_text_and_every_glyph_is_there(caplog):
    result = run(model(uls(name="<i>1</i>", My=900, Qz=1), id=MARKUP, project={"name": GLYPHS}), only=NORMAL)
    with caplog.at_level(logging.WARNING, "weasyprint"):
        text = " ".join(pages_of(to_pdf(render_html(result))))
    assert MARKUP in text
    assert "<i>1</i>" in text
    assert GLYPHS in text
    assert [record.message for record in caplog.records if "notdef" in record.message or record.levelno > 30] == []


def test_w3_w4_the_html_is_whole_in_itself():
    html = render_html(run(model(id=MARKUP, project={"name": GLYPHS}), only=NORMAL))
    page = Page(html)
    assert not page.tags & {"img", "script", "link", "math"}
    assert "svg" in page.tags
    assert all(reference.startswith("#") for reference in page.references)
    assert all(target.startswith(("#", "data:")) for target in re.findall(r"url\((.{5})", html))
    fonts = re.findall(r"base64,([^)]*)\)", html)
    assert len(fonts) == 2
    for font in fonts:
        assert set(page.text) - set(string.whitespace) <= set(
            map(chr, TTFont(io.BytesIO(base64.b64decode(font))).getBestCmap())
        )


def test_w3_a_reference_to_a_file_is_an_ordinary_error(tmp_path):
    (tmp_path / "own.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg"/>')
    with pytest.raises(ReportError, match="outside itself"):
        to_pdf(f'<img src="{(tmp_path / "own.svg").as_uri()}">')


def test_a_subscript_is_as_wide_as_its_element_would_be_and_is_copied_as_plain_letters():
    def ends(index):
        html = (
            f'<style>/* fonts */ p {{ font: 20pt "Report Sans" }} sub {{ font-size: 74% }}</style><p>V{index}<b>|</b>'
        )
        page, places = PdfReader(io.BytesIO(to_pdf(with_fonts(html)))).pages[0], []
        text = page.extract_text(visitor_text=lambda text, _, at, *__: "|" in text and places.append(at[4]))
        return "".join(text.split()), places[0]

    as_glyphs, as_element, unlowered = map(ends, ("<sub>Rd,γ</sub>", '<sub class="own">Rd,γ</sub>', "Rd,γ"))
    assert as_glyphs == ("VRd,γ|", pytest.approx(as_element[1], abs=0.5))
    assert as_glyphs[1] < unlowered[1] - 10


@pytest.mark.parametrize(
    ("formula", "typeset"),
    [
        ("1 / 2 * h ** 2", "(1/2)·h<sup>2</sup>"),
        ("V_Ed / (b_w * d)", "V<sub>Ed</sub>/(b<sub>w</sub>·d)"),
        ("a - (b - c) + (-5) * -d", "a − (b − c) + (−5·(−d))"),
        ("(-2) ** (1 / 3) / 5.06e8", "(−2)<sup>1/3</sup>/(506·10<sup>6</sup>)"),
        ("sqrt(f_ck * 2) <= max(0.5, gamma_c)", "√(f<sub>ck</sub>·2) ≤ max(0,5; γ<sub>c</sub>)"),
        ("1.00004 * x", "1,00004·x"),
        ('kind == "<b>"', "kind = &lt;b&gt;"),
    ],
)
def test_w5_formulas_keep_their_structure(formula, typeset):
    assert Typesetter(Style("uk"), {}).formula(formula) == typeset


@pytest.mark.parametrize(
    ("status", "demand", "shown", "comparison"),
    [
        ("fail", 100.4, "1.01", "100.4 > 100"),
        ("fail", 100.0004, "1.01", "100.0004 > 100"),
        ("pass", 99.06, "0.991", "99.06 ≤ 100"),
        ("pass", 60, "0.60", "60 ≤ 100"),
    ],
)
def test_r11_a_failure_never_looks_like_a_pass(status, demand, shown, comparison):
    entry = Check(rule="r", topic="t", status=status, utilisation=demand / 100, demand=demand, capacity=100)
    assert (Style("en").utilisation(entry), Style("en").comparison(entry)) == (shown, comparison)


def test_r11_a_member_has_one_colour_everywhere():
    html = render_html(run(model(exposure="XC4"), only=("durability", "detailing.cover")))
    assert re.findall(r'<(?:div class="verdict|td class="outcome|p class="stamp) (\w+)"', html) == ["fail"] * 3


@pytest.mark.parametrize(
    ("language", "words"), [(None, "Не відповідає"), ("ru", "Не соответствует"), ("en", "Does not")]
)
def test_languages(language, words):
    result = run(BEAM.replace(", language: uk", ""), language=language, only=("detailing.cover",))
    assert words in Page(render_html(result)).text


def test_every_sentence_has_three_languages_with_the_same_blanks():
    for key, texts in catalogue().items():
        assert set(texts) == {"uk", "ru", "en"}, key
        assert len({frozenset(re.findall(r"{\w+}", text)) for text in texts.values()}) == 1, key


def test_the_scope_is_stated():
    assert re.search(r"not examined.*Crack width", render_html(run(model(), only=NORMAL)))


def test_every_shape_is_drawn_and_an_empty_model_is_reported():
    result = run((EXAMPLES / "shapes.yaml").read_text("utf-8"))
    assert len({section.shape for section in result.sections.values()}) == 8
    assert result.counts["error"] == 0
    assert render_html(result).count("<svg") == len(result.members)
    assert "no members" in render_html(run(model() | {"members": []}))
