"""Tasks take only identifiers and may run twice. A job is complete when its chunks are stored, not by a chord."""

from collections.abc import Callable
from functools import lru_cache

from celery import Celery

from checker.jobs import steps
from checker.jobs.reports import write_report
from checker.jobs.store import StoredJob, edition
from workers import settings

QUEUES = ("checks", "reports")
MAX_ATTEMPTS = 3

app = Celery("normcheck", broker=settings.broker_url(), set_as_current=False)
app.conf.update(
    task_serializer="json",
    accept_content=["json"],
    task_ignore_result=True,
    task_default_queue="checks",
    task_routes={"normcheck.write_report": {"queue": "reports"}},
    # A task whose process dies is delivered again; the store counts the attempts, so this cannot loop.
    task_acks_late=True,
    task_reject_on_worker_lost=True,
    worker_prefetch_multiplier=1,
    # The soft limit becomes a recorded failure. Both stay well under the time after which Redis redelivers.
    task_soft_time_limit=1500,
    task_time_limit=1800,
    broker_transport_options={"visibility_timeout": 3600},
    broker_connection_retry_on_startup=True,
    # Typesetting does not give its memory back. In KiB.
    worker_max_memory_per_child=1_000_000,
)


def _job(job_id: str) -> StoredJob:
    return StoredJob(settings.data_dir(), job_id)


@lru_cache(maxsize=2)
def _plan(job_id: str) -> steps.Plan:
    job = _job(job_id)
    plan = steps.plan(job.request())
    if edition(plan) != job.order["edition"]:
        raise RuntimeError(f"the job needs {job.order['edition']}, and this worker has {edition(plan)}")
    return plan


def _attempt(job: StoredJob, step: str, work: Callable[[], None]) -> str | None:
    """Does the work, or says why it could not be done."""
    if job.count_attempt(step) > MAX_ATTEMPTS:
        return f"the worker process died {MAX_ATTEMPTS} times"
    try:
        work()
    except Exception as error:  # the client is waiting for an outcome, whichever it is
        return f"{type(error).__name__}: {error}"
    return None


def _send(task: str, *arguments: object) -> None:
    app.send_task(f"normcheck.{task}", arguments)


def start(job: StoredJob) -> None:
    for index in range(job.order["chunks"]):
        _send("evaluate_chunk", job.id, index)
    _finish_if_complete(job)


def _finish_if_complete(job: StoredJob) -> None:
    settled = job.stored_chunks()
    if all(i in settled or job.failure(f"chunk-{i}") for i in range(job.order["chunks"])):
        _send("finish", job.id)


def _evaluate_chunk(job_id: str, index: int) -> None:
    job, step = _job(job_id), f"chunk-{index}"
    if index not in job.stored_chunks():
        cause = _attempt(job, step, lambda: job.save_chunk(index, steps.evaluate_chunk(_plan(job_id), index)))
        if cause:
            job.fail(step, cause)
    _finish_if_complete(job)


def _finish(job_id: str) -> None:
    job = _job(job_id)

    def work() -> None:
        plan = _plan(job_id)
        causes = {index: job.failure(f"chunk-{index}") for index in range(len(plan.chunks))}
        lost = {index: steps.abandon_chunk(plan, index, cause) for index, cause in causes.items() if cause}
        job.save_result(steps.finish(plan, lost | job.load_chunks()))

    if not job.load("result.json") and (cause := _attempt(job, "result.json", work)):
        job.fail("result.json", cause)
        return
    for ending in job.order["reports"]:
        _send("write_report", job_id, ending)


def _write_report(job_id: str, ending: str) -> None:
    job, name = _job(job_id), f"report{ending}"
    if (result := job.result()) and not job.load(name):
        cause = _attempt(job, name, lambda: job.save(name, write_report(result, job.request(), ending)))
        if cause:
            job.fail(name, cause)


for _task in (_evaluate_chunk, _finish, _write_report):
    app.task(name=f"normcheck.{_task.__name__.lstrip('_')}")(_task)
