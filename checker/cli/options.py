from enum import IntEnum, StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from checker.jobs.steps import Request


class Exit(IntEnum):
    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3


class Lang(StrEnum):
    UK = "uk"
    RU = "ru"
    EN = "en"


ModelPath = Annotated[Path, typer.Argument(metavar="MODEL", help="YAML, JSON or a workbook.", show_default=False)]
Overlay = Annotated[
    Path | None, typer.Option("--rules", metavar="DIR", help="The office's own rules, laid over the pack.")
]
Language = Annotated[Lang | None, typer.Option("--lang", case_sensitive=False, help="Language of the output.")]
JsonPath = Annotated[Path | None, typer.Option("--json", metavar="FILE", help="Write JSON; - for standard output.")]
Only = Annotated[
    list[str] | None, typer.Option(metavar="TOPIC,…", help="Check only these topics, such as strength,durability.")
]
Forces = Annotated[
    list[str] | None,
    typer.Option(
        metavar="STATE=TABLE",
        help="Force tables. STATE is uls, sls, fire, uls-long, sls-long or cases, if the table does not say.",
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help="Count checks on recalled values as not checked.")]
Full = Annotated[
    bool, typer.Option("--full", help="Keep figures and the arithmetic of met checks in a project of over 200 members.")
]
Data = Annotated[
    Path | None, typer.Option(metavar="DIR", help="The folder of the SQLite database; ./normcheck-data by default.")
]

VERDICT_EXITS = {"pass": Exit.PASS, "fail": Exit.FAIL, "incomplete": Exit.INCOMPLETE}


def request_for(model: Path, rules: Path | None, lang: Lang | None) -> "Request":
    from checker.documents.files import read_bytes
    from checker.jobs.steps import Request

    return Request(str(model), read_bytes(model), rules, language=lang.value if lang else None)
