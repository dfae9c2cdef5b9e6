"""Documents 1 to 5 and 17: elements, hinges, stiffnesses, nodes, supports and section angles."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from checker.model.frame import NEAR
from checker.readers.text_model.header import Header
from checker.readers.text_model.records import Record, TextModel, number, whole_numbers
from checker.readers.text_model.stiffnesses import TRUSS_TYPES, bar_rigidities, spring_rigidities
from checker.solver.frame.structure import Array, Frame, Mask, Pieces

_SPRING_TYPES = (51, 56)
# Which of EA, EIy, EIz and GJ a bar has, by its type.
_BAR_TYPES = {1: (1, 0, 0, 0), 2: (1, 1, 0, 0), 3: (0, 1, 0, 1), 4: (1, 0, 0, 0), 5: (1, 1, 1, 1), 10: (1, 1, 1, 1)}
_RELEASES = ((0,), (4, 10), (5, 11), (3,))  # those that stand for a rigidity of zero
_OTHER_TYPES = (
    (range(11, 20), "plates"), (range(21, 31), "wall plates"), (range(31, 40), "solids"), (range(41, 48), "shells"),
    (range(52, 61), "links, foundations or piles"), (range(100, 101), "rigid bodies"), (range(200, 500), "nonlinear"),
)  # fmt: skip


@dataclass(frozen=True)
class Structure:
    frame: Frame
    bars: dict[int, int]  # by the element's number
    supported: Mask


def position_of(given: int, count: int, what: str) -> int:
    if not 1 <= given <= count:
        raise ValueError(f"there is no {what} {given}; they run from 1 to {count}")
    return given - 1


def bar_of(element: int, bars: dict[int, int]) -> int:
    if element not in bars:
        raise ValueError(f"there is no bar {element}")
    return bars[element]


def read_structure(text: TextModel, header: Header) -> Structure | None:
    """None if its faults leave no frame to load."""
    before = len(text.faults)
    points = np.array([point for _, _, point in text.read(4, _point)]).reshape(-1, 3) * header.length
    if not len(points):
        text.lacks(4, "the nodes")
    if len(text.faults) > before:
        return None
    held, springs = _supports(text, len(points)), np.zeros((len(points), 6))
    bars, ends, rigidities = dict[int, int](), [], []
    for element, record, nodes, values in _elements(text, header, len(points)):
        if len(nodes) == 1:
            springs[nodes[0]] += values
            continue
        bars[element] = len(bars)
        ends.append(nodes)
        rigidities.append(values)
        chord = np.abs(points[nodes[1]] - points[nodes[0]]).tolist()
        if max(chord) < NEAR:
            text.refuse(record, f"element {element} has no length")
        elif any(chord[axis] > NEAR for axis in _flat_axes(header)):
            text.refuse(record, f"element {element} leaves the plane that the scheme's type sets")
    if not bars and len(text.faults) == before:
        text.lacks(1, "the bars")
    if len(text.faults) > before:
        return None

    releases, stated = _hinges(text, bars), np.array(rigidities)
    for column, freedoms in enumerate(_RELEASES):
        lacking = stated[:, column] == 0
        if len(freedoms) == 1:  # one release frees the whole bar of N or T
            releases[lacking, freedoms[0] + 6] = False
        releases[np.ix_(lacking, freedoms)] = True
    # What is released carries nothing, whatever its rigidity.
    diagonals = np.where(stated > 0, stated, stated.max(axis=1, keepdims=True))
    pieces = Pieces(np.arange(len(bars)), np.zeros(len(bars)), diagonals[:, :, None] * np.eye(4))
    supported = np.asarray(held.any(axis=1) | springs.any(axis=1))
    held[:, list(header.absent)] = True
    return Structure(
        Frame(points, held, springs, np.array(ends), _angles(text, bars), releases, pieces), bars, supported
    )


def _flat_axes(header: Header) -> tuple[int, ...]:
    """The axis that a plane scheme has no extent along."""
    return (2,) if 0 in header.absent else (1,) if 1 in header.absent else ()


def _point(fields: list[str]) -> list[float]:
    if len(fields) > 3:
        raise ValueError("a node is `x y z`; local axes of nodes cannot be represented")
    return [*map(number, fields), 0.0, 0.0][:3]


def _elements(text: TextModel, header: Header, nodes: int) -> list[tuple[int, Record, list[int], Array]]:
    """Bars and springs: the number, the record, the nodes and the rigidities of each."""
    stiffnesses: dict[int, Record] = {}
    for _, record, (key,) in text.read(3, lambda fields: whole_numbers(fields[:1])):
        if stiffnesses.setdefault(key, record) is not record:
            text.refuse(record, f"stiffness {key} is given twice; keep one")
    elements, known = [], dict[tuple[int, int], Array | None]()
    foreign: dict[int, list[tuple[int, Record]]] = defaultdict(list)
    for element, record, (kind, *rest) in text.read(1, whole_numbers):
        joined = 2 if kind in _BAR_TYPES else 1
        if kind not in _BAR_TYPES and kind not in _SPRING_TYPES:
            foreign[kind].append((element, record))
        elif len(rest) <= joined or any(rest[joined + 1 :]) or not all(0 < n <= nodes for n in rest[1 : joined + 1]):
            text.refuse(record, f"element {element} needs a stiffness and {joined} of the nodes 1 to {nodes}")
        elif rest[0] not in stiffnesses:
            text.refuse(record, f"element {element} has the stiffness {rest[0]}, which document 3 lacks")
        else:
            if (kind, rest[0]) not in known:
                known[kind, rest[0]] = _rigidities(text, header, kind, stiffnesses[rest[0]])
            if (values := known[kind, rest[0]]) is not None:
                elements.append((element, record, [node - 1 for node in rest[1 : joined + 1]], values))
    for kind, found in foreign.items():
        name = next((name for kinds, name in _OTHER_TYPES if kind in kinds), "not known")
        first = f"{len(found)} of them, from element {found[0][0]}"
        text.refuse(found[0][1], f"elements of type {kind} ({name}) cannot be analysed; there are {first}")
    return elements


def _rigidities(text: TextModel, header: Header, kind: int, record: Record) -> Array | None:
    try:
        if kind in _SPRING_TYPES:
            return spring_rigidities(record.fields[1:], kind, header)
        if 4 in header.absent:  # in a truss's scheme every bar is a truss's
            kind = TRUSS_TYPES[0]
        elif kind == 10 and 3 in header.absent and len(record.fields) == 3:
            kind = 2
        return bar_rigidities(record.fields[1:], kind, header) * _BAR_TYPES[kind]
    except ValueError as error:
        text.refuse(record, f"stiffness {record.fields[0]} {error}")
        return None


def _supports(text: TextModel, nodes: int) -> Mask:
    def support(fields: list[str]) -> tuple[int, list[int]]:
        node, *freedoms = whole_numbers(fields)
        if not freedoms:
            raise ValueError(f"node {node} is in a coupling of displacements, which the analysis cannot represent")
        return position_of(node, nodes, "node"), [position_of(freedom, 6, "direction") for freedom in freedoms]

    held = np.zeros((nodes, 6), dtype=bool)
    for _, _, (node, freedoms) in text.read(5, support):
        held[node, freedoms] = True
    return held


def _hinges(text: TextModel, bars: dict[int, int]) -> Mask:
    def hinge(fields: list[str]) -> tuple[int, list[int]]:
        if len(fields) < 3:
            raise ValueError("a hinge is `element end direction … 0`")
        element, end, *freedoms = whole_numbers(fields[:-1] if len(fields) > 3 else fields)
        if len(fields) > 3 and number(fields[-1]):
            raise ValueError(
                f"element {element} has an elastic hinge, which the analysis cannot represent; a free one ends in 0"
            )
        first = 6 * position_of(end, 2, "end")
        return bar_of(element, bars), [first + position_of(freedom, 6, "direction") for freedom in freedoms]

    releases = np.zeros((len(bars), 12), dtype=bool)
    for _, _, (bar, freedoms) in text.read(2, hinge):
        releases[bar, freedoms] = True
    return releases


def _angles(text: TextModel, bars: dict[int, int]) -> Array:
    def angle(fields: list[str]) -> tuple[int, float]:
        if len(fields) != 2:
            raise ValueError("a section's axes are read only as `element angle`")
        return bar_of(whole_numbers(fields[:1])[0], bars), number(fields[1])

    angles = np.zeros(len(bars))
    for _, _, (bar, degrees) in text.read(17, angle):
        angles[bar] = np.radians(degrees)
    return angles
