"""Uploaded files: their names, archives of them, and their place in the database."""

import hashlib
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session

from checker.documents.faults import refusal
from checker.jobs.columns import storable
from checker.jobs.denial import DenialError
from checker.jobs.records import Blob
from checker.jobs.settings import Settings

MB = 2**20
_MOST_ENTRIES = 5000
_BROKEN = (zipfile.BadZipFile, zlib.error, NotImplementedError, RuntimeError, EOFError, ValueError, OSError)


@dataclass(frozen=True)
class Upload:
    field: str
    name: str
    content: bytes

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def file_name(given: str) -> str:
    """Without folders and control characters. A long name keeps its ending."""
    name = re.split(r"[/\\]", storable(given))[-1]
    return "".join(letter if letter.isprintable() else "_" for letter in name)[-200:] or "model.yaml"


def vet_sizes(uploads: list[Upload], settings: Settings) -> None:
    """Workbooks are archives too. An entry is never read past the size that it declares."""
    entries = [entry for upload in uploads if upload.content.startswith(b"PK") for entry in _listing(upload)]
    if sum(entry.file_size for entry in entries) > settings.max_unpacked_mb * MB or len(entries) > _MOST_ENTRIES:
        raise DenialError(413, "unpacked", most=f"{settings.max_unpacked_mb:g}", entries=_MOST_ENTRIES)


def _listing(upload: Upload) -> list[zipfile.ZipInfo]:
    try:
        return zipfile.ZipFile(io.BytesIO(upload.content)).infolist()
    except _BROKEN:
        return []  # its reader will say what is wrong


def unpacked(upload: Upload) -> Iterator[Upload]:
    """The files of a zip archive, by their paths in it. Hidden ones are left out."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(upload.content))
        for entry in archive.infolist():
            parts = entry.filename.replace("\\", "/").split("/")
            if ".." in parts or not parts[0] or ":" in parts[0]:
                raise refusal(upload.name, f"the entry {entry.filename!r} points outside the archive")
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise refusal(upload.name, "is packed in an unusual way; make an ordinary zip archive")
            if parts[-1] and not any(part.startswith((".", "__MACOSX")) for part in parts):
                with archive.open(entry) as stream:
                    yield Upload(upload.field, "/".join(parts), stream.read(entry.file_size + 1))
    except _BROKEN as error:
        raise refusal(upload.name, f"is not a zip archive that can be read ({error})") from None


def keep(session: Session, upload: Upload) -> str:
    insert = sqlite.insert if session.get_bind().dialect.name == "sqlite" else postgresql.insert
    session.execute(insert(Blob).values(digest=upload.digest, content=upload.content).on_conflict_do_nothing())
    return upload.digest


def content_of(session: Session, digest: str) -> bytes:
    return session.scalars(select(Blob.content).where(Blob.digest == digest)).one()
