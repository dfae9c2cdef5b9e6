"""Checks the example frame on the command line and again on a Celery worker, and compares the results."""

import subprocess
import sys
import tempfile
from pathlib import Path

from scripts.local_queue import NORMCHECK, local_queue

OUT = Path("build/demo")
FAILS_AS_MEANT = 1


def check(name: str, *options: str, environment: dict[str, str] | None = None, quiet: bool = False) -> bytes:
    result, report = OUT / f"{name}.json", OUT / f"{name}.pdf"
    report.unlink(missing_ok=True)
    command = [NORMCHECK, "check", "examples/frame.yaml", "--json", str(result), "--report", str(report), *options]
    code = subprocess.run(command, env=environment, stdout=subprocess.DEVNULL if quiet else None).returncode
    if code != FAILS_AS_MEANT or not report.exists():
        sys.exit(f"The {name} run ended with exit code {code}; the frame's faults should give {FAILS_AS_MEANT}.")
    return result.read_bytes()


def main() -> None:
    print("Checking examples/frame.yaml. A first run compiles the solver, and the PDF takes a while.", flush=True)
    direct = check("frame")
    print("\nSending the same model to a Celery worker over Redis.", flush=True)
    with tempfile.TemporaryDirectory() as folder, local_queue(Path(folder)) as environment:
        queued = check("frame-worker", "--queue", "--wait", "600", environment=environment, quiet=True)
    if queued != direct:
        sys.exit(f"The two results differ; compare the JSON files in {OUT}.")
    print(f"The two JSON results are identical. Reports: {OUT / 'frame.pdf'} and {OUT / 'frame-worker.pdf'}")


if __name__ == "__main__":
    main()
