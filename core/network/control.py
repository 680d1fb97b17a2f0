"""The given coordinates of weighted points, which the adjustment takes as measurements."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..i18n import tr
from .model import Network, Role
from .space import AXIS_NAMES, Space


@dataclass(frozen=True)
class WeightedControl:
    """One entry a coordinate: point by point, and then each further occupation.

    ``axes`` say which coordinate it is. Those with the same number in ``positions`` were given
    together, and are tested whole. An occupation of a fixed point checks it, and moves nothing.
    """

    points: Ints
    axes: Ints
    values: Floats
    sigmas: Floats
    positions: Ints

    @classmethod
    def of(cls, network: Network, space: Space) -> WeightedControl:
        """Gather the weighted coordinates that a network has in ``space``."""
        points, more = network.points, network.occupations
        index = {name: point for point, name in enumerate(points.ids)} if more else {}
        more = tuple(occupation for occupation in more if occupation.id in index)
        owners = np.array([*range(len(points)), *(index[one.id] for one in more)], int)
        values = np.vstack([points.coordinates, *(one.coordinates for one in more)])[:, space]
        sigmas = np.vstack([points.sigmas, *(one.sigmas for one in more)])[:, space]
        roles, further = points.roles_in(space)[owners], np.arange(len(owners)) >= len(points)
        weighted = (roles == Role.WEIGHTED) | ((roles == Role.FIXED) & further[:, None])
        weighted &= np.isfinite(values + sigmas)
        positions, columns = np.nonzero(weighted)
        axes = np.array(space)[columns]
        return cls(owners[positions], axes, values[weighted], sigmas[weighted], positions)

    def __len__(self) -> int:
        return len(self.points)

    def names(self, ids: Sequence[str]) -> list[str]:
        """Return what each coordinate is called, such as ``A1:east``."""
        named = zip(self.points, self.axes, self.occupations())
        return [f"{ids[point]}:{AXIS_NAMES[axis]}{which}" for point, axis, which in named]

    def occupations(self) -> list[str]:
        """Return for each coordinate what tells its occupation from the point's others, if any."""
        numbers: dict[int, dict[int, int]] = {}
        pairs = list(zip(self.points.tolist(), self.positions.tolist()))
        for point, position in pairs:
            own = numbers.setdefault(point, {})
            own.setdefault(position, len(own) + 1)
        text = " " + tr("(occupation {number})")
        return [
            text.format(number=numbers[point][position]) if len(numbers[point]) > 1 else ""
            for point, position in pairs
        ]
