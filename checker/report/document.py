"""The report, or some of its sheets, as one self-contained HTML file."""

import re
from collections.abc import Sequence
from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined, select_autoescape
from jinja2.bccache import Bucket, BytecodeCache
from markupsafe import Markup

from checker.documents.files import shipped
from checker.engine.result import MemberResult, Result
from checker.model.topics import TOPICS
from checker.report import findings, ratings, volumes
from checker.report.analysis_figures import member_diagrams, scheme_figure, unit_of
from checker.report.collapse_figure import collapse_figure
from checker.report.figures import zone_figure
from checker.report.findings import Remark
from checker.report.fire_figure import fire_figure
from checker.report.fonts import with_fonts
from checker.report.formulas import Typesetter, sorted_steps, symbol
from checker.report.limit_equilibrium import LimitSheet
from checker.report.nonlinear import curve_figure, factor, outcome
from checker.report.numbers import Style
from checker.report.pdf import seldom_collecting
from checker.report.plate_analysis_figures import plate_figures
from checker.report.plate_map import plate_map
from checker.report.synopsis import Synopsis, by_rule
from checker.wording import catalogue

Source = tuple[str, str]  # the model file's name and SHA-256


class _Compiled(BytecodeCache):
    """Each document has an environment of its own, which need not compile the templates again."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        if bucket.key in self._code:
            bucket.bytecode_from_string(self._code[bucket.key])

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


_COMPILED = _Compiled()


def environment(style: Style) -> Environment:
    templates = Environment(
        loader=FileSystemLoader(shipped("templates") / "report"),
        autoescape=select_autoescape(disabled_extensions=("md",), default=True),
        bytecode_cache=_COMPILED,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(style=style, say=style.say, symbol=symbol)
    return templates


def _environment_for(result: Result, style: Style, notes: Sequence[Remark]) -> Environment:
    templates = environment(style)
    templates.globals.update(
        result=result,
        typeset=Typesetter(style, result.tables),
        sorted_steps=sorted_steps,
        findings=findings,
        figure=cache(partial(zone_figure, style=style)),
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
    )
    return templates


def render_member(result: Result, member: MemberResult, notes: Sequence[Remark], language: str) -> Markup:
    """One member's sheet, for a page. Titles and reasons stay in the result's own language."""
    sheet = volumes.Sheet(member, "brief" if result.detail == "brief" else None)
    templates = _environment_for(result, Style(language), notes)
    return Markup(templates.get_template("member.html").render(sheet=sheet, first_shown={}))


def render_account(result: Result, language: str) -> Markup:
    """The account of the force tables, for a page."""
    return Markup(_environment_for(result, Style(language), ()).get_template("forces.html").render())


@seldom_collecting()
def render_html(
    result: Result,
    source: Source | None = None,
    notes: Sequence[Remark] = (),
    examine: volumes.Examine | None = None,
    extract: volumes.Extract | None = None,
) -> str:
    """The main report, or an `extract` of sheets. A brief result gets its sheets in full through `examine`."""
    style, total = Style(result.language), len(result.members)
    members = ((at, result.members[at]) for at in extract.positions) if extract else enumerate(result.members)
    synopsis = Synopsis(result, members, grouped=volumes.is_large(total) and not extract)
    listed = synopsis.governing() if synopsis.grouped else synopsis.lines
    sheets = [volumes.sheet(result, line.position, examine) for line in listed]
    shown = [sheet.member for sheet in sheets]
    templates = _environment_for(result, style, notes)
    templates.globals.update(
        anchors={member.id: f"member-{number}" for number, member in enumerate(shown, 1)},
        roll=partial(findings.roll, among=len(synopsis.lines), style=style),
    )
    html = templates.get_template("report.html").render(
        source=source,
        included=[topic for topic in TOPICS if topic not in result.excluded],
        extract=extract,
        volumes=volumes.volumes(total),
        synopsis=synopsis,
        by_rule=by_rule,
        listed=listed,
        sheets=sheets,
        first_shown=findings.first_shown([sheet.member for sheet in sheets if not sheet.caveat]),
        notation=_notation(shown),
    )
    return with_fonts(html)


def _notation(members: Sequence[MemberResult]) -> list[str]:
    steps = [step for member in members for check in member.checks for step in check.steps]
    named = {step.symbol for step in steps if step.formula is None and isinstance(step.value, float)}
    named |= {call for step in steps for call in re.findall(r"(\w+)\(", step.formula or "")}
    return sorted((name for name in named if name and f"facts.{name}" in catalogue()), key=lambda n: (n.casefold(), n))
