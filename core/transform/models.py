"""The models, as ways to fill one matrix [M | t] with fewer unknowns.

A source point s, counted from its centre, lands at M·s + t from the target's centre. The matrix's
entries, row by row, are the *coefficients*. It is 2 × 3 in the plane, 3 × 4 in space, and 1 × 4
where only the height is sought.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from itertools import combinations

import numpy as np

from ..arrays import Floats
from ..geodesy.procrustes import procrustes


@dataclass(frozen=True)
class Form:
    """What may change in an M that takes ``given`` coordinates to the last ``sought`` of them.

    M either ``turns``, and then perhaps ``scales``, or it is the identity but for its first
    ``free`` columns.
    """

    given: int
    sought: int
    turns: bool = False
    scales: bool = False
    free: int = 0

    @property
    def fewest_points(self) -> int:
        """How many common points determine it."""
        return self.given if self.turns else self.free + 1

    @property
    def unknowns(self) -> int:
        """How many numbers it has."""
        own = self.given * (self.given - 1) // 2 + self.scales
        return self.sought + (own if self.turns else self.sought * self.free)

    def closed_form(self, source: Floats, target: Floats, weights: Floats) -> Floats:
        """Return the [M | t] that fits best if all error is in the target, alike in every axis."""
        if self.turns:
            return np.column_stack(procrustes(source, target, weights, scale=self.scales))
        source_mean = np.average(source, axis=0, weights=weights)
        target_mean = np.average(target, axis=0, weights=weights)
        root, matrix = np.sqrt(weights)[:, None], np.eye(self.given)[-self.sought :]
        given, wanted = root * (source - source_mean), root * (target - target_mean)
        if self.free:
            matrix[:, : self.free] = 0
            rest = wanted - given @ matrix.T
            matrix[:, : self.free] = np.linalg.lstsq(given[:, : self.free], rest, rcond=None)[0].T
        return np.column_stack([matrix, target_mean - matrix @ source_mean])

    def near(self, start: Floats, unknowns: Floats) -> tuple[Floats, Floats]:
        """Return [M | t], which is ``start`` where the unknowns are 0, and its derivatives by them.

        A turn is Cayley's, counted from the start, so that no rotation is special.
        """
        matrix, own = start[:, :-1], unknowns[self.sought :]
        if self.turns:
            one, spins = np.eye(self.given), _spins(self.given)
            back = np.linalg.inv(one - np.tensordot(own[: len(spins)], spins, 1))
            scaled = matrix * (np.exp(own[-1]) if self.scales else 1)
            matrix = (2 * back - one) @ scaled
            changes = np.array([*(2 * back @ spins @ back @ scaled), *[matrix] * self.scales])
        else:
            changes = np.eye(matrix.size).reshape(*matrix.shape, -1)[:, : self.free]
            changes = changes.reshape(-1, *matrix.shape)
            matrix = matrix + np.tensordot(own, changes, 1)
        by_unknowns = np.zeros((self.unknowns, *start.shape))
        by_unknowns[: self.sought, :, -1] = np.eye(self.sought)
        by_unknowns[self.sought :, :, :-1] = changes
        shift = start[:, -1] + unknowns[: self.sought]
        return np.column_stack([matrix, shift]), by_unknowns.reshape(self.unknowns, -1).T

    def gradients(self, points: Floats) -> Floats:
        """Return, for each point, the derivatives of where it lands by the coefficients."""
        result = np.zeros((len(points), self.sought, self.sought, self.given + 1))
        for axis in range(self.sought):
            result[:, axis, axis, :-1], result[:, axis, axis, -1] = points, 1
        return result.reshape(len(points), self.sought, -1)


def _spins(size: int) -> Floats:
    """Return a skew matrix for each pair of axes."""
    axes = np.eye(size)
    return np.array([np.outer(a, b) - np.outer(b, a) for a, b in combinations(axes, 2)])


class TransformationModel(IntEnum):
    """What a transformation may do besides shifting: rotate; also scale; also stretch and shear."""

    RIGID = 0
    SIMILARITY = 1
    AFFINE = 2
    RIGID_IN_SPACE = 3
    SIMILARITY_IN_SPACE = 4

    @property
    def form(self) -> Form:
        """Its unknowns."""
        if self == TransformationModel.AFFINE:
            return Form(2, 2, free=2)
        size = 3 if self.in_space else 2
        return Form(size, size, turns=True, scales=not self.rigid)

    @property
    def in_space(self) -> bool:
        """Whether it may turn about any axis."""
        return self >= TransformationModel.RIGID_IN_SPACE

    @property
    def rigid(self) -> bool:
        """Whether it keeps every length."""
        return self in (TransformationModel.RIGID, TransformationModel.RIGID_IN_SPACE)

    @property
    def fewest_points(self) -> int:
        """How many common points determine it."""
        return self.form.fewest_points


class Heights(IntEnum):
    """What a plane model adds to the heights: nothing, a constant, or an inclined plane."""

    UNCHANGED = 0
    SHIFTED = 1
    INCLINED = 2

    @property
    def form(self) -> Form:
        """Its unknowns, if it changes the heights."""
        return Form(3, 1, free=2 if self == Heights.INCLINED else 0)


def landed(coefficients: Floats, points: Floats) -> Floats:
    """Return M·s + t for each point."""
    return points @ coefficients[:, :-1].T + coefficients[:, -1]


def lengths(rows: Floats) -> Floats:
    """Return the length of each row."""
    return np.sqrt(np.einsum("ni,ni->n", rows, rows))
