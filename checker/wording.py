"""The product's own sentences, in each report language."""

from functools import cache

from checker.documents.files import shipped
from checker.documents.tree import parse


@cache
def catalogue() -> dict[str, dict[str, str]]:
    """Texts by `file.key` and then by language."""
    return {
        f"{path.stem}.{key}": texts
        for path in sorted((shipped("templates") / "wording").glob("*.yaml"))
        for key, texts in parse(path.read_bytes(), str(path)).data.items()
    }


def say(language: str, key: str, /, **values: object) -> str:
    return catalogue()[key][language].format(**values)
