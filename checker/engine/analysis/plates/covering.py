"""The few combinations that between them reach every extreme of the elastic forces."""

from dataclasses import dataclass

import numpy as np

from checker.engine.load_factors import Array, Factors

_OWN, _OF_PEAK = 0.02, 0.01  # an extreme is reached if it is missed by less than these shares of itself or the peak


@dataclass(frozen=True)
class Covering:
    total: Array  # [combination, case]
    long: Array
    complete: bool


def covering(factors: Factors, groups: list[Array], most: int, lasting: bool) -> Covering:
    """Each group holds effects [case, ...] in one unit. With `lasting`, the long-term extremes count too."""
    flat = [group.reshape(len(group), -1) for group in groups]
    scaled = [each / peak for each in flat if (peak := np.abs(each).sum(axis=0).max(initial=0)) > 1e-9]
    one_way = np.hstack(scaled or [np.ones((len(groups[0]), 1))]).T
    effects, blank = np.vstack([one_way, -one_way]), np.zeros((2 * len(one_way), one_way.shape[1]))
    kinds = (False, True) if lasting else (False,)
    tags = np.vstack([np.hstack(factors.worst(effects, long_term)) for long_term in kinds])
    effects = np.vstack([np.hstack((blank, effects) if long_term else (effects, blank)) for long_term in kinds])
    extremes = (tags * effects).sum(axis=1)
    needed = extremes - np.maximum(_OWN * extremes, _OF_PEAK)
    unmet = needed > 0
    chosen: list[Array] = []
    while not chosen or (unmet.any() and len(chosen) < most):
        # The combination that gives the most of what is still unmet.
        options, owners = np.unique(tags[unmet] if unmet.any() else tags, axis=0, return_inverse=True)
        chosen.append(options[np.bincount(owners.ravel(), extremes[unmet] if unmet.any() else extremes).argmax()])
        unmet &= effects @ chosen[-1] < needed
    total, long = np.hsplit(np.array(chosen), 2)
    return Covering(total, long, not unmet.any())
