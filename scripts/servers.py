"""The service on free loopback ports, for the demo, the tests and the benchmarks.

The processes run the commands of docker-compose.yml, with only their ports and listening address changed.
"""

import os
import re
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import httpx
import yaml

NORMCHECK = str(Path(sys.executable).with_name("normcheck"))
COMPOSE = yaml.safe_load((Path(__file__).parents[1] / "docker-compose.yml").read_text())["services"]

_POSTGRES = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
_AS_POSTGRES = {"user": "postgres"} if os.geteuid() == 0 else {}  # it refuses to run as root


def wait_for(found: Callable[[], Any], what: str, seconds: float = 240, pause: float = 0.1) -> Any:
    deadline = time.monotonic() + seconds
    while not (value := found()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(pause)
    return value


def _free_port() -> str:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return str(probe.getsockname()[1])


class Service:
    def __init__(self, folder: Path, settings: dict[str, str], workers: int | None = None) -> None:
        self.folder, self.processes = folder, dict[str, subprocess.Popen[bytes]]()
        self._ports = {usual: _free_port() for usual in ("8000", "6379", "5432")}
        self._password, self.url = secrets.token_hex(12), f"http://127.0.0.1:{self._ports['8000']}"
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(("CELERY_", "NORMCHECK_"))}
        path = os.pathsep.join([str(Path(NORMCHECK).parent), *_POSTGRES, os.environ["PATH"]])
        own = {"PATH": path, "NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1", "NORMCHECK_URL": self.url}
        self.environment = inherited | own | {"NORMCHECK_DATA": str(folder / "data")} | settings
        self._commands = {name: self.local(entry.get("command", ())) for name, entry in COMPOSE.items()}
        if workers:
            self._commands["worker"] += ["--concurrency", str(workers)]
            self._commands["web"] += ["--workers", str(workers)]

    def local(self, words: Sequence[str]) -> list[str]:
        """Words of the compose file, for this machine."""
        changes = {
            r"\$\{\w+:\?.*?\}": self._password,
            "@postgres/": "@127.0.0.1:5432/",
            r"(?<=@)redis|0\.0\.0\.0": "127.0.0.1",
        }
        for pattern, replacement in changes.items():
            words = [re.sub(pattern, replacement, word) for word in words]
        return [re.sub(r"\b(8000|6379|5432)\b", lambda port: self._ports[port[0]], word) for word in words]

    def distribute(self, cluster: Path) -> None:
        stated = COMPOSE["web"]["environment"] | COMPOSE["redis"]["environment"]
        self.environment |= dict(zip(stated, self.local(list(stated.values())), strict=True))
        self._commands["redis"] += ["--bind", "127.0.0.1", "--port", self._ports["6379"]]
        self._commands["postgres"] = [
            "postgres",
            "-D",
            str(cluster / "data"),
            "-k",
            "",
            "-h",
            "127.0.0.1",
            "-p",
            self._ports["5432"],
        ]
        (cluster / "password").write_text(self._password)
        if _AS_POSTGRES:
            shutil.chown(cluster, "postgres")
        options = [
            "-U",
            "normcheck",
            "-A",
            "scram-sha-256",
            "--pwfile",
            "password",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync",
        ]
        subprocess.run(
            ["initdb", "data", *options],
            cwd=cluster,
            env=self.environment,
            check=True,
            capture_output=True,
            **_AS_POSTGRES,
        )
        self.start("postgres", "redis")
        self.environment["PGPASSWORD"] = self._password
        self.run(
            "createdb", "-h", "127.0.0.1", "-p", self._ports["5432"], "-U", "normcheck", "normcheck"
        ).check_returncode()

    def start(self, *names: str) -> None:
        for name in names:
            options = {"cwd": "/", **_AS_POSTGRES} if name == "postgres" else {"cwd": self.folder}
            with (self.folder / f"{name}.log").open("ab") as log:
                self.processes[name] = subprocess.Popen(
                    self._commands[name],
                    stdout=log,
                    stderr=log,
                    env=self.environment,
                    start_new_session=True,
                    **options,
                )
        for name in {"postgres", "redis", "web"}.intersection(names):
            wait_for(lambda name=name: self.is_healthy(name), name, pause=0.4)  # each look starts a process

    def is_healthy(self, name: str) -> bool:
        if self.processes[name].poll() is not None:
            raise RuntimeError(f"{name} has ended:\n{self.log(name)}")
        form, *words = self.local(COMPOSE[name]["healthcheck"]["test"])
        return self.run(*(["sh", "-c", *words] if form == "CMD-SHELL" else words)).returncode == 0

    def kill(self, name: str) -> None:
        """The process and all of its children, with no warning."""
        process = self.processes.pop(name)
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()

    def stop(self, name: str) -> int | None:
        process = self.processes[name]
        process.send_signal(signal.SIGINT if name == "postgres" else signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            process.wait(60)
        code = process.returncode
        self.kill(name)
        return code

    def log(self, name: str) -> str:
        return (self.folder / f"{name}.log").read_text()

    def run(self, *command: object, folder: Path | None = None) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            list(map(str, command)),
            cwd=folder,
            env=self.environment,
            capture_output=True,
            encoding="utf-8",
            timeout=900,
        )

    def add_user(self, name: str, role: str) -> tuple[str, str]:
        """Their password and their token."""
        printed = self.run("normcheck", "user", "add", name, "--role", role).stdout.splitlines()
        return printed[1].removeprefix("Password: "), printed[-1]

    def api(self, token: str) -> httpx.Client:
        headers = {"Authorization": f"Bearer {token}"}
        return httpx.Client(base_url=f"{self.url}/api/v1", headers=headers, timeout=120, trust_env=False)


@contextmanager
def service(folder: Path, distributed: bool, workers: int | None = None, **settings: str) -> Iterator[Service]:
    """`workers` is the number of processes for large jobs, if not the usual one."""
    own = Service(folder, settings, workers)
    with tempfile.TemporaryDirectory(prefix="normcheck-postgres-") as cluster:
        try:
            if distributed:
                own.distribute(Path(cluster))
            own.start("web", *(("worker", "quick-worker", "beat") if distributed else ()))
            yield own
        finally:
            for name in sorted(own.processes, key=lambda name: name == "postgres"):
                (own.stop if name == "postgres" else own.kill)(name)
