"""Any smooth curve in the forms that the section solver integrates."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import NDArray

from checker.solver.laws import Piece

Array = NDArray[np.float64]
Function = Callable[[Array], Array]

_MOST_HALVINGS = 10


def polynomials(function: Function, knots: Sequence[float], degree: int, tolerance: float) -> tuple[Piece, ...]:
    """Pieces that meet the function at their ends and stay within the tolerance of it."""
    nodes = (1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2

    def fit(start: float, end: float, halvings: int) -> Iterator[Piece]:
        through, between = start + (end - start) * nodes, np.linspace(start, end, 41)
        shape = Polynomial.fit(through, function(through), degree)
        if np.abs(shape(between) - function(between)).max() <= tolerance:
            yield Piece(start, end, tuple(map(float, shape.convert().coef)))
        elif halvings == _MOST_HALVINGS:
            raise ValueError(f"the curve is not smooth at a strain of {start:.4g}; check the modulus and the strains")
        else:
            yield from fit(start, (start + end) / 2, halvings + 1)
            yield from fit((start + end) / 2, end, halvings + 1)

    return tuple(piece for start, end in pairwise(knots) if end > start for piece in fit(start, end, 0))


def corners(function: Function, knots: Sequence[float], tolerance: float) -> Array:
    """The knots, and as few others as keep a broken line within the tolerance of the function."""

    def after(start: float, end: float) -> list[float]:
        between = np.linspace(start, end, 201)
        values = function(between)
        error = np.abs(values - np.linspace(values[0], values[-1], len(between)))
        worst = float(between[error.argmax()])
        return [end] if error.max() <= tolerance else after(start, worst) + after(worst, end)

    return np.array([knots[0], *(corner for start, end in pairwise(knots) for corner in after(start, end))])
