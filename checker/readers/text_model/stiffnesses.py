"""Document 3: the stiffnesses of bars and springs."""

import math
import re
from itertools import takewhile

import numpy as np

from checker.readers.text_model.header import Header
from checker.readers.text_model.records import number
from checker.solver.frame import torsion
from checker.solver.frame.structure import Array

TRUSS_TYPES = (1, 4)
_POISSON = 0.2
_WITHOUT_EFFECT = {"RO", "TMP", "NAME", "MATERIAL"}  # weight and expansion act only through loads
_REFUSED = {"SHIFT": "shear deformation", "GE": "a plate", "GEI": "a plate"}
_SHAPE = re.compile(r"S[0-9]+")
_KEYWORD = re.compile(r"[^\W\d]\w*")


def bar_rigidities(fields: list[str], element_type: int, header: Header) -> Array:
    """EA, EIy, EIz and GJ, in N and mm. Stated values govern over the shape that may follow them."""
    values = [number(field) for field in takewhile(lambda field: not _KEYWORD.match(field), fields)]
    words: dict[str, list[str]] = {}
    for field in fields[len(values) :]:
        if keyword := _KEYWORD.match(field):
            current = words.setdefault(keyword[0].upper(), [])
        else:
            current.append(field)
    for word in words.keys() - _WITHOUT_EFFECT - {"NU", "MU"}:
        if not (_SHAPE.fullmatch(word) and (values or word in ("S0", "S6"))):
            meaning = _REFUSED.get(word, "a shape" if _SHAPE.fullmatch(word) else "not known")
            raise ValueError(
                f"has {word[:20]!r} ({meaning}), which cannot be represented; S0, S6 and EF EIy EIz GIk can"
            )
    return _stated(values, element_type, header) if values else _of_shape(words, header)


def _stated(values: list[float], element_type: int, header: Header) -> Array:
    needed = 1 if element_type in TRUSS_TYPES else 2 if element_type == 2 else 4
    if element_type == 3 or len(values) < needed or min(values) < 0 or not values[0]:
        raise ValueError(
            f"must be EF EIy EIz GIk, with a positive EF, or a shape, for an element of type {element_type}"
        )
    if element_type not in TRUSS_TYPES and any(values[2:] if len(values) == 3 else values[4:]):
        raise ValueError("has values for shear deformation or more, which cannot be represented; set them to 0")
    return np.asarray(np.pad(values[:needed], (0, 4 - needed)) * header.force * header.length ** np.array([0, 2, 2, 2]))


def _of_shape(words: dict[str, list[str]], header: Header) -> Array:
    shapes = words.keys() & {"S0", "S6"}
    if len(shapes) != 1 or len(values := list(map(number, words[min(shapes)]))) < 3 or any(values[3:]):
        raise ValueError("must be `S0 E B H`, `S6 E D d` or `EF EIy EIz GIk`")
    modulus, first, second = values[0] * header.force / header.length**2, *(header.size * v for v in values[1:3])
    poisson = number(next(iter(words.get("NU") or words.get("MU") or ()), str(_POISSON)))
    if min(modulus, first, second if "S0" in shapes else first - second) <= 0 or second < 0 or not 0 <= poisson <= 0.5:
        raise ValueError("has a modulus, a size or a Poisson's ratio that is not possible")
    if "S0" in shapes:
        area, twisting = first * second, torsion.of_rectangle(first, second)
        inertias = area * second**2 / 12, area * first**2 / 12
    else:
        area, twisting = math.pi * (first**2 - second**2) / 4, torsion.of_ring(first, second)
        inertias = twisting / 2, twisting / 2
    return np.asarray(modulus * np.array([area, *inertias, twisting / (2 + 2 * poisson)]))


def spring_rigidities(fields: list[str], element_type: int, header: Header) -> Array:
    """Along the six freedoms. Type 51 gives a direction and its stiffness, and type 56 gives all six."""
    values = list(map(number, fields))
    if element_type == 51 and len(values) >= 2 and values[0] in range(1, 7) and not any(values[2:]):
        values = [values[1] * (freedom == values[0]) for freedom in range(1, 7)]
    elif element_type == 51 or len(values) < 6 or any(values[6:]):
        raise ValueError("must be `direction stiffness` for type 51, or `Rx Ry Rz Rux Ruy Ruz` for type 56")
    if min(values) < 0:
        raise ValueError("has a negative spring")
    return np.asarray(np.array(values[:6]) * header.force * np.repeat([1 / header.length, header.length], 3))
