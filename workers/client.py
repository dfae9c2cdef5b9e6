"""Sends a job to the workers and waits for its outputs."""

import time

from kombu.exceptions import OperationalError

from checker.documents.faults import refusal
from checker.engine.result import Result
from checker.jobs import steps
from checker.jobs.store import StoredJob
from workers import settings
from workers.app import start


class QueueError(Exception):
    """The workers gave no output."""


class QueuedJob:
    def __init__(self, request: steps.Request, reports: list[str], patience: float) -> None:
        """`patience` is how many seconds may pass with no progress. Bad input is refused here, before queueing."""
        self._plan, self._patience = steps.plan(request), patience
        self._job = StoredJob.create(settings.data_dir(), request, self._plan, reports)
        try:
            start(self._job)
        except OperationalError as error:
            raise refusal("NORMCHECK_BROKER_URL", f"the broker does not answer ({error}); start Redis") from None

    def result(self, progress: steps.Progress) -> Result:
        return Result.model_validate_json(self._wait_for("result.json", progress))

    def report(self, ending: str) -> bytes:
        return self._wait_for(f"report{ending}", lambda done, total: None)

    def _wait_for(self, name: str, progress: steps.Progress) -> bytes:
        chunks, seen, deadline = self._plan.chunks, -1, 0.0
        while (content := self._job.load(name)) is None:
            if cause := self._job.failure(name):
                raise QueueError(cause)
            done = sum(len(chunks[index]) for index in self._job.stored_chunks())
            if done > seen:
                seen, deadline = done, time.monotonic() + self._patience
                progress(done, sum(map(len, chunks)))
            elif time.monotonic() > deadline:
                raise QueueError(
                    f"no progress in {self._patience:g} s; is `normcheck worker` running? "
                    f"The job stays queued, and its outputs will be in {self._job.folder}"
                )
            time.sleep(0.1)
        return content
