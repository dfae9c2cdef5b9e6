"""Many small jobs at once, and the wait of one during a large audit. The peer is the command line, in the same run."""

import json
import statistics
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from scripts.servers import Service, service, wait_for
from tests.models import model, run, uls

JOBS, CLIENTS, AUDIT_PROJECTS, AUDIT_MEMBERS, LONGEST_WAIT = 200, 10, 4, 500, 5


def small(number: int) -> dict:
    return model(uls(My=50 + number, Qz=100), project={"name": f"Small {number}"})


def checked(api, data: dict) -> bytes:
    sent = api.post("/jobs", files={"model": ("m.json", json.dumps(data))}, data={"report": "false"})
    address = f"/jobs/{sent.raise_for_status().json()['id']}"
    wait_for(lambda: api.get(address, params={"wait": 30}).json()["state"] == "done", address)
    return api.get(f"{address}/result.json").content


def measure(running: Service) -> bool:
    clients = [running.api(running.add_user(f"client {number}", "submitter")[1]) for number in range(CLIENTS)]
    checked(clients[0], small(0))
    started = time.monotonic()
    with ThreadPoolExecutor(CLIENTS) as pool:
        batches = list(
            pool.map(lambda c: [checked(clients[c], small(n)) for n in range(c, JOBS, CLIENTS)], range(CLIENTS))
        )
    served, started = time.monotonic() - started, time.monotonic()
    same = sum(batches[n % CLIENTS][n // CLIENTS] == run(small(n)).to_json().encode() for n in range(JOBS))
    direct = time.monotonic() - started
    print(f"  {same} of {JOBS} jobs from {CLIENTS} clients came back right, in {served:.0f} s")
    print(f"  one process checks them in {direct:.0f} s")

    large = model()
    large["members"] = [large["members"][0] | {"id": f"B-{n}"} for n in range(AUDIT_MEMBERS)]
    files = [("models", (f"{n}.json", json.dumps(large))) for n in range(AUDIT_PROJECTS)]
    audit = f"/audits/{clients[0].post('/audits', files=files).json()['id']}"
    wait_for(lambda: any(p["job"]["progress"]["done"] for p in clients[0].get(audit).json()["projects"]), "the audit")
    waits = []
    for number in range(10):
        started = time.monotonic()
        checked(clients[1], small(number))
        waits.append(time.monotonic() - started)
    busy = not clients[0].get(audit).json()["complete"]
    print(f"  a small job during an audit of {AUDIT_PROJECTS * AUDIT_MEMBERS} members:", end=" ")
    print(f"median {statistics.median(waits):.1f} s, longest {max(waits):.1f} s")
    return same == JOBS and busy and max(waits) < LONGEST_WAIT


def main() -> None:
    met = []
    for distributed in (False, True):
        print("PostgreSQL, Redis and Celery" if distributed else "SQLite and local workers", flush=True)
        with tempfile.TemporaryDirectory() as folder, service(Path(folder), distributed) as running:
            met.append(measure(running))
    if not all(met):
        sys.exit(f"the targets are no job lost, and a wait under {LONGEST_WAIT} s")


if __name__ == "__main__":
    main()
