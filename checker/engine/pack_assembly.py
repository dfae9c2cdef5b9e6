"""Lays an office's files over a pack's, builds the pack, and reports every fault with its file and line."""

import hashlib
from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import Any, TypeVar, cast

from checker.documents.faults import Fault, InputError, Location, suggestion
from checker.documents.schema import validate
from checker.documents.tree import Document, parse
from checker.engine import pack_checks
from checker.engine.materials import class_problems
from checker.engine.rule_files import DefinitionsFile, MaterialsFile, Pack, PackFile, PendingFile, Rule, Scope
from checker.engine.tables import Table
from checker.model.topics import TOPICS

_File = TypeVar("_File")
Source = tuple[str, str, bytes]  # the name within the pack, the path and the content

_OWN_FILES = ("pack", "materials")
_parsed = lru_cache(maxsize=1024)(parse)  # a pack is built anew with each overlay, from mostly the same files


class _Files:
    def __init__(self, sources: Iterable[Source]) -> None:
        self.faults: list[Fault] = []
        self.documents: dict[str, Document | None] = {}
        self.paths: dict[str, tuple[str, ...]] = {}
        self._data: dict[str, Any] = {}
        for name, path, content in sources:
            try:
                self._add(name, _parsed(content, path))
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

    def read_every(self, file_name: str, kind: type[_File]) -> dict[str, _File | None]:
        """The files of one name in all folders."""
        return {key: self.read(key, kind) for key in self.documents if Path(key).name == file_name}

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


def _homes(files: _Files, key: str, parts: Mapping[str, DefinitionsFile]) -> dict[str, str]:
    """The file that holds each shared name."""
    homes: dict[str, str] = {}
    for file, part in parts.items():
        for name in getattr(part, key):
            if (home := homes.setdefault(name, file)) != file:
                # The blame goes to a file that an office has touched.
                first, second = sorted((home, file), key=lambda at: len(files.paths[at]))
                files.report(second, [((key, name), f"is defined in {first}.yaml too; change it there, or rename it")])
    return homes


def assembled(name: str, own: tuple[Source, ...], laid_over: tuple[Source, ...], original: Pack | None) -> Pack:
    """`original` is the pack without the office's files, if there is one. Raises `InputError`."""
    files = _Files((*own, *laid_over))
    head, materials = files.read("pack", PackFile), files.read("materials", MaterialsFile)
    table_files = {key: Path(key).name.replace("-", "_") for key in files.documents if key.startswith("tables/")}
    for key in [key for key, table in table_files.items() if pack_checks.is_reserved(table)]:
        files.report(key, [((), "a function or a fact has this name; rename the file")])
        del table_files[key], files.documents[key]
    tables = {table: files.read(key, Table) for key, table in table_files.items()}
    pending, read = files.read_every("pending", PendingFile), files.read_every("definitions", DefinitionsFile)
    parts = {key: part for key, part in read.items() if part}
    if head is None or len(parts) < len(read):
        raise InputError(files.faults)
    homes = _homes(files, "let", parts)
    provisos = {key: parts[home].provisos[key] for key, home in _homes(files, "provisos", parts).items()}
    law_files = files.read_every("laws", DefinitionsFile)
    law_parts = {key: part for key, part in law_files.items() if part}
    laws = Scope({key: law_parts[home].let[key] for key, home in _homes(files, "let", law_parts).items()})
    for key, part in law_parts.items():
        files.report(key, pack_checks.fire_law_problems(part.let, laws, tables))
    rule_files = [
        key for key in files.documents if key not in (*_OWN_FILES, *table_files, *pending, *parts, *law_files)
    ]
    rules = {key: rule for key in rule_files if (rule := files.read(key, Rule, provisos))}

    shared = pack_checks.Vocabulary(Scope({key: parts[home].let[key] for key, home in homes.items()}), tables)
    words = {key: pack_checks.rule_vocabulary(rule, shared) for key, rule in rules.items()}
    families = materials.families if materials else {}
    files.report("pack", pack_checks.head_problems(head, shared))
    for key, part in parts.items():
        files.report(key, shared.definition_problems(part.let))
    for key, entries in pending.items():
        files.report(key, pack_checks.pending_problems(entries or {}, head, shared))
    for family_name, family in families.items():
        files.report("materials", pack_checks.family_problems(family_name, family, tables))
    for key, rule in rules.items():
        files.report(key, pack_checks.rule_problems(rule, words[key], shared))
    cited: dict[str, Rule | Table | None] = {**rules, **{key: tables[table] for key, table in table_files.items()}}
    for key, entry in cited.items():
        if entry and entry.document not in head.documents:
            files.report(key, [(("document",), f"is not in pack.yaml; {suggestion(entry.document, head.documents)}")])
    if files.faults:
        raise InputError(files.faults)

    ids = {f"{name}/{key}": key for key in sorted(rules, key=lambda key: (TOPICS.index(rules[key].topic), key))}
    pack = Pack(
        name=name,
        digest=_digest((*own, *laid_over)),
        overlaid=bool(laid_over),
        head=head,
        definitions=shared.definitions,
        homes=homes,
        fire_laws=laws,
        families=families,
        table_files={table: key for key, table in table_files.items()},
        tables={table_name: table for table_name, table in tables.items() if table},
        rules={rule_id: rules[key] for rule_id, key in ids.items()},
        pending={
            entry_id: entry
            for key, entries in pending.items()
            for entry_name, entry in (entries or {}).items()
            if (entry_id := PurePosixPath(name, key).parent.joinpath(entry_name).as_posix()) not in ids
        },
        scopes={rule_id: words[key].definitions for rule_id, key in ids.items()},
        axes={rule_id: _axes(rules[key], words[key]) for rule_id, key in ids.items()},
        files={rule_id: files.paths[key] for rule_id, key in ids.items()},
    )
    if laid_over:
        files.report("materials", class_problems(pack))
        for idle, message in pack_checks.idle_definitions(pack, original):
            files.report(homes[idle], [(("let", idle), message)])
    if files.faults:
        raise InputError(files.faults)
    return pack


def _axes(rule: Rule, words: pack_checks.Vocabulary) -> tuple[str, ...]:
    return words.axes((formula for _, formula in pack_checks.rule_formulas(rule)), rows=bool(rule.rows))


def _digest(sources: Iterable[Source]) -> str:
    digest = hashlib.sha256()
    for name, _, content in sources:
        # A checkout on Windows may have changed the line ends.
        digest.update(name.encode() + b"\0" + content.replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
