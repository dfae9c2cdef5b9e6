"""The product's own sentences, in each report language."""

from functools import cache

from checker.documents.files import shipped
from checker.documents.tree import parse


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Texts by `file.key` and then by language. The files of a folder share its name."""
    root = shipped("templates") / "wording"
    return {
        f"{path.stem if path.parent == root else path.parent.name}.{key}": texts
        for path in sorted(root.rglob("*.yaml"))
        for key, texts in parse(path.read_bytes(), str(path)).data.items()
    }


def say(language: str, key: str, /, **values: object) -> str:
    return catalogue()[key][language].format(**values)


def number(language: str, value: float) -> str:
    return f"{value:.6g}".replace(".", say(language, "terms.decimal"))
