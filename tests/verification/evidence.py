"""The part of docs/verification.md that the rule packs give."""

from collections import Counter, defaultdict

from checker.engine.packs import load_pack, pack_names
from checker.engine.rule_files import Pack
from checker.model.topics import TOPICS
from checker.report.coverage import markdown_table, recalled_values
from tests.verification.page import anchor

HEADING = "## What rests on memory"
MEMORY = """\
A rule or value marked `recalled` was written from a language model's memory of the code, and **has not been compared
with the official text**. A `secondary` one follows a program, textbook or paper that cites the clause. A `text` one
follows the wording of its own source, which may be a textbook or manual and not a code. The report marks recalled
checks with †, `--strict` leaves them not checked, and an office can [confirm or correct](overlays.md) them.

A rule *may use* a recalled value if its formulas reach one, though not for every member. Materials can lower a
check's mark too.
"""
SCOPE = """\
## Out of scope

- Seismic design, and any structure that is not of reinforced concrete.
- Whether the loads and the designer's forces are right, beyond [load cases](load-cases.md) and the
  [comparison with an independent analysis](analysis.md).
- Whether an edition of a code is in force.
- The requirements that a pack lists as having no rule. A reported one gives `not_checked` to the members it
  concerns. **The others are silent: a member can pass without them.**
"""


def packs_part() -> str:
    packs = [load_pack(name) for name in pack_names()]
    names = [f"`{pack.name}`" for pack in packs]
    heads = ("Pack", "Rules", "`text`", "`secondary`", "`recalled`", "Others that may use a recalled value")
    topics = [(f"`{topic}`", *(_topic(pack, topic) for pack in packs)) for topic in TOPICS]
    lines = [HEADING, "", MEMORY, *markdown_table(heads, map(_marks, packs)), ""]
    lines += ["By topic: recalled rules + others that may use a recalled value, of all. Each links to the rules.", ""]
    lines += [*markdown_table(("Topic", *names), topics), "", "The recalled rules:", ""]
    lines += [f"- **{name}:** {_recalled(pack)}" for name, pack in zip(names, packs, strict=True)]
    lines += ["", SCOPE, *markdown_table(("Pack", "Reported", "Silent", "The list"), map(_pending, packs))]
    return "\n".join([*lines, "", f"Silent in every pack: {'; '.join(_always_silent(packs))}."]) + "\n"


def _counts(pack: Pack, topic: str | None = None) -> Counter[str]:
    found: Counter[str] = Counter()
    for name, rule in pack.rules.items():
        if topic in (None, rule.topic):
            found.update(["rules", rule.evidence])
            found["uses"] += rule.evidence != "recalled" and bool(recalled_values(pack, name))
    return found


def _marks(pack: Pack) -> tuple[str, ...]:
    found = _counts(pack)
    return f"`{pack.name}`", *(str(found[key]) for key in ("rules", "text", "secondary", "recalled", "uses"))


def _topic(pack: Pack, topic: str) -> str:
    found = _counts(pack, topic)
    text = f"{found['recalled']} + {found['uses']} of {found['rules']}"
    return f"[{text}](coverage/{pack.name}.md{anchor(topic)})" if found["rules"] else "no rule"


def _recalled(pack: Pack) -> str:
    folders = defaultdict(list)
    for name in sorted(name for name, rule in pack.rules.items() if rule.evidence == "recalled"):
        folder, _, rule = name.partition("/")[2].rpartition("/")
        folders[folder].append(rule)
    return "; ".join(f"`{folder}/` {', '.join(rules)}" for folder, rules in folders.items()) + "."


def _pending(pack: Pack) -> tuple[str, ...]:
    reported = sum(bool(entry.applies) for entry in pack.pending.values())
    listed = f"[Not checked](coverage/{pack.name}.md#not-checked)"
    return f"`{pack.name}`", str(reported), str(len(pack.pending) - reported), listed


def _always_silent(packs: list[Pack]) -> list[str]:
    titles = [{entry.title.en for entry in pack.pending.values() if not entry.applies} for pack in packs]
    return sorted(title[0].lower() + title[1:] for title in set.intersection(*titles))
