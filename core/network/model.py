"""What a network is made of: points, observations and their correlations, as arrays.

Lengths are in metres and angles in radians, clockwise; azimuths count from grid north.
Observations refer to points by index.
"""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from enum import IntEnum
from typing import Callable, NamedTuple, Union

import numpy as np

from ..arrays import Flags, Floats, Ints
from ..geodesy.earth import FLAT, Earth
from ..i18n import file_and_line
from .observations import ANGULAR, TYPES
from .observations.record import Instrument, Kind, ObservationType
from .space import AXIS_NAMES, EAST, HEIGHT, NORTH, PLANE, VERTICAL, Axes, Space

__all__ = [
    "ANGULAR",
    "AXIS_NAMES",
    "COMPONENT_NAMES",
    "EAST",
    "HEIGHT",
    "NONE",
    "NORTH",
    "PLANE",
    "VERTICAL",
    "Axes",
    "Component",
    "Correlation",
    "Estimate",
    "Instrument",
    "Kind",
    "Measured",
    "Network",
    "Observations",
    "Points",
    "Role",
]
#: The index that stands for no point, or no set.
NONE = -1
COMPONENT_NAMES = ("x", "y", "z")


class Role(IntEnum):
    """What a point's given coordinates are good for. Tables write the name in lower case."""

    FIXED = 0
    FREE = 1
    DATUM = 2
    WEIGHTED = 3


#: The roles of the points that hold a network in place.
CONTROL = (Role.FIXED, Role.WEIGHTED)


@dataclass(frozen=True)
class Points:
    """Every point, those that only the observations name included (free, with no coordinates).

    ``coordinates`` and ``sigmas`` have the columns east, north and height, NaN where not given.
    ``sigmas`` count for weighted points only. ``roles`` hold in plan, and in height too unless
    there are ``height_roles``. ``geoid`` has the geoid's height and the deflections ξ and η.
    ``rough_heights``, from zenith angles, serve only to reduce the distances of a planar network.
    """

    ids: tuple[str, ...]
    roles: Ints
    coordinates: Floats
    sigmas: Floats
    height_roles: Ints | None = None
    geoid: Floats | None = None
    rough_heights: Floats | None = None

    def __len__(self) -> int:
        return len(self.ids)

    def roles_in(self, space: Axes) -> Ints:
        """Return the role of each point on each of some axes."""
        in_height = self.roles if self.height_roles is None else self.height_roles
        return np.column_stack([in_height if axis == HEIGHT else self.roles for axis in space])

    def take(self, which: Ints | Flags) -> Points:
        """Return the points that ``which`` picks."""
        arrays = {f.name: getattr(self, f.name) for f in fields(self)[1:]}
        picked = {name: array[which] for name, array in arrays.items() if array is not None}
        return replace(self, ids=tuple(self.names(which)), **picked)

    def names(self, which: Ints | Flags) -> list[str]:
        """Return the ids of the points that ``which`` picks."""
        return [self.ids[index] for index in np.arange(len(self))[which].tolist()]


@dataclass(frozen=True)
class Observations:
    """One entry a measurement, in input order.

    ``stations``, ``targets`` and ``backsights`` are point indices. An angle runs clockwise at the
    station from the backsight to the target; other kinds have the backsight `NONE`. Directions
    with the same number in ``sets`` share a station and an orientation; other kinds have `NONE`.
    ``values`` are NaN in a plan. ``lengths`` are of levelling lines. ``sigmas`` and ``lengths`` are
    NaN where not given. ``rows`` number the table rows from 1, and repeat where a row of a field
    book holds several measurements. What is not ``used`` takes no part in the solution.

    ``instrument_heights`` and ``target_heights`` are NaN where not given. A baseline is three
    entries running, the ``components`` 0, 1 and 2, whose ``rows`` are those of its own table.
    ``couplings`` are the correlations of each component with the next: xy, yz and zx.
    ``on_ground`` is 1 for a distance that is known to be on the ground, 0 for one on the grid, and
    else NaN.
    """

    kinds: Ints
    stations: Ints
    targets: Ints
    backsights: Ints
    values: Floats
    sigmas: Floats
    sets: Ints
    lengths: Floats
    rows: Ints
    used: Flags
    instrument_heights: Floats = field(default_factory=lambda: np.zeros(0))
    target_heights: Floats = field(default_factory=lambda: np.zeros(0))
    components: Ints = field(default_factory=lambda: np.zeros(0, int))
    couplings: Floats = field(default_factory=lambda: np.zeros(0))
    on_ground: Floats = field(default_factory=lambda: np.zeros(0))

    def __post_init__(self) -> None:
        blanks = {"instrument_heights": np.nan, "target_heights": np.nan, "on_ground": np.nan}
        for name, blank in {**blanks, "components": 0, "couplings": 0.0}.items():
            if not len(getattr(self, name)):
                object.__setattr__(self, name, np.full(len(self), blank))

    def __len__(self) -> int:
        return len(self.kinds)

    @property
    def angular(self) -> Flags:
        """Which observations are in radians."""
        return self.that(lambda record: record.angular)

    @property
    def baselines(self) -> Ints:
        """The entries of each baseline, as (k, 3)."""
        return np.flatnonzero(self.kinds == Kind.BASELINE).reshape(-1, 3)

    def within(self, space: Space) -> Flags:
        """Return which observations take part in an adjustment in ``space``."""
        return self.that(lambda record: space.holds(record.space))

    def that(self, test: Callable[[ObservationType], object]) -> Flags:
        """Return which observations are of a type whose record passes ``test``."""
        return np.array([bool(test(TYPES[kind])) for kind in Kind])[self.kinds]

    def rows_of(self, which: Ints | Flags) -> tuple[Ints, str]:
        """Return the rows of some entries, and their `Finding.table`.

        Baselines are numbered apart, so they count only where there is nothing else.
        """
        rows, tabled = self.rows[which], self.kinds[which] != Kind.BASELINE
        if tabled.any() or not len(rows):
            return np.unique(rows[tabled]), ""
        return np.unique(rows), "baselines"

    def take(self, which: Ints | Flags) -> Observations:
        """Return the observations that ``which`` picks."""
        return replace(self, **{f.name: getattr(self, f.name)[which] for f in fields(self)})

    def joined(self, other: Observations) -> Observations:
        """Return these observations followed by others."""
        names = [f.name for f in fields(self)]
        return replace(self, **{n: np.append(getattr(self, n), getattr(other, n)) for n in names})

    @classmethod
    def none(cls) -> Observations:
        """Return no observations."""
        ints, floats = np.zeros(0, int), np.zeros(0)
        return cls(ints, ints, ints, ints, floats, floats, ints, floats, ints, np.zeros(0, bool))


@dataclass(frozen=True)
class Component:
    """One ``axis`` of the baseline in a ``row`` of their table."""

    row: int
    axis: int

    def __str__(self) -> str:
        return f"{self.row}:{COMPONENT_NAMES[self.axis]}"


#: An observation by its table row, a weighted point's coordinate as (id, axis), or a component.
Measured = Union[int, tuple[str, int], Component]


Origins = tuple[tuple[str, str], ...]


class Estimate(IntEnum):
    """What an adjustment in space may solve for besides coordinates and orientations."""

    SCALE = 0
    CONSTANT = 1
    REFRACTION = 2
    BASELINE_FRAME = 3


@dataclass(frozen=True)
class Correlation:
    """The correlation coefficient between the errors of two measured things."""

    first: Measured
    second: Measured
    coefficient: float


class Occupation(NamedTuple):
    """A further measured position of the weighted point ``id``, laid out as in `Points`."""

    id: str
    coordinates: Floats
    sigmas: Floats


@dataclass(frozen=True)
class Network:
    """Points and what was measured between them. ``warnings`` are from reading it.

    The ``earth`` and what to ``estimate`` count for an adjustment in space.
    ``factors`` multiply the stated sigmas of a group, which is numbered as `group_numbers` does.
    """

    points: Points
    observations: Observations
    correlations: tuple[Correlation, ...] = ()
    instrument: Instrument = field(default_factory=Instrument)
    occupations: tuple[Occupation, ...] = ()
    warnings: tuple[str, ...] = ()
    earth: Earth = FLAT
    estimate: tuple[Estimate, ...] = ()
    #: The field file and its line, for each row of the observations and of the baselines.
    origins: tuple[Origins, Origins] = ((), ())
    factors: dict[int, float] = field(default_factory=dict)

    def origin(self, index: int) -> str:
        """Say in which field file an observation was recorded; nothing if that is not known."""
        rows = self.origins[int(self.observations.kinds[index] == Kind.BASELINE)]
        file, line = rows[self.observations.rows[index] - 1] if rows else ("", "")
        return file_and_line(file, line) if file and line else ""
