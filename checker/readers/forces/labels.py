"""What a row is the force of: a load case or a combination, and of which limit state."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from checker.model.fields import fold
from checker.readers.forces.vocabulary import key_of, meaning, vocabulary

STATES = ("uls", "sls", "fire", "uls-long", "sls-long", "cases")
TOTALS = ("uls", "sls", "fire")
ROLES = ("case", "combination", "state", "group", "criterion", "column", "cases", "type", "step", "key", "mode", "edge")

_GROUPS = ("A1", "B1", "C1", "D1", "E1", "A2", "B2", "C2", "D2")
_SPECIAL_GROUPS = ("C1", "D1", "E1", "D2")
_SAF_CATEGORIES = {"ULS": "uls", "SLS": "sls", "ALS": "uls"}
_ASK = "give the table as STATE=FILE, where STATE is uls, sls, fire, uls-long, sls-long or cases"


class Label(NamedTuple):
    state: str
    name: str = ""
    key: str = ""  # joins a long-term row to its total
    rejection: str = ""
    apart: bool = False  # rows of this name at other stations need not be concurrent with it
    bound: str = ""  # max or min, for one side of an envelope
    special: bool = False  # of a seismic or accidental combination
    group: str = ""  # the limit-state group that LIRA gives: 1 or 2


class LabelError(ValueError):
    def __init__(self, message: str, role: str = "") -> None:
        super().__init__(message)
        self.role = role


def label(program: str, stated: str | None, cells: Mapping[str, str], categories: Mapping[str, str]) -> Label:
    """`stated` is the state that the user gave the table, and `categories` are those of SAF's combinations."""
    kind, name = key_of(cells.get("type", "")), cells.get("combination") or cells.get("case", "")
    step = key_of(cells.get("step", ""))
    if key_of(cells.get("mode", "")) not in ("", "LS+SD") or re.search("MOD(?!(AL)?HIST)|BUCK", kind + step):
        return Label("", rejection="mode")
    if cells.get("edge"):
        return Label(stated or "uls", rejection="edges")
    own, is_case = _own_state(cells, stated, categories.get(fold(name), "")), _is_case(program, cells, kind)
    if is_case or (is_case is None and (own or stated) == "cases"):
        return _case(cells.get("case") or name, stated if is_case else "cases", cells)
    if stated == "cases" and is_case is not None:
        return Label("", rejection="not_a_case")
    if not (state := own or stated):
        raise LabelError(f"the table does not say which kind of values it holds; {_ASK}")
    if cells.keys() & {"group", "criterion"}:
        return _governing_set(program, state, cells)
    name = re.sub(r"\s*\([^()]{1,4}\)$", "", name) if program == "robot" else name
    bound = step.lower()
    if ends := re.fullmatch(r"(.*) (Max|Min)", name) if program == "etabs" else None:
        name, bound = ends[1], ends[2].lower()
    if ends := re.fullmatch(r"(.+)([-+])", name) if program == "robot" else None:  # as in ULS+ and ULS-
        name, bound = ends[1], "max" if ends[2] == "+" else "min"
    name += f" ({cells['key']})" if cells.get("key") else ""
    bound = bound if bound in ("max", "min") else ""
    return Label(state, name, fold(name) + bound, apart=bool(bound), bound=bound)


def _own_state(cells: Mapping[str, str], stated: str | None, category: str) -> str | None:
    if category == "ALS" and stated == "fire":
        return stated
    if not (text := cells.get("state")):
        return _SAF_CATEGORIES.get(category)
    if state := meaning(key_of(text), vocabulary().states):
        return state
    raise LabelError(f"{text[:40]!r} is not a state; use {', '.join(STATES)}, or SCAD's C, CL, N, NL", "state")


def _is_case(program: str, cells: Mapping[str, str], kind: str) -> bool | None:
    """None where the table leaves it to the user."""
    if kind:
        return "COMB" not in kind
    if program == "robot" and cells.get("case"):
        return not re.search(r"(\([^()]{1,4}\)|[-+])$", cells["case"])
    if program in ("plain", "etabs", "robot"):
        return None
    return bool(cells.get("case")) and not cells.get("combination") and not cells.keys() & {"group", "criterion"}


def _case(name: str, stated: str | None, cells: Mapping[str, str]) -> Label:
    if not name:
        raise LabelError("names no load case; add the column `case`", "case")
    if stated not in (None, "cases"):
        return Label("", rejection="not_combined")
    if key_of(cells.get("step", "")) in ("MAX", "MIN"):
        return Label("cases", name, rejection="case_envelope")
    return Label("cases", name, fold(name))


def _governing_set(program: str, state: str, cells: Mapping[str, str]) -> Label:
    """One row of a РСУ table. Only the same list of cases shows that two such rows act together."""
    group = fold(cells.get("group", "")).replace("Б", "B")
    if "group" in cells and group not in _GROUPS:
        raise LabelError(f"{cells['group'][:20]!r} is not a known group; they are {', '.join(_GROUPS)}", "group")
    cases, column, criterion = (cells.get(role, "") for role in ("cases", "column", "criterion"))
    name = " ".join(filter(None, ("РСУ", group, f"({column})" if cases and column else "", cases or criterion)))
    key = "|".join((group, column, criterion, "" if program == "scad" else cases))
    return Label(state, name, key, apart=not cases, special=group in _SPECIAL_GROUPS, group=group[1:])
