"""Compiles and builds once what the tests' many processes would otherwise all make at the same time."""

from pathlib import Path

import checker
from checker.engine.packs import load_pack, pack_names
from checker.jobs.garbage import collect_seldom

if __name__ == "__main__":
    collect_seldom()
    for name in pack_names():
        load_pack(name)
    for model in ("templates/model.yaml", "examples/beam.yaml"):  # every worker of the service begins with the first
        checker.check(Path(__file__).parents[1] / model)
