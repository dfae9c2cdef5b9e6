"""Keeps work moving: takes back stalled steps, starts scheduled audits, and tells the broker of queued steps.

Any number of processes may do this at once.
"""

import logging
import threading
from contextlib import suppress
from datetime import timedelta
from typing import Protocol

from sqlalchemy import delete, select, update

from checker.jobs import audits, lifecycle
from checker.jobs.columns import now
from checker.jobs.database import Database, cause_of
from checker.jobs.processes import DIED
from checker.jobs.records import LANES, Step, Token

_TICK = 2.0  # seconds
_AT_ONCE = 500
# A message counts as lost once its queue has run dry, or after a long time in any case.
_LOST_IF_DRY, _LOST_ANYWAY = timedelta(seconds=5), timedelta(hours=1)

log = logging.getLogger("normcheck")


class Broker(Protocol):
    def send(self, step_id: int, lane: str) -> None: ...

    def backlog(self, lane: str) -> int: ...


def health(database: Database, broker: Broker | None) -> dict[str, bool]:
    def ask_database() -> None:
        with database.reading() as session:
            session.execute(select(1))

    probes = {"database": ask_database} | ({"broker": lambda: broker.backlog(LANES[0])} if broker else {})
    answers = dict.fromkeys(probes, False)
    for name, probe in probes.items():
        with suppress(Exception):  # each driver has errors of its own
            probe()
            answers[name] = True
    return answers


def reclaim(database: Database, worker: str | None = None) -> None:
    """The steps whose leases have run out, or those of a worker that is known to be dead."""
    stalled = select(Step).where(Step.state == "running", Step.worker == worker if worker else Step.lease_until < now())
    with database.reading() as session:
        found = session.scalars(stalled).all()
    for step in found:
        with database.writing() as session:
            lifecycle.give_back(session, step, DIED)


def dispatch(database: Database, broker: Broker) -> None:
    """A step is marked before it is sent. If the sending fails it counts as lost, and is sent again."""
    unsent = select(Step.id).where(Step.state == "queued", Step.sent.is_(None))
    with database.reading() as session:
        lanes = set(session.scalars(unsent.with_only_columns(Step.lane).distinct()))
    for lane in filter(lanes.__contains__, LANES):
        first = unsent.where(Step.lane == lane).order_by(Step.id).limit(_AT_ONCE)
        with database.writing() as session:
            keys = session.scalars(first.with_for_update(skip_locked=True)).all()
            session.execute(update(Step).where(Step.id.in_(keys)).values(sent=now()))
        for key in keys:
            broker.send(key, lane)


def _forget_lost(database: Database, broker: Broker) -> None:
    for lane in LANES:
        before = now() - (_LOST_ANYWAY if broker.backlog(lane) else _LOST_IF_DRY)
        lost = select(Step.id).where(Step.state == "queued", Step.lane == lane, Step.sent < before)
        with database.writing() as session:
            session.execute(update(Step).where(Step.id.in_(lost.with_for_update(skip_locked=True))).values(sent=None))


class Keeper:
    def __init__(self, database: Database, broker: Broker | None) -> None:
        self._database, self.broker = database, broker
        self._woken, self._stopped = threading.Event(), False

    def wake(self) -> None:
        """There is a new step. Whoever made it need not wait for the broker, nor fail with it."""
        self._woken.set()

    def stop(self) -> None:
        self._stopped = True
        self._woken.set()

    def run(self) -> None:
        # After an outage, the workers are given one lease in which to show that they live.
        answering_since = last_tick = now()
        while not self._stopped:
            self._woken.clear()
            try:
                if now() - last_tick >= timedelta(seconds=_TICK):
                    last_tick = now()
                    self._tick((now() - answering_since).total_seconds() > self._database.settings.lease_seconds / 2)
                if self.broker:
                    dispatch(self._database, self.broker)
            except Exception as error:  # it must outlive any outage
                answering_since = now()
                log.warning("upkeep will be tried again: %s: %s", type(error).__name__, cause_of(error))
            self._woken.wait(_TICK)

    def _tick(self, steady: bool) -> None:
        audits.start_due(self._database)
        with self._database.writing() as session:
            session.execute(delete(Token).where(Token.expires < now()))
        if steady:
            reclaim(self._database)
        if self.broker:
            _forget_lost(self._database, self.broker)
