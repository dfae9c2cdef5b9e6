"""Text models of bars, as LIRA-SAPR and SCAD write them. What cannot be represented is refused by name."""

import numpy as np

from checker.documents.faults import InputError
from checker.engine.analysis.schemes import Scheme
from checker.engine.sources import Ledger
from checker.readers.text_model.header import read_header
from checker.readers.text_model.loading import read_loads
from checker.readers.text_model.records import TextModel, is_text_model
from checker.readers.text_model.structure import read_structure

__all__ = ["is_text_model", "read_text_model"]

_READ = {0, 1, 2, 3, 4, 5, 6, 7, 17}
_WITHOUT_EFFECT = {8, 47}  # factors of combinations, and named groups
_OTHERS = {
    9: "the axes of plates", 13: "dynamic loads", 14: "rigid inserts", 19: "an elastic foundation", 25: "rigid bodies",
}  # fmt: skip


def read_text_model(content: bytes, file: str) -> Scheme:
    text, ledger = TextModel(content, file), Ledger()
    ledger.assume("analysis.text_model")
    for number in sorted(text.documents.keys() - _READ - _WITHOUT_EFFECT):
        for record in text.records(number)[:1]:
            text.refuse(
                record, f"holds {_OTHERS.get(number, 'data of an unknown kind')}, which the analysis cannot represent"
            )
    header = read_header(text, ledger)
    structure = read_structure(text, header)
    if structure is None:
        raise InputError(text.faults)
    loads, cases = read_loads(text, header, structure)
    if text.faults:
        raise InputError(text.faults)
    frame = structure.frame
    nodes, bars = (tuple(map(str, numbers)) for numbers in (np.arange(1, len(frame.points) + 1), structure.bars))
    return Scheme(file, frame, loads, nodes, bars, cases, structure.supported, frame.lengths, ledger)
