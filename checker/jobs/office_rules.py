"""The office's own rules. They live in the database, so that workers need no shared disk."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.documents.faults import InputError, refusal
from checker.documents.files import read_bytes, write_whole
from checker.engine.packs import load_pack, pack_names
from checker.jobs import uploads
from checker.jobs.database import Database, record
from checker.jobs.records import RuleSet, User
from checker.jobs.uploads import Upload

_folders: dict[str, TemporaryDirectory[str]] = {}
_unpacking = Lock()


def in_force(session: Session) -> str | None:
    return session.scalar(select(RuleSet.digest).order_by(RuleSet.id.desc()).limit(1))


def folder_of(session: Session, digest: str | None) -> Path | None:
    if digest is None:
        return None
    with _unpacking:
        if digest not in _folders:
            _folders[digest] = _written(Upload("rules", "rules.zip", uploads.content_of(session, digest)))
    return Path(_folders[digest].name)


def archived(folder: Path) -> Upload:
    """The same files always give the same archive."""
    if not folder.is_dir():
        raise refusal(str(folder), "is not a folder of rules; check the path")
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path in sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml")):
            archive.writestr(zipfile.ZipInfo(path.relative_to(folder).as_posix()), read_bytes(path))
    return Upload("rules", str(folder), stream.getvalue())


def adopt(database: Database, actor: User | None, archive: Upload | None) -> None:
    """Puts these rules in force, or with None the shipped ones. Jobs already queued keep theirs."""
    if archive:
        uploads.vet_sizes([archive], database.settings)
        with _written(archive) as folder:
            _vet(Path(folder), archive.name)
    with database.writing() as session:
        digest = uploads.keep(session, archive) if archive else None
        if digest != in_force(session):
            session.add(RuleSet(digest=digest))
            record(session, actor, "rules.adopt", digest or "shipped")


def _written(archive: Upload) -> TemporaryDirectory[str]:
    folder = TemporaryDirectory(prefix="normcheck-rules-")
    for file in uploads.unpacked(archive):
        if file.name.lower().endswith((".yaml", ".yml")):
            write_whole(Path(folder.name, file.name), file.content)
    return folder


def _vet(folder: Path, name: str) -> None:
    packs = [pack for pack in pack_names(folder) if (folder / pack).is_dir()]
    if not packs:
        raise refusal(name, f"must hold a folder named after a pack: {', '.join(pack_names())}")
    try:
        for pack in packs:
            load_pack(pack, folder)
    except InputError as error:
        here = str(folder)
        faults = (
            replace(f, file=f.file.replace(here, name), message=f.message.replace(here, name)) for f in error.faults
        )
        raise InputError(faults) from None
