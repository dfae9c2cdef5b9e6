"""One task, which takes a step's number. The database says whether there is anything to do, so it may come twice."""

import logging
from collections.abc import Sequence

import redis
from celery import Celery, signals

from checker.jobs import logs, upkeep, work
from checker.jobs.database import Database, cause_of

_TASK = "normcheck.perform"
_TIMEOUTS = {"socket_timeout": 5, "socket_connect_timeout": 5}

log = logging.getLogger("normcheck")


class CeleryBroker:
    def __init__(self, database: Database) -> None:
        url, longest = str(database.settings.broker_url), database.settings.step_seconds
        self._database, self._redis = database, redis.Redis.from_url(url, **_TIMEOUTS)
        self._app = Celery("normcheck", broker=url, set_as_current=False)
        self._app.conf.update(
            task_serializer="json",
            accept_content=["json"],
            task_ignore_result=True,
            # A busy process then holds no second message. A lost one is sent again from the database.
            task_acks_late=True,
            worker_prefetch_multiplier=1,
            task_publish_retry=False,
            broker_connection_retry_on_startup=True,
            broker_connection_max_retries=None,
            broker_transport_options={"visibility_timeout": 4 * longest, "queue_order_strategy": "priority"},
            worker_cancel_long_running_tasks_on_connection_loss=False,
            worker_enable_remote_control=False,
            worker_max_memory_per_child=work.MOST_MEMORY // 1024,
            worker_proc_alive_timeout=120,
            worker_redirect_stdouts=False,
        )

    def send(self, step_id: int, lane: str) -> None:
        self._app.send_task(_TASK, [step_id], queue=lane)

    def backlog(self, lane: str) -> int:
        return int(self._redis.llen(lane))

    def _perform(self, step_id: int) -> None:
        if work.perform(self._database, step_id):
            try:
                upkeep.dispatch(self._database, self)
            except Exception as error:  # the upkeep sends whatever was not sent here
                log.warning("the next steps were not sent: %s", cause_of(error))

    def work(self, lanes: Sequence[str], concurrency: int) -> None:
        """Runs until it is stopped. On SIGTERM it first finishes the steps in hand."""

        def perform(step_id: int) -> None:
            self._perform(step_id)

        self._app.task(name=_TASK)(perform)
        signals.setup_logging.connect(lambda **_: logs.configure(), weak=False)
        signals.worker_ready.connect(lambda **_: log.info("the worker serves %s", ", ".join(lanes)), weak=False)
        work.warm_up()
        alone = ["--without-mingle", "--without-gossip", "--without-heartbeat"]
        self._app.worker_main(
            ["--quiet", "worker", f"--concurrency={concurrency}", f"--queues={','.join(lanes)}", *alone]
        )
