"""Checks the example frame on the command line and again through the whole service, and compares the results."""

import subprocess
import sys
import tempfile
from pathlib import Path

from scripts.servers import NORMCHECK, service

OUT = Path("build/demo")
FAILS_AS_MEANT = 1


def check(command: str, name: str, environment: dict[str, str] | None = None) -> bytes:
    result, report = OUT / f"{name}.json", OUT / f"{name}.pdf"
    report.unlink(missing_ok=True)
    words = [NORMCHECK, command, "examples/frame.yaml", "--json", str(result), "--report", str(report)]
    code = subprocess.run(words, env=environment, stdout=subprocess.DEVNULL if environment else None).returncode
    if code != FAILS_AS_MEANT or not report.exists():
        sys.exit(f"The {name} run ended with exit code {code}; the frame's faults should give {FAILS_AS_MEANT}.")
    return result.read_bytes()


def main() -> None:
    print("Checking examples/frame.yaml. A first run compiles the solver, and the PDF takes a while.", flush=True)
    direct = check("check", "frame")
    print("\nSending the same model to the service, on PostgreSQL, Redis and Celery workers.", flush=True)
    with tempfile.TemporaryDirectory() as folder, service(Path(folder), distributed=True) as running:
        token = running.add_user("demo", "submitter")[1]
        queued = check("submit", "frame-worker", running.environment | {"NORMCHECK_TOKEN": token})
    if queued != direct:
        sys.exit(f"The two results differ; compare the JSON files in {OUT}.")
    print(f"The two JSON results are identical. Reports: {OUT / 'frame.pdf'} and {OUT / 'frame-worker.pdf'}")


if __name__ == "__main__":
    main()
