"""Files as people save them, and the data that ships with the product."""

import codecs
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from checker.documents.faults import refusal

MAX_FILE_BYTES = 256 * 2**20
_SMALL_FILE_BYTES = 2**16

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def shipped(folder: str) -> Path:
    """`rules` and `templates` lie inside the package in a wheel and beside it in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    try:
        with path.open("rb") as stream:
            yield stream
    except OSError as error:
        raise refusal(str(path), f"cannot be read: {error.strerror}; check the path") from None


def read_bytes(path: Path) -> bytes:
    with opened(path) as stream:
        if len(content := stream.read(_SMALL_FILE_BYTES)) == _SMALL_FILE_BYTES:  # a read reserves all it asks for
            content += stream.read(MAX_FILE_BYTES + 1 - len(content))
    if len(content) > MAX_FILE_BYTES:
        raise refusal(str(path), f"is larger than {MAX_FILE_BYTES // 2**20} MiB; split the project")
    return content


def write_whole(path: Path, content: bytes | Iterable[bytes]) -> None:
    """A reader sees the old file or the new one, never a part."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe must be written to, not replaced
            _write(path, content)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{uuid.uuid4().hex}.part")
        try:
            _write(draft, content)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(str(path), f"cannot be written: {error.strerror}; check the path") from None


def _write(path: Path, content: bytes | Iterable[bytes]) -> None:
    with path.open("wb") as stream:
        stream.writelines([content] if isinstance(content, bytes) else content)


def decode(content: bytes, file: str) -> str:
    """By the byte-order mark, else UTF-8, else Windows-1251. Line ends become LF."""
    encodings = [name for mark, name in _MARKS if content.startswith(mark)][:1] or ["utf-8", "cp1251"]
    if len(encodings) > 1 and 4 * content[1:2000:2].count(0) > len(content[:2000]) / 2 and content[:1] != b"\0":
        encodings = ["utf-16-le"]  # saved with no mark
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8":
                _refuse_damaged_utf8(content, file, error.start)
            continue
        if "\0" not in text:
            text = text.lstrip("\ufeff").rstrip("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    raise refusal(file, "is not a text file in a known encoding; save it as UTF-8")


def _refuse_damaged_utf8(content: bytes, file: str, first: int) -> None:
    """One stray byte must not turn the whole of a UTF-8 file into Windows-1251 nonsense."""
    text = content.decode(errors="replace")
    damaged, beyond_ascii = text.count("\ufffd"), len(text) - len(text.encode("ascii", "ignore"))
    if 2 * damaged < beyond_ascii:
        line = content.count(b"\n", 0, first) + 1
        raise refusal(file, "is UTF-8 but for a byte on this line; retype the line", line) from None
