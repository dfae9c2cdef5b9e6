"""Reading force tables and combining load cases, in CPU time. The peer is pandas, which only parses the same file."""

import io
import multiprocessing
import resource
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import xlsxwriter

from checker import InputError
from checker.jobs import steps
from checker.readers.forces.account import account
from tests.forces.tables import LIRA_FORCES, job, schedule
from tests.models import COLUMN

HEADINGS = ["№ элем", "№ сечен", "№ РСН", *(heading.replace("\n", " ") for heading in LIRA_FORCES)]
MEMBERS, MOST_SECONDS, MOST_MB = 1000, 15, 1000


def write(path: Path, count: int) -> None:
    number = np.arange(count)
    keys = np.column_stack([number // 100 + 1, number // 20 % 5 + 1, number % 20 + 1]).tolist()
    lines = map(list.__add__, keys, (50 * np.random.default_rng(0).normal(size=(count, 6))).round(3).tolist())
    if path.suffix == ".csv":
        text = "\n".join(";".join(map(str, line)) for line in (HEADINGS, *lines))
        path.write_bytes(text.replace(".", ",").encode("cp1251"))
        return
    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for row, line in enumerate((HEADINGS, *lines)):
            sheet.write_row(row, 0, line)


def read(path: Path, count: int) -> tuple[float, float]:
    data, each = schedule(), count // 100 // MEMBERS
    usual = data["members"][0]
    data["members"] = [
        usual | {"id": f"B-{n}", "elements": f"{n * each + 1}..{(n + 1) * each}"} for n in range(MEMBERS)
    ]
    started = time.process_time()
    plan = steps.plan(job(data, ("uls", path.read_bytes())))
    assert account(plan.tables, "en").tables[0].used == count
    return time.process_time() - started, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def peer(path: Path, count: int) -> float:
    import pandas as pd

    started = time.process_time()
    csv = {"sep": ";", "decimal": ",", "encoding": "cp1251"}
    assert len(pd.read_csv(path, **csv) if path.suffix == ".csv" else pd.read_excel(path, engine="calamine")) == count
    return time.process_time() - started


def alone(work, *arguments):
    """In a new process, so that its peak of memory is its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
        return pool.submit(work, *arguments).result()


def refusal_seconds() -> float:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive, archive.open("sheet.xml", "w") as part:
        for _ in range(600):
            part.write(bytes(2**20))
    started = time.process_time()
    try:
        steps.plan(job(schedule(), stream.getvalue()))
    except InputError:
        return time.process_time() - started
    sys.exit("the workbook was not refused")


def thirty_cases() -> None:
    cases = [{"id": n, "kind": "short_term" if n > 2 else "permanent", "gamma_f": 1.2} for n in range(30)]
    cases = [case | {"long_share": 0.35} if case["id"] > 2 else case for case in cases]
    values = np.random.default_rng(0).normal(size=(30, 2, 6)) * [20, 5, 2, 1, 2, 0.1] - [30, 0, 0, 0, 0, 0]
    lines = (
        f"B-1,{n},{at},{','.join(map(str, ends[0] + (ends[1] - ends[0]) * at / 3000))}\n"
        for n, ends in enumerate(values)
        for at in (0, 1500, 3000)
    )
    table = "cases", "member,case,at,N,My,Mz,Qy,Qz,T\n" + "".join(lines)
    data = schedule(cases, project={"apply_gamma_n": False}, **COLUMN)
    steps.run(job(data, table))
    plan, started = steps.plan(job(data, table)), time.process_time()
    member = plan.member(0)
    combined = time.process_time()
    plan.examiner.examine(member)
    print(f"30 cases on a column, in all six forces: {len(member.forces)} rows in {combined - started:.2f} s,", end=" ")
    print(f"checked in {time.process_time() - combined:.1f} s")


def main() -> None:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        for ending in (".csv", ".xlsx"):
            for count in (100_000, 1_000_000):
                alone(write, path := Path(folder, f"{count}{ending}"), count)
                seconds, megabytes = alone(read, path, count)
                theirs = alone(peer, path, count)
                print(f"{count} rows of {ending}: {seconds:.1f} s, {megabytes:.0f} MB; pandas {theirs:.1f} s")
                met = met and seconds < MOST_SECONDS and megabytes < MOST_MB
    thirty_cases()
    print(f"a workbook that unpacks to 600 MiB is refused in {refusal_seconds():.2f} s")
    if not met:
        sys.exit(f"the targets are {MOST_SECONDS} s and {MOST_MB} MB")


if __name__ == "__main__":
    main()
