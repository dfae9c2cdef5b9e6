"""What holds for every request: a limit on its size, and the headers that keep a page to itself."""

import time

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from checker.jobs.denial import DenialError
from checker.jobs.settings import Settings
from checker.jobs.uploads import MB
from checker.web.operation import observe

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_UPLOADS = ("/api/v1/jobs", "/api/v1/audits", "/api/v1/rules", "/upload", "/import", "/audits", "/rules")


class Guards:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._settings = app, settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        most = self._settings.max_upload_mb if scope["path"] in _UPLOADS else 1
        declared, received, started = Headers(scope=scope).get("content-length", "0"), 0, time.monotonic()

        async def limited() -> Message:
            nonlocal received
            if not declared.isdecimal() or int(declared) <= most * MB:
                message = await receive()
                received += len(message.get("body", b""))
                if received <= most * MB:
                    return message
            raise DenialError(413, "too_large", most=f"{most:g}")

        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
                observe(message["status"], time.monotonic() - started)
            await send(message)

        await self._app(scope, limited, marked)
