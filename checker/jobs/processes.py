"""The chunks of one job on this machine's cores."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Self

from checker.jobs import chunks, steps
from checker.jobs.garbage import collect_seldom
from checker.jobs.parcels import Basis, Parcel, unwrap, wrap

MAX_ATTEMPTS = 3
DIED = "the worker process died"

# A process takes seconds to start, so each must have this much to do, in force rows or in bytes of input.
_WORK_FOR_EACH, _BYTES_FOR_EACH = 10 * chunks.LEAST_WORK, 2**21


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def become_worker() -> None:
    """Ctrl-C is for the parent, which then stops its workers. Should it be killed, they end too."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os.kill(os.getpid(), signal.SIGTERM)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    threading.Thread(target=watch, daemon=True).start()


@dataclass
class _Child:
    process: BaseProcess
    ready: bool = False  # it has started, and has the basis
    chunk: int | None = None


class Processes:
    """Leaving it ends them all. They are spawned, since a fork would hold the whole project, and Windows has none."""

    def __init__(self, request: steps.Request, most: int | None) -> None:
        """With no `most`, up to one for each core, as the size of the project repays."""
        self._request, self._most = request, most
        self._children: dict[Connection, _Child] = {}

    def __enter__(self) -> Self:
        """They start while the input is read."""
        size = len(self._request.content) + sum(len(table.content) for table in self._request.tables)
        if (count := min(self._most or cores(), size // _BYTES_FOR_EACH)) > 1:
            for _ in range(count):
                self._start()
        return self

    def __exit__(self, *_: object) -> None:
        for connection in list(self._children):
            self._end(connection)

    def outcomes(self, plan: steps.Plan) -> Iterator[steps.Outcome]:
        """One for each chunk, in any order. A chunk on which its processes keep dying is an error on its members."""
        count = min(self._most or min(cores(), plan.work // _WORK_FOR_EACH), len(plan.chunks))
        if count < 2:
            yield from steps.outcomes(plan)
            return
        waiting, deaths = deque(range(len(plan.chunks))), Counter[int]()
        basis, left = wrap(Basis.of(plan.examiner)), len(waiting)
        wrapped = lru_cache(1)(lambda index: wrap(plan.parcel(plan.chunks[index]), compressed=False))
        while left:
            while waiting and len(self._children) < count:
                self._start()
            for connection, child in self._children.items():
                if waiting and child.ready and child.chunk is None:
                    child.chunk = waiting.popleft()
                    _send(connection, wrapped(child.chunk))
            if all(child.chunk is not None for child in self._children.values()):
                # Worked out while the workers are busy, since later they or the user would wait for it.
                _ = plan.context, waiting and wrapped(waiting[0])
            for connection in filter(wait(list(self._children)).__contains__, list(self._children)):
                index = self._children[connection].chunk
                try:
                    outcome = self._answer(connection, basis)
                except (EOFError, OSError):
                    outcome = self._after_death(connection, plan, waiting, deaths)
                if outcome and index is not None:
                    left -= 1
                    yield outcome

    def _answer(self, connection: Connection, basis: bytes) -> steps.Outcome | None:
        child, answer = self._children[connection], connection.recv()
        if isinstance(answer, str):
            raise RuntimeError(answer)
        if not child.ready:
            _send(connection, basis)
        child.ready, child.chunk = True, None
        return answer if isinstance(answer, steps.Outcome) else None

    def _after_death(
        self, connection: Connection, plan: steps.Plan, waiting: deque[int], deaths: Counter[int]
    ) -> steps.Outcome | None:
        child = self._end(connection)
        index = -1 if child.chunk is None else child.chunk
        deaths[index] += 1
        if deaths[index] < MAX_ATTEMPTS:
            waiting.extendleft([] if child.chunk is None else [index])
            return None
        if child.chunk is None:
            raise RuntimeError("the worker processes keep dying; try --jobs 1")
        lost = steps.abandon_chunk(plan.examiner, plan.parcel(plan.chunks[index]), f"{DIED} {MAX_ATTEMPTS} times")
        return steps.Outcome.of(lost)

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(theirs, self._request.overlay), daemon=True)
        # Ctrl-C is for this process, and a child inherits that it is ignored.
        usual = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            process.start()
            self._children[ours] = _Child(process)
        finally:
            signal.signal(signal.SIGINT, usual)
        theirs.close()

    def _end(self, connection: Connection) -> _Child:
        child = self._children.pop(connection)
        child.process.kill()
        child.process.join()
        connection.close()
        return child


def _send(connection: Connection, content: bytes) -> None:
    with suppress(OSError):  # its death is seen when it is next listened to
        connection.send_bytes(content)


def _serve(connection: Connection, overlay: Path | None) -> None:
    become_worker()
    with suppress(EOFError, ConnectionError):
        connection.send(None)
        basis = connection.recv_bytes()
        try:
            examiner = unwrap(Basis, basis).examiner(overlay)
        except Exception as error:  # such as rules that were edited meanwhile
            connection.send(str(error))
            return
        gc.freeze()  # the program, the rules and the model's head stay to the end
        while True:
            parcel = unwrap(Parcel, connection.recv_bytes())
            connection.send(steps.Outcome.of(steps.evaluate_chunk(steps.loading_for(examiner, parcel), parcel)))
