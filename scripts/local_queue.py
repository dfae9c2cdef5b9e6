"""A Redis server and a Celery worker of our own on a free loopback port, for the demo and the tests."""

import os
import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import redis

NORMCHECK = str(Path(sys.executable).with_name("normcheck"))


@contextmanager
def running(command: Sequence[str], log: Path, environment: dict[str, str] | None = None) -> Iterator[None]:
    with log.open("ab") as stream:
        process = subprocess.Popen(command, stdout=stream, stderr=subprocess.STDOUT, env=environment)
    try:
        yield
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


@contextmanager
def local_redis(folder: Path) -> Iterator[dict[str, str]]:
    """Yields the environment in which `normcheck worker` and `normcheck check --queue` use this server."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    url = f"redis://127.0.0.1:{port}/0"
    command = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", "", "--dir", str(folder)]
    with running(command, folder / "redis.log"), redis.Redis.from_url(url) as client:
        for _ in range(200):
            try:
                client.ping()
                break
            except redis.ConnectionError:
                time.sleep(0.05)
        else:
            raise RuntimeError(f"Redis did not start:\n{(folder / 'redis.log').read_text()}")
        # Celery lets its own variables override the application's broker.
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("CELERY_")}
        yield inherited | {"NORMCHECK_BROKER_URL": url, "NORMCHECK_DATA_DIR": str(folder / "data")}


@contextmanager
def local_queue(folder: Path) -> Iterator[dict[str, str]]:
    with (
        local_redis(folder) as environment,
        running([NORMCHECK, "worker", "--concurrency", "2"], folder / "worker.log", environment),
    ):
        yield environment
