"""For whoever runs the service: its health and its metrics."""

from fastapi import APIRouter
from fastapi.responses import JSONResponse, Response
from prometheus_client import CONTENT_TYPE_LATEST, CollectorRegistry, Gauge, Histogram, generate_latest
from sqlalchemy import func, select

from checker.jobs import access, upkeep
from checker.jobs.columns import now
from checker.jobs.records import LANES, OPEN, Job, Step
from checker.web.context import Caller, Reader, Store, Upkeep

router = APIRouter(tags=["operation"])

_process = CollectorRegistry()
_requests = Histogram("normcheck_request_seconds", "Time to answer a request", ["status"], registry=_process)


def observe(status: int, seconds: float) -> None:
    _requests.labels(f"{status // 100}xx").observe(seconds)


@router.get("/healthz", responses={503: {"description": "The database does not answer"}})
def health(database: Store, keeper: Upkeep) -> Response:
    """Needs no token. Without the broker the service is `degraded`: it takes jobs, and they wait."""
    parts = upkeep.health(database, keeper.broker)
    status = "ok" if all(parts.values()) else "degraded" if parts["database"] else "down"
    return JSONResponse({"status": status, **parts}, 503 if status == "down" else 200)


@router.get("/metrics", response_class=Response)
def metrics(user: Caller, session: Reader) -> Response:
    """For Prometheus, with a reviewer's or an administrator's token."""
    access.require(user, "reviewer", "admin")
    stored = CollectorRegistry()
    jobs = Gauge("normcheck_jobs", "Jobs by state", ["state"], registry=stored)
    steps = Gauge("normcheck_steps", "Steps that wait or run", ["queue", "state"], registry=stored)
    waits = Gauge("normcheck_oldest_wait_seconds", "Age of the oldest waiting step", ["queue"], registry=stored)
    for state in (*OPEN, "done", "failed", "cancelled"):
        jobs.labels(state).set(session.scalar(select(func.count()).where(Job.state == state)) or 0)
    for lane in LANES:
        for state in OPEN:
            steps.labels(lane, state).set(
                session.scalar(select(func.count()).where(Step.lane == lane, Step.state == state)) or 0
            )
        oldest = session.scalar(select(func.min(Step.created)).where(Step.lane == lane, Step.state == "queued"))
        waits.labels(lane).set((now() - oldest).total_seconds() if oldest else 0)
    return Response(generate_latest(stored) + generate_latest(_process), media_type=CONTENT_TYPE_LATEST)
