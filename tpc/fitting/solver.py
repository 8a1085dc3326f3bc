"""Least squares about a prior, with parameters that the data cannot fix held at it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import qr
from scipy.optimize import least_squares

from tpc.fitting.observations import Array
from tpc.molecules.triglyceride import Triglyceride

FEWEST_MOLECULES = 2

# In prior widths. Far above rounding, and far below where the equations curve.
_DIFFERENCE_STEP = 1e-6
# A value bears on a parameter if one prior width of it moves the value by this share of its noise.
_NOTICEABLE = 0.05


@dataclass(frozen=True)
class Problem:
    """``residuals`` are in units of their noise.

    It is given each parameter as a column of trial values, and returns a row for each trial.
    The equations broadcast, so one call yields a whole Jacobian.
    """

    residuals: Callable[[Array], Array]
    prior: Array
    widths: Array

    def jacobian(self, point: Array, columns: Array) -> Array:
        """Change of each residual for one prior width of each parameter in ``columns``."""
        trials = np.tile(point[:, None], 1 + len(columns))
        trials[columns, 1 + np.arange(len(columns))] += _DIFFERENCE_STEP * self.widths[columns]
        rows = self.residuals(trials[:, :, None])
        slopes: Array = (rows[1:] - rows[0]).T / _DIFFERENCE_STEP
        return slopes

    def solve(self, free: Array, start: Array, most_steps: int = 100) -> tuple[Array, float]:
        """The best parameters near ``start``, and their cost. Only those in ``free`` move."""

        def point(shifts: Array) -> Array:
            values = self.prior.copy()
            values[free] += shifts * self.widths[free]
            return values

        def residuals(shifts: Array) -> Array:
            return np.concatenate([self.residuals(point(shifts)[:, None, None])[0], shifts])

        def jacobian(shifts: Array) -> Array:
            return np.vstack([self.jacobian(point(shifts), free), np.eye(len(free))])

        if not len(free):
            return self.prior, 0.0
        result = least_squares(
            residuals,
            ((start - self.prior) / self.widths)[free],
            jacobian,
            method="lm",
            x_scale=1.0,
            ftol=1e-5,
            max_nfev=most_steps,
        )
        return point(result.x), float(result.cost)

    def supported(self, tags: Sequence[Triglyceride]) -> Array:
        """The parameters on which enough molecules bear. ``tags`` has each residual's molecule."""
        slopes = self.jacobian(self.prior, np.arange(len(self.prior)))
        molecules = np.unique([tag.name for tag in tags], return_inverse=True)[1]
        counts = [len(set(molecules[np.abs(column) > _NOTICEABLE])) for column in slopes.T]
        return np.flatnonzero(np.array(counts) >= FEWEST_MOLECULES)

    def distinguishable(self, candidates: Array) -> Array:
        """Those of ``candidates`` whose effect on the data the others cannot imitate."""
        if not len(candidates):
            return candidates
        triangle, order = qr(self.jacobian(self.prior, candidates), mode="r", pivoting=True)
        rank = np.count_nonzero(np.abs(np.diag(triangle)) > _NOTICEABLE)
        return np.sort(candidates[order[:rank]])
