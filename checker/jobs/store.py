"""Jobs as folders that the client and the workers share. The broker carries only their identifiers."""

import json
import re
import uuid
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from checker.documents.files import write_whole
from checker.engine.packs import overlay_sources
from checker.engine.result import MemberResult, Result
from checker.jobs.steps import Plan, Request
from checker.version import __version__

_CHUNK = TypeAdapter(list[MemberResult])


class StoredJob:
    def __init__(self, root: Path, job_id: str) -> None:
        if not re.fullmatch(r"[0-9a-f]{32}", job_id):
            raise ValueError(f"{job_id!r} is not a job identifier")
        self.id, self.folder = job_id, root / "jobs" / job_id

    @classmethod
    def create(cls, root: Path, request: Request, plan: Plan, reports: list[str]) -> "StoredJob":
        """`reports` lists the endings of the documents wanted, such as `.pdf`."""
        job, pack = cls(root, uuid.uuid4().hex), plan.examiner.pack
        write_whole(job.folder / "model", request.content)
        for name, _, content in overlay_sources(pack.name, request.overlay) if request.overlay else ():
            write_whole(job.folder / "rules" / pack.name / f"{name}.yaml", content)
        order = {
            "file": Path(request.file).name,
            "only": request.only,
            "language": request.language,
            "strict": request.strict,
            "reports": reports,
            "chunks": len(plan.chunks),
            "edition": edition(plan),
        }
        write_whole(job.folder / "order.json", json.dumps(order).encode())
        return job

    @property
    def order(self) -> dict[str, Any]:
        return dict(json.loads((self.folder / "order.json").read_bytes()))

    def request(self) -> Request:
        order, overlay = self.order, self.folder / "rules"
        return Request(
            file=order["file"],
            content=(self.folder / "model").read_bytes(),
            overlay=overlay if overlay.is_dir() else None,
            only=tuple(order["only"]) if order["only"] else None,
            language=order["language"],
            strict=order["strict"],
        )

    def count_attempt(self, step: str) -> int:
        """Records that a step is being tried, and says how many times it now has been."""
        write_whole(self.folder / "attempts" / step / uuid.uuid4().hex, b"")
        return len(list((self.folder / "attempts" / step).iterdir()))

    def stored_chunks(self) -> set[int]:
        return {int(path.stem) for path in self.folder.glob("chunks/*.json")}

    def save_chunk(self, index: int, members: list[MemberResult]) -> None:
        write_whole(self.folder / "chunks" / f"{index}.json", _CHUNK.dump_json(members))

    def load_chunks(self) -> dict[int, list[MemberResult]]:
        return {
            i: _CHUNK.validate_json((self.folder / "chunks" / f"{i}.json").read_bytes()) for i in self.stored_chunks()
        }

    def save_result(self, result: Result) -> None:
        self.save("result.json", result.to_json().encode())

    def result(self) -> Result | None:
        content = self.load("result.json")
        return Result.model_validate_json(content) if content else None

    def save(self, name: str, content: bytes) -> None:
        write_whole(self.folder / name, content)

    def load(self, name: str) -> bytes | None:
        return (self.folder / name).read_bytes() if (self.folder / name).exists() else None

    def fail(self, step: str, cause: str) -> None:
        self.save(f"{step}.failed", cause.encode())

    def failure(self, step: str) -> str | None:
        return None if (cause := self.load(f"{step}.failed")) is None else cause.decode()


def edition(plan: Plan) -> str:
    """Chunks of one job must come from one program and one set of rules."""
    return f"normcheck {__version__} with rules {plan.examiner.pack.digest}"
