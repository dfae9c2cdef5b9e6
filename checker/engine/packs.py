"""Finds a rule pack's files and an office's own, and keeps the packs that were built from them."""

import os
from difflib import get_close_matches
from functools import cache, lru_cache
from pathlib import Path

from checker.documents.cache import kept
from checker.documents.faults import Fault, InputError, refusal, suggestion
from checker.documents.files import read_bytes, shipped
from checker.documents.tree import parse
from checker.engine.pack_assembly import Source, assembled
from checker.engine.rule_files import Pack


def pack_names(overlay: Path | None = None) -> list[str]:
    return sorted(_shipped_names() | (_names_in(overlay) if overlay else set()))


def _names_in(root: Path) -> set[str]:
    return {head.parent.name for head in root.glob("*/pack.yaml")}


@cache
def _shipped_names() -> set[str]:
    return _names_in(shipped("rules"))


@cache
def _shipped_sources(folder: str) -> tuple[Source, ...]:
    """Read once by a process, as its code is. An overlay is read for every job."""
    return _sources(shipped("rules") / folder)


def load_pack(name: str, overlay: Path | None = None) -> Pack:
    """`overlay` holds a folder named after the pack, or is itself such a folder."""
    if overlay and not overlay.is_dir():
        raise refusal(str(overlay), "is not a folder of rules; check the path")
    if name not in (names := pack_names(overlay)):
        raise refusal(name, f"there is no such rule pack; {suggestion(name, names)}")
    own, laid_over = _shipped_sources(name), overlay_sources(name, overlay) if overlay else ()
    return _load(name, (*_included(next((s for s in (*own, *laid_over) if s[0] == "pack"), None)), *own), laid_over)


@lru_cache(maxsize=8)
def _included_folders(head: Source) -> list[str]:
    document, root = parse(head[2], head[1]), shipped("rules") / "_shared"
    known, names = sorted(path.name for path in root.iterdir()), document.data.get("include") or []
    if strays := [str(name) for name in names if name not in known] if isinstance(names, list) else [str(names)]:
        raise InputError([document.fault(("include",), f"must list shared folders; {suggestion(strays[0], known)}")])
    return [f"_shared/{name}" for name in names]


def _included(head: Source | None) -> tuple[Source, ...]:
    return tuple(source for folder in (_included_folders(head) if head else ()) for source in _shipped_sources(folder))


def overlay_sources(name: str, overlay: Path) -> tuple[Source, ...]:
    folders = [overlay / pack for pack in pack_names(overlay) if (overlay / pack).is_dir()]
    everything = _sources(overlay)
    if not everything:
        raise refusal(str(overlay), "holds no .yaml files; check the path")
    for folder in sorted({key.partition("/")[0] for key, _, _ in everything} - {f.name for f in folders}):
        if get_close_matches(folder.casefold(), [name], cutoff=0.8):
            raise refusal(str(overlay / folder), f"is not a pack's name; did you mean {name!r}?")
    if not folders:
        return everything
    if strays := [path for _, path, _ in everything if not any(Path(path).is_relative_to(f) for f in folders)]:
        raise InputError(Fault(path, None, "", f"belongs to no pack; move it into {overlay / name}") for path in strays)
    return _sources(overlay / name)


def _sources(folder: Path) -> tuple[Source, ...]:
    """`rglob` with its paths would take five times as long."""
    found = []
    for place, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        here = Path(place)
        above = "".join(f"{part}/" for part in here.relative_to(folder).parts)
        for name in names:
            stem, _, ending = name.rpartition(".")
            if stem and ending.lower() in ("yaml", "yml") and not name.startswith("."):
                found.append((above + stem, str(path := here / name), read_bytes(path)))
    return tuple(sorted(found))


@lru_cache(maxsize=8)
def _load(name: str, own: tuple[Source, ...], laid_over: tuple[Source, ...]) -> Pack:
    def build() -> Pack:
        overlays_a_pack = laid_over and any(source[0] == "pack" for source in own)
        return assembled(name, own, laid_over, _load(name, own, ()) if overlays_a_pack else None)

    return kept(f"{name} {'overlaid' if laid_over else 'pack'}", (name, own, laid_over), build)
