"""The generated project's main PDF, one volume and workbook, beside plain WeasyPrint on a bare table.

python -m benchmarks.report_speed [--members N] [--keep FOLDER]
"""

import argparse
import io
import multiprocessing
import resource
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

from benchmarks.project import write
from checker.jobs import steps
from checker.jobs.processes import Processes
from checker.jobs.reports import write_report
from checker.report.volumes import volumes

MOST_SECONDS = 60  # for the main PDF
PEER_ROWS = 1000


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def alone(make, path: Path) -> tuple[float, float]:
    """CPU seconds, and megabytes above the checked project's. In a fork, so that no document warms the next."""

    def measure(pipe):
        started, before = time.process_time(), peak_megabytes()
        path.write_bytes(make())
        pipe.send((time.process_time() - started, peak_megabytes() - before))

    ours, theirs = multiprocessing.Pipe()
    process = multiprocessing.get_context("fork").Process(target=measure, args=(theirs,))
    process.start()
    theirs.close()
    seconds, megabytes = ours.recv()
    process.join()
    content = path.read_bytes()
    pages = f"{len(PdfReader(io.BytesIO(content)).pages)} pages, " if path.suffix == ".pdf" else ""
    print(f"{path.name}: {seconds:.1f} s, {megabytes:.0f} MB more memory; {pages}{len(content) / 2**20:.1f} MB")
    return seconds, megabytes


def bare_table() -> bytes:
    from weasyprint import HTML

    rows = (f"<tr><td>B-{n}<td>Shear with links<td>4.6.3.3<td>{n} kN<td>0.{n}<td>pass" for n in range(PEER_ROWS))
    return HTML(string=f"<table>{''.join(rows)}</table>").write_pdf()


def main(members: int, keep: Path | None) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = keep or Path(scratch)
        model, *options = write(folder, members)
        request = steps.Request(model, Path(model).read_bytes(), tables=tuple(map(steps.table_at, options[1::2])))
        plan = steps.plan(request)
        with Processes(request, None) as processes:
            result = steps.carry_out(plan, evaluate=processes.outcomes)
        counts = ", ".join(f"{status} {count}" for status, count in result.counts.items())
        print(f"{members} members; checks: {counts}", flush=True)

        def document(name, extract=None):
            path = folder / name
            return alone(lambda: write_report(result, request, path.suffix, (), plan, extract), path)

        seconds, _ = document("report.pdf")
        for volume in volumes(members)[:1]:
            document("volume.pdf", volume)
        document("report.xlsx")
        per_row, megabytes = (spent / PEER_ROWS for spent in alone(bare_table, folder / "peer.pdf"))
    rows = sum(result.counts.values()) - result.counts["not_applicable"]
    print(f"plain WeasyPrint takes {1000 * per_row:.1f} ms and {megabytes:.2f} MB a row,", end=" ")
    print(f"so a row for each of the {rows} checks that apply would take {rows * per_row:.0f} s")
    if seconds > MOST_SECONDS:
        sys.exit(f"the target for the main PDF is {MOST_SECONDS} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=10_000)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the project and its documents there")
    main(**vars(parser.parse_args()))
