from enum import IntEnum, StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Exit(IntEnum):
    PASS = 0
    FAIL = 1
    BAD_INPUT = 2
    INCOMPLETE = 3


class Lang(StrEnum):
    UK = "uk"
    RU = "ru"
    EN = "en"


ModelPath = Annotated[Path, typer.Argument(metavar="MODEL", help="The model, in YAML or JSON.", show_default=False)]
Overlay = Annotated[
    Path | None, typer.Option("--rules", metavar="DIR", help="The office's own rules, laid over the pack.")
]
Language = Annotated[Lang | None, typer.Option("--lang", case_sensitive=False, help="Language of the output.")]
