"""A SAF workbook or an IFC file as a schedule for the user to complete."""

import json
import textwrap

import yaml

from checker.documents.faults import refusal, suggestion
from checker.engine.packs import load_pack, pack_names
from checker.model.fields import fold
from checker.readers.designs import read_design
from checker.readers.designs.draft import Draft, draft_of
from checker.readers.schedule.writer import write_schedule

DRAFT_ENDINGS = (".xlsx", ".yaml", ".yml", ".json")

_WIDTH = 120


def make_draft(content: bytes, file: str, code: str | None = None, language: str | None = None) -> Draft:
    """Raises `InputError`. Without `code`, the choice of a pack is left to the user."""
    packs = {fold(name): name for name in pack_names()}
    if code and fold(code) not in packs:
        raise refusal("--code", f"there is no rule pack {code!r}; {suggestion(code, packs.values())}")
    return draft_of(read_design(content, file), file, load_pack(packs[fold(code)]) if code else None, language or "uk")


def render_draft(draft: Draft, ending: str) -> bytes:
    """JSON has no place for the notes."""
    if ending == ".xlsx":
        return write_schedule(draft.data, draft.language, draft.lines)
    if ending == ".json":
        return (json.dumps(draft.data, ensure_ascii=False, indent=2) + "\n").encode()
    comments = (
        textwrap.fill(line, _WIDTH, initial_indent="# ", subsequent_indent="#     ", break_on_hyphens=False)
        for line in draft.lines
    )
    body = yaml.dump(draft.data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=_WIDTH)
    return "\n".join([*comments, body]).encode()


class _Dumper(yaml.SafeDumper):
    """Mappings in blocks, so that a key is easy to add, and no aliases, so that an edit stays in its place."""

    def ignore_aliases(self, data: object) -> bool:
        return True

    def represent_list(self, data: list[object]) -> yaml.SequenceNode:  # type: ignore[override]
        inline = not any(isinstance(item, dict) for item in data)
        return self.represent_sequence("tag:yaml.org,2002:seq", data, flow_style=inline)


_Dumper.add_representer(list, _Dumper.represent_list)
