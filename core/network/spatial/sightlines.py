"""Sights between placed marks, from the instrument to the target."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Ints
from ...geodesy.earth import horizons
from ..observations.record import Horizon, ObservationType
from ..space import SPATIAL
from .placement import Placement

#: How much of the turn of the station's and of the target's vertical each horizon follows.
_SHARES = {
    Horizon.STATION: (1.0, 0.0),
    Horizon.NORTH: (1.0, 0.0),
    Horizon.MIDDLE: (0.5, 0.5),
    Horizon.GEOCENTRIC: (0.0, 0.0),
}


class Sightlines:
    """What one type of observation measures from ``stations`` to ``targets``.

    ``heights`` are hi and ht, (2, k). ``components`` say which axis a baseline's entry is of.
    Methods take the (n, 3) ``moves`` of all points from where they were placed.
    """

    def __init__(
        self,
        placement: Placement,
        record: ObservationType,
        stations: Ints,
        targets: Ints,
        heights: Floats | None = None,
        components: Ints | None = None,
    ) -> None:
        self.record, self.stations, self.targets = record, stations, targets
        self._placement = placement
        self._columns = SPATIAL.columns(record.space)
        self._on_grid = record.horizon == Horizon.GRID or (
            record.horizon == Horizon.NORTH and not placement.earth.true_north
        )
        places = placement.levelled if self._on_grid else placement.places
        self._chords = places[targets] - places[stations]
        if self._on_grid:
            return
        if heights is not None:
            above = np.nan_to_num(heights)[:, :, None] * placement.plumbs[[stations, targets],]
            self._chords += above[1] - above[0]
        self._shares = _SHARES[record.horizon]
        if record.horizon == Horizon.NORTH:
            self._axes = placement.horizons[stations]
        elif components is not None and record.horizon == Horizon.GEOCENTRIC:
            self._axes = placement.to_gnss[(components[:, None] + np.arange(3)) % 3]
        else:
            self._axes = horizons(self._mean(placement.plumbs), placement.norths[stations])

    def _mean(self, vectors: Floats) -> Floats:
        return self._shares[0] * vectors[self.stations] + self._shares[1] * vectors[self.targets]

    def deltas(self, moves: Floats) -> Floats:
        """Return the sights in the axes of their horizons, which lean as the marks move."""
        if self._on_grid:
            return self._chords + moves[self.targets] - moves[self.stations]
        shifts = np.einsum("ni,nij->nj", moves, self._placement.rates)
        chords = self._chords + shifts[self.targets] - shifts[self.stations]
        turns = self._mean(np.einsum("ni,nij->nj", moves[:, :2], self._placement.bends))
        leans = np.einsum("kij,kj->ki", self._axes[:, :2], turns)
        deltas = np.einsum("kij,kj->ki", self._axes, chords)
        rises = deltas[:, 2] + np.einsum("ki,ki->k", leans, deltas[:, :2])
        return np.column_stack([deltas[:, :2] - leans * deltas[:, 2:], rises])

    def values(self, deltas: Floats) -> Floats:
        """Return what would be measured along ``deltas``."""
        return self.record.equation(deltas[:, self._columns])[0]

    def gradients(self, deltas: Floats) -> tuple[Floats, Floats]:
        """Return the derivatives by the coordinates of the stations, and of the targets."""
        own = np.zeros_like(deltas)
        own[:, self._columns] = self.record.equation(deltas[:, self._columns])[1]
        if self._on_grid:
            return -own, own
        by_chord = np.einsum("ki,kij->kj", own, self._axes)
        by_lean = own[:, 2:] * deltas[:, :2] - own[:, :2] * deltas[:, 2:]
        by_turn = np.einsum("ki,kij->kj", by_lean, self._axes[:, :2])
        found = []
        for points, sign, share in zip((self.stations, self.targets), (-1, 1), self._shares):
            gradient = sign * np.einsum("kij,kj->ki", self._placement.rates[points], by_chord)
            if share:
                bends = self._placement.bends[points]
                gradient[:, :2] += share * np.einsum("kij,kj->ki", bends, by_turn)
            found.append(gradient)
        return found[0], found[1]
