"""Talks to the service's API, and sits out its restarts."""

import time
from collections.abc import Callable
from typing import IO, Any

import httpx

from checker.documents.faults import Fault, InputError, refusal

_POLL = 0.5  # seconds


class ServiceError(Exception):
    """The service gave no outcome."""


class Client:
    def __init__(self, url: str, token: str, patience: float) -> None:
        """`patience` is how many seconds may pass with no answer, or no progress."""
        if not url.startswith(("http://", "https://")):
            raise refusal("--url", "must begin with http:// or https://")
        if not (token.isascii() and token.isprintable()):
            raise refusal("--token", "is not a token; `normcheck user add` prints one as its last line")
        self.url, self._patience, self._reached = url.rstrip("/"), patience, False
        headers = {"Authorization": f"Bearer {token.strip()}"}
        self._http = httpx.Client(
            base_url=f"{self.url}/api/v1", headers=headers, timeout=httpx.Timeout(600, connect=10)
        )

    def call(
        self, method: str, path: str, repeatable: bool = True, into: IO[bytes] | None = None, **options: Any
    ) -> httpx.Response:
        """A large answer goes `into` a file, which is left at its start."""
        deadline = time.monotonic() + self._patience
        while True:
            try:
                with self._http.stream(method, path, **options) as response:
                    _receive(response, into)
                self._reached, trouble = True, f"it answers {response.status_code}"
                later = response.status_code in (502, 503, 504) or (
                    response.status_code == 409 and "retry-after" in response.headers
                )
                if not later:
                    return _accepted(response, self.url)
            except httpx.TransportError as error:
                trouble = str(error) or type(error).__name__
                if isinstance(error, httpx.ConnectError) and not self._reached:
                    raise refusal(self.url, f"does not answer ({trouble}); is `normcheck serve` running?") from None
            if not repeatable or time.monotonic() > deadline:
                raise ServiceError(f"{self.url} gave no answer to {path}: {trouble}")
            time.sleep(2 * _POLL)

    def awaited(self, path: str, over: Callable[[Any], bool], progress: Callable[[Any], object], **query: float) -> Any:
        seen, deadline = None, 0.0
        while not over(found := self.call("GET", path, params=query).json()):
            if progress(found) != seen:
                seen, deadline = progress(found), time.monotonic() + self._patience
            elif time.monotonic() > deadline:
                raise ServiceError(f"no progress in {self._patience:g} s; it stays queued at {self.url}{path}")
            time.sleep(_POLL)
        return found


def _receive(response: httpx.Response, into: IO[bytes] | None) -> None:
    if into is None or not response.is_success:
        response.read()
        return
    into.seek(0)
    into.truncate()
    into.writelines(response.iter_bytes())
    into.seek(0)


def _accepted(response: httpx.Response, url: str) -> httpx.Response:
    if response.is_success:
        return response
    try:
        problem = response.json()
        faults = [Fault(**fault) for fault in problem["faults"]]
    except (ValueError, KeyError, TypeError):
        raise ServiceError(f"{url} answered {response.status_code}; is it a normcheck service?") from None
    raise InputError(faults) if faults else refusal(url, problem["detail"])
