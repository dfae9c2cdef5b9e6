"""One section of a model on its own, with no member and no rule."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from checker.documents.faults import refusal, suggestion
from checker.engine.diagrams import section_curves
from checker.engine.result import SectionCurves
from checker.engine.values import UnknownError
from checker.jobs.steps import Request, plan
from checker.model.fields import fold
from checker.solver.capacity import capacity

_KILO = np.array([1e3, 1e6, 1e6])


class BareSection:
    """Forces are rows of N, My and Mz in kN and kN·m."""

    def __init__(self, request: Request, name: str) -> None:
        examiner = plan(request).examiner
        if fold(name) not in examiner.model.section_names:
            raise refusal(request.file, f"there is no section {name!r}; {suggestion(name, examiner.model.sections)}")
        self.language, self._prepared = examiner.settings.language, examiner.section(name)
        self.name, self._file = self._prepared.name, request.file
        if self._prepared.is_plate:
            raise refusal(request.file, f"{name} has `shape: slab`, which takes plate forces; choose a bar section")
        try:
            self._section = self._prepared.mechanics()[0]
        except UnknownError as error:
            raise refusal(request.file, f"sections.{name}: {error.gap.describe('en')}") from None

    def utilisation(self, forces: ArrayLike) -> NDArray[np.float64]:
        """Infinite where nothing of the row is carried, and NaN where the search did not converge."""
        rows = np.reshape(forces, (-1, 3)) * _KILO
        if rows[:, 2].any() and self._prepared.geometry.bare_area:
            raise refusal(self._file, f"sections.{self.name}: Mz needs real bars, not a bare `area`; give `d` and `y`")
        return capacity(self._section, rows).utilisation

    def curves(self, forces: ArrayLike, utilisation: NDArray[np.float64]) -> SectionCurves:
        """For the governing row, or for pure My if there are no rows."""
        rows = np.reshape(forces, (-1, 3)) * _KILO
        axial, my, mz = rows[np.argmax(np.nan_to_num(utilisation, nan=-1))] if len(rows) else np.zeros(3)
        return section_curves(self._prepared, (axial, my, mz), rows)
