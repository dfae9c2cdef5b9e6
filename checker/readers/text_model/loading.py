"""Documents 6 and 7: loads and their values. A positive value acts against its axis, so down along Z."""

from collections.abc import Sequence

from checker.engine.analysis.patterns import MOST_CASES
from checker.engine.analysis.schemes import within
from checker.model.frame import NEAR
from checker.model.load_cases import LoadCase
from checker.readers.text_model.header import Header
from checker.readers.text_model.records import TextModel, number, whole_numbers
from checker.readers.text_model.structure import Structure, bar_of, position_of
from checker.solver.frame.loads import LoadList, Loads

_NODAL, _POINT, _UNIFORM, _TRAPEZOID = 0, 5, 6, 7  # on bars these are in local axes, and ten more in global ones
_VALUES = {_NODAL: 1, _POINT: 2, _UNIFORM: 1, _TRAPEZOID: 4}
_LAYOUTS = {_NODAL: "`P`", _POINT: "`P a`", _UNIFORM: "`q`", _TRAPEZOID: "`q1 a1 q2 a2`"}
_KINDS = (_NODAL, _POINT, _UNIFORM, _TRAPEZOID, 10 + _POINT, 10 + _UNIFORM, 10 + _TRAPEZOID)
_OTHER_KINDS = {
    **dict.fromkeys((1, 11), "an imposed displacement"),
    **dict.fromkeys((8, 18, 28, 38, 48, 88), "temperature"),
    **dict.fromkeys((96, 116), "self-weight by a factor"),
}


def read_loads(text: TextModel, header: Header, structure: Structure) -> tuple[Loads, tuple[LoadCase, ...]]:
    """A case is named by its number. The file does not say how cases combine, so their kind is `ignored`."""
    values: dict[int, list[float]] = {}
    for _, record, (row, found) in text.read(7, lambda f: (whole_numbers(f[:1])[0], list(map(number, f[1:])))):
        if values.setdefault(row, found) is not found:
            text.refuse(record, f"row {row} is given twice; keep one")
    entries, case = [], None
    for _, record, fields in text.read(6, whole_numbers):
        case = fields[4] if len(fields) == 5 else case  # one left out is that of the load before
        if len(fields) not in (4, 5) or not case:
            text.refuse(record, "a load is `target kind direction row case`")
        else:
            entries.append((record, case, fields))
    numbers = sorted({case for _, case, _ in entries})
    if len(numbers) > MOST_CASES:
        text.refuse(entries[0][0], f"has {len(numbers)} load cases, and {MOST_CASES} can be analysed")
        entries, numbers = [], []
    elif not entries and not text.faults:
        text.lacks(6, "the loads")

    loader, positions = _Loader(header, structure, len(numbers)), {case: i for i, case in enumerate(numbers)}
    for record, case, (target, kind, direction, row, *_) in entries:
        try:
            if row not in values:
                raise ValueError(f"document 7 has no row {row}")
            loader.add(positions[case], target, kind, position_of(direction, 6, "direction"), values[row])
        except ValueError as error:
            text.refuse(record, str(error))
    cases = (
        LoadCase(id=str(case), name=header.case_names.get(case, "")[:500] or None, kind="ignored") for case in numbers
    )
    return loader.loads.loads(), tuple(cases)


class _Loader:
    def __init__(self, header: Header, structure: Structure, cases: int) -> None:
        self._header, self._structure = header, structure
        self._lengths: list[float] = structure.frame.lengths.tolist()
        self.loads = LoadList(structure.frame, cases)

    def add(self, case: int, target: int, kind: int, freedom: int, values: Sequence[float]) -> None:
        if kind not in _KINDS:
            name = _OTHER_KINDS.get(kind, "not known")
            raise ValueError(f"loads of kind {kind} ({name}) cannot be read; kinds {', '.join(map(str, _KINDS))} can")
        shape, local, header = kind % 10, 0 < kind < 10, self._header
        if len(values) < _VALUES[shape] or any(values[_VALUES[shape] :]):
            raise ValueError(f"a load of kind {kind} takes {_LAYOUTS[shape]} in document 7, and nothing more")
        unit = -header.unit(freedom)
        if kind == _NODAL:
            self._check_freedom(freedom)
            node = position_of(target, len(self._structure.frame.points), "node")
            self.loads.on_node(case, node, freedom, unit * values[0])
            return
        bar = bar_of(target, self._structure.bars)
        self._check_freedom(freedom, bar if local else None)
        if shape == _POINT:
            self.loads.at_point(case, bar, freedom, unit * values[0], self._place(values[1], bar), local)
            return
        if freedom >= 3:
            raise ValueError("distributed moments cannot be read")
        first, last, between = values[0], values[0], (0.0, self._lengths[bar])
        if shape == _TRAPEZOID:
            last, between = values[2], (self._place(values[1], bar), self._place(values[3], bar))
            if between[0] >= between[1]:
                raise ValueError("a trapezoidal load is `q1 a1 q2 a2`, with a2 further along the bar than a1")
        self.loads.spread(
            case, bar, freedom, (unit * first / header.length, unit * last / header.length), between, local
        )

    def _place(self, given: float, bar: int) -> float:
        if not -NEAR <= (x := given * self._header.length) <= self._lengths[bar] + NEAR:
            raise ValueError(
                f"the place {given:g} is off its bar, which is {self._lengths[bar] / self._header.length:g} long"
            )
        return within(max(x, 0.0), self._lengths[bar])

    def _check_freedom(self, freedom: int, axes_of: int | None = None) -> None:
        """The load would go straight into a hold that is not a support."""
        if not (absent := self._header.absent):
            return
        if axes_of is None:
            lost = freedom in absent
        else:
            along = self._structure.frame.axes[axes_of, freedom % 3]
            lost = sum(along[each % 3] ** 2 for each in absent if each // 3 == freedom // 3) > 0.999
        if lost:
            raise ValueError("the load acts in a direction that the scheme's type does not have")
