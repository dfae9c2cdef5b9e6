"""A job's result as a document."""

import hashlib
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from checker.engine.result import Result
from checker.jobs import steps
from checker.report.findings import Remark
from checker.report.volumes import Examine, Extract
from checker.version import __version__

REPORT_ENDINGS = (".pdf", ".html", ".xlsx")


def write_report(
    result: Result,
    request: steps.Request,
    ending: str,
    notes: Sequence[Remark] = (),
    plan: steps.Plan | None = None,
    extract: Extract | None = None,
) -> bytes:
    """The main report, or an `extract` of it. A brief result needs its `plan` to give sheets in full."""
    if ending == ".xlsx":
        from checker.report.workbook import render_workbook

        return render_workbook(result, notes)
    # Drawing and typesetting take a second to import, and most runs need neither.
    from checker.report.document import render_html
    from checker.report.pdf import to_pdf

    source = Path(request.file).name, hashlib.sha256(request.content).hexdigest()
    html = render_html(result, source, notes, _examine(result, plan), extract)
    return to_pdf(html) if ending == ".pdf" else html.encode()


def _examine(result: Result, plan: steps.Plan | None) -> Examine | None:
    """Other rules or another version could reach the same answers by other arithmetic, so they are not asked."""
    if plan and (plan.examiner.pack.digest, __version__) == (result.pack.hash, result.version):
        return partial(steps.sheet, plan)
    return None
