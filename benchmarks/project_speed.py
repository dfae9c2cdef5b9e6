"""A whole project to JSON: time, memory and scaling on the command line and through the queue, beside a peer.

python -m benchmarks.project_speed [--members N] [--only TOPIC,…] [--no-queue]

Memory is read from /proc, so it needs Linux.
"""

import argparse
import csv
import hashlib
import math
import random
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
from structuralcodes.sections import BeamSection

from benchmarks import project
from checker.jobs.processes import cores
from checker.model.layout import lay_out
from checker.readers.model_file import read_model
from scripts.servers import NORMCHECK, service, wait_for

MOST_SECONDS, MOST_BYTES, MOST_GROWTH, LEAST_GAIN, MOST_QUEUE = 120, 2e9, 12, 1.7, 1.2
FLAT = 1.25  # a worker's memory for ten times the members; the sections that it caches are the same
PEER_SECTIONS, PEER_ROWS = 5, 20


@dataclass(frozen=True)
class Run:
    seconds: float
    memory: int  # the peak of all processes together
    worker: int  # the peak of the largest worker
    digest: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.memory / 1e6:.0f} MB in all, a worker {self.worker / 1e6:.0f} MB"


def resident(process: int) -> dict[int, int]:
    """Of a process and all below it."""
    found = {}
    with suppress(OSError):  # it may have ended
        found[process] = 4096 * int(Path(f"/proc/{process}/statm").read_text().split()[1])
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            for child in children.read_text().split():
                found |= resident(int(child))
    return found


def timed(folder: Path, command, environment=None, parent: int | None = None) -> Run:
    """Watches the command's processes, or else those of `parent`."""
    result, memory, worker = folder / "result.json", 0, 0
    result.unlink(missing_ok=True)
    started = time.monotonic()
    with subprocess.Popen([NORMCHECK, *command, "--json", result], env=environment, stdout=subprocess.DEVNULL) as run:
        while run.poll() is None:
            sizes = resident(root := parent or run.pid)
            memory = max(memory, sum(sizes.values()))
            worker = max([worker, *(size for process, size in sizes.items() if process != root)])
            time.sleep(0.1)
    seconds = time.monotonic() - started
    with result.open("rb") as stream:
        if b'"error":0,' not in stream.readline():
            sys.exit(f"some checks broke down in {' '.join(command)}")
        stream.seek(0)
        return Run(seconds, memory, worker, hashlib.file_digest(stream, "sha256").hexdigest())


def queued(folder: Path, arguments, workers: int | None) -> Run:
    """By `normcheck submit` to a new service: with so many Celery workers, or with None on its own."""
    with tempfile.TemporaryDirectory() as own, service(Path(own), distributed=bool(workers), workers=workers) as up:
        token = up.add_user("auditor", "submitter")[1]
        if workers:
            wait_for(lambda: "the worker serves" in up.log("worker"), "the worker")
        parent = up.processes["worker" if workers else "web"].pid
        return timed(folder, ["submit", *arguments, "--token", token], up.environment, parent)


def peer_seconds(arguments) -> tuple[float, int]:
    """CPU time for one bending strength at a row's N and angle, and the number of design rows of bars."""
    model = read_model(Path(arguments[0]).read_bytes(), arguments[0])[0]
    with Path(arguments[2]).open() as stream:
        rows = [row for row in csv.DictReader(stream) if row["state"] == "uls"]
    concrete = GenericMaterial(2400, BilinearCompression(19.5, 0.0015, 0.0035))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, 435, eps_su=0.02))
    bars, times = [member for member in model.members if member.kind in ("beam", "column")], []
    for member in random.Random(1).sample(bars, min(PEER_SECTIONS, len(bars))):
        section = model.sections[member.section_names[0]]
        geometry = RectangularGeometry(section.b, section.h, concrete, concrete=True)
        for bar in lay_out(section).bars:
            geometry = add_reinforcement(geometry, (bar.y - section.b / 2, bar.z - section.h / 2), bar.d, steel)
        peer = BeamSection(geometry, integrator="fiber").section_calculator
        peer.calculate_bending_strength()  # the mesh is made once for a section
        for row in [row for row in rows if row["member"] == member.id][:PEER_ROWS]:
            angle, started = math.atan2(float(row["Mz"]), float(row["My"])), time.process_time()
            with suppress(ValueError):  # an overloaded column
                peer.calculate_bending_strength(theta=angle, n=1e3 * float(row["N"]))
                times.append(time.process_time() - started)
    return sum(times) / len(times), len(rows)


def main(folder: Path, members: int, only: str | None, queue: bool) -> bool:
    met = []

    def target(text: str, holds: bool) -> None:
        met.append(holds)
        print(f"{'met' if holds else 'MISSED':<7} {text}", flush=True)

    scope = ["--only", only] if only else []
    whole, tenth, inline, warm = (
        [*project.write(folder / name, count, inline=name == "inline"), *scope]
        for name, count in (("whole", members), ("tenth", members // 10), ("inline", members), ("warm", 10))
    )
    print(f"{members} members with {100 * members} force rows; {only or 'every topic'}; {cores()} cores", flush=True)
    timed(folder, ["check", *warm])  # compiles the solver if need be
    large, typed, small = (timed(folder, ["check", *each, "--jobs", "2"]) for each in (whole, inline, tenth))
    for name, run in (("in tables", large), ("in the model", typed)):
        target(f"rows {name}, under {MOST_SECONDS} s: {run.seconds:.1f} s", run.seconds < MOST_SECONDS)
        target(f"rows {name}, under {MOST_BYTES / 1e9:g} GB: {run.memory / 1e9:.2f} GB", run.memory < MOST_BYTES)
    growth = large.seconds / small.seconds
    target(f"ten times the members, at most {MOST_GROWTH} times the time: {growth:.1f}", growth <= MOST_GROWTH)
    sizes = f"{small.worker / 1e6:.0f} MB for a tenth, {large.worker / 1e6:.0f} MB for all"
    target(f"a worker's memory grows at most {FLAT} times: {sizes}", large.worker <= FLAT * small.worker)
    alone = timed(folder, ["check", *tenth, "--jobs", "1"])
    target("one process and two give the same bytes, for a tenth", alone.digest == small.digest)
    if queue:
        target("the service alone gives them too", queued(folder, tenth, None).digest == small.digest)
        one, two = (queued(folder, whole, workers) for workers in (1, 2))
        print(f"        one Celery worker: {one}\n        two: {two}")
        target("one Celery worker and two give the command line's bytes", one.digest == two.digest == large.digest)
        gain, cost = one.seconds / two.seconds, two.seconds / large.seconds
        target(f"two Celery workers at least {LEAST_GAIN} times as fast as one: {gain:.2f}", gain >= LEAST_GAIN)
        target(f"the queue adds under {MOST_QUEUE - 1:.0%}: {cost - 1:+.0%}", cost < MOST_QUEUE)
    each, rows = peer_seconds(whole)
    print(f"peer    structuralcodes takes {each * 1e3:.1f} ms of CPU a row on a sample of this project's rows.")
    print(f"        Extrapolated, not run: {each * rows / 2:.0f} s on two cores for bending alone, {rows} bar rows.")
    return all(met)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--members", type=int, default=10_000)
    parser.add_argument("--only", help="topics, to measure what lies around the checks")
    parser.add_argument("--no-queue", dest="queue", action="store_false", help="leave the service out")
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(0 if main(Path(scratch), **vars(parser.parse_args())) else "a target was missed")
