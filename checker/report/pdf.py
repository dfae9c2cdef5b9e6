"""HTML to PDF, by WeasyPrint."""

import contextlib
import gc
import io
from collections.abc import Iterator
from typing import Any

from checker.report.fonts import LOWERED, lowered


class ReportError(Exception):
    pass


@contextlib.contextmanager
def seldom_collecting() -> Iterator[None]:
    """Nearly all that typesetting allocates lives to its end, and the collector would walk it again and again."""
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def to_pdf(html: str) -> bytes:
    """`html` must have been given its fonts."""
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
        with seldom_collecting():
            page = HTML(string=lowered(html), url_fetcher=embedded_only)
            return bytes(page.write_pdf(font_config=FontConfiguration(), finisher=_plain_subscripts))
    except FatalURLFetchingError as error:  # a BaseException, which callers would not catch
        raise ReportError(f"the report refers to something outside itself: {error}") from None


def _plain_subscripts(_: object, pdf: Any) -> None:
    """So that text which is copied or searched for holds a subscript's letters alone."""
    selector = LOWERED.encode("utf-16-be").hex().encode() + b">"
    for lines in (getattr(each, "stream", []) for each in pdf.objects):
        if b"begincmap" in lines:
            lines[:] = [line.replace(selector, b">") if line.count(b"<") == 2 else line for line in lines]
