"""Worker processes for the service that runs alone. They look for steps in the database, and need no broker."""

import logging
import multiprocessing
import signal
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from multiprocessing.process import BaseProcess

from sqlalchemy import case, select

from checker.jobs import logs, upkeep, work
from checker.jobs.database import OUTAGES, Database
from checker.jobs.processes import become_worker
from checker.jobs.records import LANES, Step
from checker.jobs.settings import Settings

_POLL = 0.2  # seconds
_GRACE = 10

log = logging.getLogger("normcheck")


class LocalWorkers:
    """One more than asked serves only small jobs, so that they never wait for an audit."""

    def __init__(self, database: Database, count: int) -> None:
        self._database, self._stopped = database, threading.Event()
        self._lanes: list[Sequence[str]] = [LANES[:1], *[LANES] * count] if count else []
        self._processes = [self._started(lanes) for lanes in self._lanes]
        self._watcher = threading.Thread(target=self._watch, daemon=True)
        self._watcher.start()

    def _started(self, lanes: Sequence[str]) -> BaseProcess:
        arguments = (self._database.settings, lanes)
        process = multiprocessing.get_context("spawn").Process(target=_serve, args=arguments, daemon=True)
        process.start()
        return process

    def _watch(self) -> None:
        while not self._stopped.wait(0.5):
            for index, process in enumerate(self._processes):
                if not process.is_alive():
                    with suppress(*OUTAGES):  # its lease will run out instead
                        upkeep.reclaim(self._database, work.worker_name(process.pid))
                    self._processes[index] = self._started(self._lanes[index])

    def stop(self) -> None:
        """Each gives its step back, to be done after the next start."""
        self._stopped.set()
        self._watcher.join()
        for process in self._processes:
            process.terminate()
        for process in self._processes:
            process.join(_GRACE)
            process.kill()


def _serve(settings: Settings, lanes: Sequence[str]) -> None:
    logs.configure()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    become_worker()
    database = Database(settings)
    urgency = case({lane: rank for rank, lane in enumerate(lanes)}, value=Step.lane)
    queued = select(Step.id).where(Step.state == "queued", Step.lane.in_(lanes))
    # Within a lane, a job that can be finished is; then whatever has waited longest.
    first = queued.order_by(urgency, Step.kind != "finish", Step.id).limit(1)
    work.warm_up()
    while not work.is_bloated():
        if (step_id := database.patiently(lambda session: session.scalar(first), writes=False)) is None:
            time.sleep(_POLL)
        else:
            work.perform(database, step_id)
