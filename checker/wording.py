"""The product's own sentences, in each report language."""

from collections.abc import Sequence
from functools import cache

from checker.documents.cache import kept
from checker.documents.files import shipped
from checker.documents.tree import parse


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Texts by `file.key` and then by language. The files of a folder share its name."""
    root = shipped("templates") / "wording"
    files = [(path, path.read_bytes()) for path in sorted(root.rglob("*.yaml"))]

    def read() -> dict[str, dict[str, str]]:
        return {
            f"{path.stem if path.parent == root else path.parent.name}.{key}": dict(texts)
            for path, content in files
            for key, texts in parse(content, str(path)).data.items()
        }

    return kept("wording", [(str(path), content) for path, content in files], read)


def say(language: str, key: str, /, **values: object) -> str:
    return catalogue()[key][language].format(**values)


def number(language: str, value: float) -> str:
    return f"{value:.6g}".replace(".", say(language, "terms.decimal"))


def first_few(names: Sequence[str], most: int = 10) -> str:
    return ", ".join(names[:most]) + ", …" * (len(names) > most)
