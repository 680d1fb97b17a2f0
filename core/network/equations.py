"""The observation equations: each measurement as a function of coordinates and orientations."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Flags, Floats, Ints
from ..geodesy.circle import wrap
from .control import WeightedControl
from .model import NONE, Network, Observations, Role
from .observations import TYPES
from .observations.angles import azimuth
from .observations.record import Quantity
from .space import Axes, Motion, Space
from .unknowns import COORDINATES, ORIENTATIONS, Block, Unknowns

_ORIENTATION_TRIALS = 6
_FAR_OFF = 0.3
#: The rows, columns and values of part of a sparse matrix.
Entries = tuple[Ints, Ints, Floats]


def orient(observations: Observations, positions: Floats) -> tuple[Floats, Floats]:
    """Return each set's orientation, and how far each observation is off it (0 but directions).

    The orientation is that of the direction which the others of its set agree with best.
    """
    offsets = np.zeros(len(observations))
    members = np.flatnonzero(observations.sets != NONE)
    if not len(members):
        return np.zeros(0), offsets
    members = members[np.lexsort((~observations.used[members], observations.sets[members]))]
    seen = observations.take(members)
    implied = azimuth((positions[seen.targets] - positions[seen.stations])[:, :2])[0]
    implied -= np.nan_to_num(seen.values)
    firsts = np.searchsorted(seen.sets, np.arange(seen.sets[-1] + 1))
    counts = np.maximum(np.bincount(seen.sets, seen.used).astype(int), 1)
    trials = implied[firsts + np.arange(_ORIENTATION_TRIALS)[:, None] % counts]
    costs = [
        np.bincount(seen.sets, seen.used * np.minimum(abs(wrap(implied - t[seen.sets])), _FAR_OFF))
        for t in trials
    ]
    orientations = trials[np.argmin(costs, axis=0), np.arange(len(firsts))]
    offsets[members] = wrap(implied - orientations[seen.sets])
    return orientations, offsets


class _Term(NamedTuple):
    """Sights that observations sum: their ``equation`` on the ``columns`` of the coordinates."""

    equation: Quantity
    columns: slice
    rows: Ints
    ends: Ints
    factors: Floats


class Equations:
    """The engine's model of a network, at the approximate ``coordinates`` in its space.

    The ``unknowns`` are the coordinates that are not fixed, counted from ``origin``, and an
    orientation a set. ``columns`` gives each coordinate's unknown, or `NONE`. Equations are the
    observations, then the weighted ``control``. A distance on the grid is ``scales`` times the
    measured one.
    """

    def __init__(
        self, network: Network, space: Space, coordinates: Floats, scales: Floats | float = 1.0
    ) -> None:
        self.observations, self.space = network.observations, space
        #: Which coordinates the adjustment gives, the fixed ones included.
        self.solved = self._solved(network, space, coordinates)
        columns = (axis[own] for axis, own in zip(coordinates.T, self.solved.T))
        self.origin = np.round([np.median(column) if len(column) else 0.0 for column in columns])
        self._coordinates = coordinates - self.origin
        self._movable = self.solved & (network.points.roles_in(space) != Role.FIXED)
        self.unknowns = Unknowns(
            Block(COORDINATES, self._coordinates[self._movable]),
            Block(ORIENTATIONS, orient(self.observations, coordinates)[0], {Motion.TURN: 1.0}),
            *self._more_unknowns(),
        )
        self.start = self.unknowns.start
        numbers = np.arange(len(self.start))
        self.coordinate_count = int(self._movable.sum())
        self.columns = np.full(coordinates.shape, NONE)
        self.columns[self._movable] = numbers[self.unknowns[COORDINATES]]

        self.control = WeightedControl.of(network, space)
        axes = np.searchsorted(space, self.control.axes)
        self._control = self.columns[self.control.points, axes]
        self._controlled = self.control.points, axes
        self._given = self.control.values - self.origin[axes]
        self._angular = self.observations.angular
        self._directions = np.flatnonzero(self.observations.sets != NONE)
        sets = self.observations.sets[self._directions]
        self._orientations = numbers[self.unknowns[ORIENTATIONS]][sets]
        self._terms = list(self._list_terms(np.broadcast_to(scales, len(self.observations))))

    def _solved(self, network: Network, space: Space, coordinates: Floats) -> Flags:
        return np.isfinite(coordinates).all(axis=1)[:, None].repeat(len(space), axis=1)

    def _more_unknowns(self) -> list[Block]:
        return []

    @cached_property
    def _control_axes(self) -> Any:
        """The matrix that turns the control's coordinates to the axes of their sigmas."""
        count = len(self._control)
        return sparse.coo_matrix((np.ones(count), (np.arange(count),) * 2), shape=(count, count))

    def to_ground(self) -> Floats:
        """Return the matrices that turn changes of each point's coordinates into lengths."""
        return np.tile(np.eye(len(self.space)), (len(self.columns), 1, 1))

    def serves_for(self, other: Equations) -> bool:
        """Tell whether equations set up at other coordinates would be the same."""
        return True

    def _list_terms(self, scales: Floats) -> Iterator[_Term]:
        observations = self.observations
        for record in TYPES.values():
            rows = np.flatnonzero(observations.kinds == record.kind)
            if len(rows):
                term = partial(_Term, record.equation, self.space.columns(record.space), rows)
                yield term(observations.targets[rows], 1 / scales[rows])
                if record.backsight:
                    yield term(observations.backsights[rows], -1 / scales[rows])

    def _evaluate(self, term: _Term, local: Floats) -> tuple[Floats, Floats]:
        stations = self.observations.stations[term.rows]
        return term.equation((local[term.ends] - local[stations])[:, term.columns])

    def local(self, unknowns: Floats) -> Floats:
        """Return every point's coordinates, counted from the origin."""
        coordinates = self._coordinates.copy()
        coordinates[self._movable] = unknowns[self.unknowns[COORDINATES]]
        return coordinates

    def coordinates(self, unknowns: Floats) -> Floats:
        """Return every point's coordinates."""
        return self.local(unknowns) + self.origin

    def by_unknown(self, values: Floats | Flags, others: Floats | float = 0) -> Any:
        """Return values given by point and axis in the order of the unknowns, among ``others``."""
        arranged = np.full(len(self.start), others, values.dtype)
        everywhere = np.broadcast_to(values, self.columns.shape)
        arranged[self.unknowns[COORDINATES]] = everywhere[self._movable]
        return arranged

    def by_point(self, changes: Floats) -> Floats:
        """Return what changes of the unknowns do to each point's coordinates."""
        return np.concatenate([changes, np.zeros((1, *changes.shape[1:]))])[self.columns]

    def misclosures(self, unknowns: Floats) -> Floats:
        """Return computed minus observed."""
        misclosures = self._computed(unknowns) - self.observations.values
        misclosures[self._directions] -= unknowns[self._orientations]
        misclosures[self._angular] = wrap(misclosures[self._angular])
        if not len(self._control):
            return misclosures
        gaps = self.local(unknowns)[self._controlled] - self._given
        return np.append(misclosures, self._control_axes @ gaps)

    def _computed(self, unknowns: Floats) -> Floats:
        local, values = self.local(unknowns), np.zeros(len(self.observations))
        for term in self._terms:
            values[term.rows] += term.factors * self._evaluate(term, local)[0]
        return values

    def jacobian(self, unknowns: Floats) -> Any:
        """Return the sparse derivatives of the misclosures."""
        count, control = len(self.observations), self._control_axes
        free = self._control[control.col] != NONE
        entries = [
            (self._directions, self._orientations, -np.ones(len(self._directions))),
            (count + control.row[free], self._control[control.col][free], control.data[free]),
            *self._derivatives(unknowns),
        ]
        return self._matrix(count + len(self._control), entries)

    def _derivatives(self, unknowns: Floats) -> Iterator[Entries]:
        local, stations = self.local(unknowns), self.observations.stations
        for term in self._terms:
            gradients = term.factors[:, None] * self._evaluate(term, local)[1]
            yield self._entries(term.rows, term.ends, gradients, term.columns)
            yield self._entries(term.rows, stations[term.rows], -gradients, term.columns)

    def gradient(
        self, count: int, rows: Ints, points: Ints, derivatives: Floats, of: Axes = ()
    ) -> Any:
        """Return ``count`` sparse gradients, the sums of ``derivatives`` by points' coordinates.

        The derivatives are by the axes ``of``, which by default are all.
        """
        axes = self.space.columns(of or self.space)
        return self._matrix(count, [self._entries(rows, points, derivatives, axes)])

    def _entries(self, rows: Ints, points: Ints, values: Floats, axes: slice) -> Entries:
        columns = self.columns[points, axes]
        solved = columns != NONE
        return (
            np.broadcast_to(rows[:, None], columns.shape)[solved],
            columns[solved],
            values[solved],
        )

    def _matrix(self, count: int, entries: list[Entries]) -> Any:
        rows, columns, values = map(np.concatenate, zip(*entries))
        return sparse.csr_matrix((values, (rows, columns)), shape=(count, len(self.start)))
