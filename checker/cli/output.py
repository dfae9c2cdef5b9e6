"""Where a command's files and messages go."""

import os
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import IO

from rich.console import Console

from checker.documents.faults import refusal
from checker.documents.files import write_whole

STDOUT = Path("-")


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """A reader such as `head` has had enough. The files are still written, and the exit code is the verdict's."""
        self.quiet = True
        _silence(self.file)


def _silence(stream: IO[str]) -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def console(stderr: bool = False) -> Console:
    """With markup off, so that users' text stays text."""
    return _Console(stderr=stderr, markup=False, emoji=False, highlight=False)


def vet_outputs(outputs: Iterable[Path | None], inputs: Iterable[Path | None]) -> None:
    """Refuses before the work is done what would go wrong after it."""
    taken = {path.resolve() for path in inputs if path}
    for path in filter(None, outputs):
        if path == STDOUT:
            continue
        if path.resolve() in taken:
            raise refusal(str(path), "is already an input or another output, and would be overwritten; rename it")
        if path.is_dir():
            raise refusal(str(path), "is a folder; give a file name")
        taken.add(path.resolve())


def ending_of(path: Path, allowed: Sequence[str]) -> str:
    if path.suffix.lower() not in allowed:
        raise refusal(str(path), f"the name must end in {' or '.join(allowed)}")
    return path.suffix.lower()


def deliver(path: Path, content: bytes | Iterable[bytes]) -> None:
    if path != STDOUT:
        write_whole(path, content)
        return
    try:
        sys.stdout.buffer.writelines([content] if isinstance(content, bytes) else content)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        _silence(sys.stdout)
