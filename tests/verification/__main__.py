"""Writes docs/verification.md. With --packs it runs no case, and rewrites only the part that the packs give."""

import argparse
import sys

import pytest

from tests.verification.catalogue import cases
from tests.verification.comparisons import COMPARER, Comparison
from tests.verification.evidence import HEADING, packs_part
from tests.verification.page import PAGE, comparisons_part
from tests.verification.readings import read


class Recorder:
    made: list[Comparison]

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        self.made = session.config.stash[COMPARER].made


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--packs", action="store_true")
    if parser.parse_args().packs:
        opening = PAGE.read_text("utf-8").partition(HEADING)[0]
    else:
        recorder = Recorder()
        if pytest.main(["-q", "-m", "verification"], plugins=[recorder]):
            sys.exit(f"A comparison failed, so {PAGE.name} is left as it was.")
        opening = comparisons_part(read(cases(), recorder.made))
    PAGE.write_text(opening + packs_part(), "utf-8")


if __name__ == "__main__":
    main()
