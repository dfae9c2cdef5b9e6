"""Finds a rule pack's files, lays an office's own over them, and reports every fault with its file and line."""

import hashlib
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar, cast

from pydantic import BaseModel

from checker.documents.faults import Fault, InputError, Location, refusal, suggestion
from checker.documents.files import read_bytes, shipped
from checker.documents.schema import validate
from checker.documents.tree import Document, parse
from checker.engine import pack_checks
from checker.engine.materials import class_problems
from checker.engine.rule_files import DefinitionsFile, MaterialsFile, Pack, PackFile, Rule
from checker.engine.tables import Table
from checker.model.topics import TOPICS

_File = TypeVar("_File", bound=BaseModel)
Source = tuple[str, str, bytes]  # the name within the pack, the path and the content

_OWN_FILES = ("pack", "definitions", "materials")


def pack_names(overlay: Path | None = None) -> list[str]:
    roots = [shipped("rules"), *([overlay] if overlay else [])]
    return sorted({head.parent.name for root in roots for head in root.glob("*/pack.yaml")})


def load_pack(name: str, overlay: Path | None = None) -> Pack:
    """`overlay` holds a folder named after the pack, or is itself such a folder."""
    if overlay and not overlay.is_dir():
        raise refusal(str(overlay), "is not a folder of rules; check the path")
    if name not in (names := pack_names(overlay)):
        raise refusal(name, f"there is no such rule pack; {suggestion(name, names)}")
    return _load(name, _sources(shipped("rules") / name), overlay_sources(name, overlay) if overlay else ())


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
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    visible = (path for path in paths if not any(part.startswith(".") for part in path.parts))
    return tuple(sorted((p.with_suffix("").as_posix(), str(folder / p), read_bytes(folder / p)) for p in visible))


class _Files:
    def __init__(self, sources: Iterable[Source]) -> None:
        self.faults: list[Fault] = []
        self.documents: dict[str, Document | None] = {}
        self.paths: dict[str, tuple[str, ...]] = {}
        self._data: dict[str, Any] = {}
        for name, path, content in sources:
            try:
                self._add(name, parse(content, path))
            except InputError as error:
                self.faults += error.faults
                self.documents[name] = None

    def _add(self, name: str, document: Document) -> None:
        """A later file replaces the earlier one, or with `amend: true` changes just the entries it names."""
        self.faults += document.faults
        data = dict(document.data)
        if str(data.get("amend")).casefold() == "true":
            del data["amend"]
            if name not in self._data:
                raise InputError(
                    [document.fault(("amend",), f"the pack has no {name}; {suggestion(name, self._data)}")]
                )
            data = _amended(self._data[name], data)
        else:
            self.paths[name] = ()
        self.documents[name], self._data[name] = document, data
        self.paths[name] += (document.file,)

    def read(self, name: str, kind: type[_File], context: object = None) -> _File | None:
        if (document := self.documents.get(name)) is None:
            return None
        value, faults = validate(kind, self._data[name], document, context=context)
        self.faults += faults
        return cast(_File | None, value)

    def report(self, name: str, problems: Iterable[tuple[Location, str]]) -> None:
        if document := self.documents.get(name):
            self.faults += (document.fault(location, message) for location, message in problems)


def _amended(original: Any, change: Any) -> Any:
    """Mappings merge at every depth, so that a changed formula keeps its evidence mark."""
    if isinstance(original, dict) and isinstance(change, str) and "is" in original:
        change = {"is": change}
    elif isinstance(original, str) and isinstance(change, dict):
        original = {"is": original}
    if not (isinstance(original, dict) and isinstance(change, dict)):
        return change
    return original | {key: _amended(original.get(key), value) for key, value in change.items()}


@lru_cache(maxsize=8)
def _load(name: str, own: tuple[Source, ...], laid_over: tuple[Source, ...]) -> Pack:
    files = _Files((*own, *laid_over))
    head = files.read("pack", PackFile)
    definitions = files.read("definitions", DefinitionsFile)
    materials = files.read("materials", MaterialsFile)
    table_files = {key: Path(key).name.replace("-", "_") for key in files.documents if key.startswith("tables/")}
    for key in [key for key, table in table_files.items() if pack_checks.is_reserved(table)]:
        files.report(key, [((), "a function or a fact has this name; rename the file")])
        del table_files[key], files.documents[key]
    tables = {table: files.read(key, Table) for key, table in table_files.items()}
    if head is None or (definitions is None and "definitions" in files.documents):
        raise InputError(files.faults)
    provisos = definitions.provisos if definitions else {}
    rule_files = [key for key in files.documents if key not in (*_OWN_FILES, *table_files)]
    rules = {key: files.read(key, Rule, provisos) for key in rule_files}

    shared = pack_checks.Vocabulary(definitions.let if definitions else {}, tables)
    files.report("definitions", shared.definition_problems(shared.definitions))
    files.report("pack", pack_checks.head_problems(head, shared))
    families = materials.families if materials else {}
    for family_name, family in families.items():
        files.report("materials", pack_checks.family_problems(family_name, family, tables))
    cited: dict[str, Rule | Table | None] = {**rules, **{key: tables[table] for key, table in table_files.items()}}
    for key, entry in cited.items():
        if entry and entry.document not in head.documents:
            files.report(key, [(("document",), f"is not in pack.yaml; {suggestion(entry.document, head.documents)}")])
        if isinstance(entry, Rule):
            files.report(key, pack_checks.rule_problems(entry, shared))
    if files.faults:
        raise InputError(files.faults)

    ordered = sorted(
        ((k, rule) for k, rule in rules.items() if rule), key=lambda kr: (TOPICS.index(kr[1].topic), kr[0])
    )
    by_id = {f"{name}/{key}": rule for key, rule in ordered}
    pack = Pack(
        name=name,
        digest=_digest((*own, *laid_over)),
        overlaid=bool(laid_over),
        head=head,
        definitions=dict(shared.definitions),
        families=families,
        tables={table_name: table for table_name, table in tables.items() if table},
        rules=by_id,
        axes={rule_id: _axes(rule, shared) for rule_id, rule in by_id.items()},
        files={f"{name}/{key}": files.paths[key] for key, _ in ordered},
    )
    if laid_over:
        files.report("materials", class_problems(pack))
        files.report("definitions", pack_checks.idle_definitions(pack, _load(name, own, ()) if own else None))
    if files.faults:
        raise InputError(files.faults)
    return pack


def _axes(rule: Rule, shared: pack_checks.Vocabulary) -> tuple[str, ...]:
    formulas = (formula for _, formula in pack_checks.rule_formulas(rule))
    return pack_checks.rule_vocabulary(rule, shared).axes(formulas, rows=bool(rule.rows))


def _digest(sources: Iterable[Source]) -> str:
    digest = hashlib.sha256()
    for name, _, content in sources:
        # A checkout on Windows may have changed the line ends.
        digest.update(name.encode() + b"\0" + content.replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
