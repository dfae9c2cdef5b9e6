"""A job's result as a document."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from checker.engine.result import Result
from checker.jobs.steps import Request
from checker.report.findings import Remark

REPORT_ENDINGS = (".pdf", ".html", ".xlsx")


def write_report(result: Result, request: Request, ending: str, notes: Sequence[Remark] = ()) -> bytes:
    if ending == ".xlsx":
        from checker.report.workbook import render_workbook

        return render_workbook(result, notes=notes)
    # Drawing and typesetting take a second to import, and most runs need neither.
    from checker.report.document import render_html, render_pdf

    source = Path(request.file).name, hashlib.sha256(request.content).hexdigest()
    return render_pdf(result, source, notes) if ending == ".pdf" else render_html(result, source, notes).encode()
