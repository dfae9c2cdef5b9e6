"""The report, as one self-contained HTML file or as a PDF."""

import contextlib
import io
import re
import string
from collections import Counter
from collections.abc import Sequence
from functools import partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape
from markupsafe import Markup

from checker.documents.files import shipped
from checker.engine.result import MemberResult, Result, Status
from checker.model.topics import TOPICS
from checker.report import findings, ratings
from checker.report.analysis_figures import member_diagrams, scheme_figure, unit_of
from checker.report.collapse_figure import collapse_figure
from checker.report.figures import zone_figure
from checker.report.fire_figure import fire_figure
from checker.report.fonts import font_faces
from checker.report.formulas import Typesetter, sorted_steps, symbol
from checker.report.limit_equilibrium import LimitSheet
from checker.report.nonlinear import curve_figure, factor, outcome
from checker.report.numbers import Style
from checker.report.plate_analysis_figures import plate_figures
from checker.report.plate_map import plate_map
from checker.wording import catalogue

# Typesetting costs time and memory by the row, so a large project is cut, and the report says where.
MOST_SHEETS = 100
MOST_ROWS = 1000

Source = tuple[str, str]  # the model file's name and SHA-256

_FONT_SLOT = "/* fonts */"
_GENERATED = string.printable + "•"  # page numbers, leaders and list markers are not in the HTML


class ReportError(Exception):
    pass


def environment(style: Style) -> Environment:
    templates = Environment(
        loader=FileSystemLoader(shipped("templates") / "report"),
        autoescape=select_autoescape(disabled_extensions=("md",), default=True),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(style=style, say=style.say, symbol=symbol)
    return templates


def with_fonts(html: str) -> str:
    return html.replace(_FONT_SLOT, font_faces(frozenset(html + _GENERATED)), 1)


def _environment_for(result: Result, style: Style, notes: Sequence[findings.Remark]) -> Environment:
    templates = environment(style)
    templates.globals.update(
        result=result,
        typeset=Typesetter(style, result.tables),
        sorted_steps=sorted_steps,
        findings=findings,
        roll=partial(findings.roll, result=result, style=style),
        figure=partial(zone_figure, style=style),
        ratings=ratings,
        fire_figure=partial(fire_figure, style=style),
        member_diagrams=partial(member_diagrams, style=style),
        limit_sheet=partial(LimitSheet, style=style),
        plate_map=partial(plate_map, style=style),
        plate_figures=partial(plate_figures, style=style),
        scheme_figure=scheme_figure,
        collapse_figure=partial(collapse_figure, style=style),
        curve_figure=partial(curve_figure, style=style),
        outcome=partial(outcome, style=style),
        collapse_factor=partial(factor, style=style),
        unit_of=unit_of,
        notes=notes,
        most_rows=MOST_ROWS,
    )
    return templates


def render_member(result: Result, member: MemberResult, notes: Sequence[findings.Remark], language: str) -> Markup:
    """One member's sheet, for a page. Titles and reasons stay in the result's own language."""
    templates = _environment_for(result, Style(language), notes)
    return Markup(templates.get_template("member.html").render(member=member, first_shown={}))


def render_account(result: Result, language: str) -> Markup:
    """The account of the force tables, for a page."""
    return Markup(_environment_for(result, Style(language), ()).get_template("forces.html").render())


def render_html(result: Result, source: Source | None = None, notes: Sequence[findings.Remark] = ()) -> str:
    templates = _environment_for(result, Style(result.language), notes)
    sheets = findings.worst_members(result, MOST_SHEETS)
    steps = [step for member in sheets for check in member.checks for step in check.steps]
    named = {step.symbol for step in steps if step.formula is None and isinstance(step.value, float)}
    named |= {call for step in steps for call in re.findall(r"(\w+)\(", step.formula or "")}
    templates.globals["anchors"] = {member.id: f"member-{number}" for number, member in enumerate(sheets, 1)}
    html = templates.get_template("report.html").render(
        source=source,
        included=[topic for topic in TOPICS if topic not in result.excluded],
        sheets=sheets,
        first_shown=findings.first_shown(sheets),
        verdicts=Counter(member.verdict for member in result.members),
        breaches=findings.with_status(result, Status.FAIL),
        advice=[(member, check) for member, check in findings.with_status(result, Status.ADVICE) if not check.is_met],
        notation=sorted((name for name in named if name and f"facts.{name}" in catalogue()), key=_alphabetical),
    )
    return with_fonts(html)


def _alphabetical(name: str) -> tuple[str, str]:
    return name.casefold(), name


def render_pdf(result: Result, source: Source | None = None, notes: Sequence[findings.Remark] = ()) -> bytes:
    return to_pdf(render_html(result, source, notes))


def to_pdf(html: str) -> bytes:
    try:
        # Without Pango, WeasyPrint prints a notice of its own to standard output, where the JSON may be going.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            from weasyprint import HTML
            from weasyprint.text.fonts import FontConfiguration
            from weasyprint.urls import FatalURLFetchingError, URLFetcher
    except (OSError, ImportError) as error:
        raise ReportError(
            "PDF needs the Pango library. On Debian or Ubuntu: apt install libpango-1.0-0 libpangoft2-1.0-0 "
            f"libharfbuzz-subset0; on macOS: brew install pango. An .html report works without it. ({str(error)[:120]})"
        ) from None
    embedded_only = URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    try:
        page = HTML(string=html, url_fetcher=embedded_only)
        return bytes(page.write_pdf(font_config=FontConfiguration()))
    except FatalURLFetchingError as error:  # a BaseException, which callers would not catch
        raise ReportError(f"the report refers to something outside itself: {error}") from None
