"""All that there is to know of a type of observation, as one record."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, IntEnum, auto
from typing import Callable, NamedTuple

import numpy as np

from ...arrays import Floats
from ...geodesy.reductions import SIGMA_HEIGHT, SIGMA_ZENITH
from ...i18n import mark, tr
from ..space import Motion, Space


class Kind(IntEnum):
    """What was measured. Tables write the name in lower case."""

    DISTANCE = 0
    DIRECTION = 1
    ANGLE = 2
    AZIMUTH = 3
    DH = 4
    SLOPE = 5
    ZENITH = 6
    #: One component of a GNSS baseline. Baselines have a table of their own.
    BASELINE = 7

    @property
    def label(self) -> str:
        """The name in the user's language, for what is read and not read back."""
        return tr(self.name.lower())


#: The names of the kinds, for the translators.
_LABELS = (
    *(mark("distance"), mark("direction"), mark("angle"), mark("azimuth")),
    *(mark("dh"), mark("slope"), mark("zenith"), mark("baseline")),
)


class Horizon(Enum):
    """The axes in which an adjustment in space takes a sight apart."""

    #: The job's own east, north and height.
    GRID = auto()
    #: About the plumb line of the station.
    STATION = auto()
    #: About the plumb line halfway along the sight.
    MIDDLE = auto()
    #: As `GRID`, or where north is the meridian's, about the station's normal.
    NORTH = auto()
    GEOCENTRIC = auto()


@dataclass(frozen=True)
class Instrument:
    """The precision of observations that state none.

    A distance d has the variance (``distance`` + ``ppm``·10⁻⁶·d)² + 2·``centring``², a direction
    ``direction``² + 2·(``centring``/d)², an angle that of its two pointings, and a height
    difference ``per_km``² for each kilometre. A zenith angle has the sigma ``zenith``, by default
    that of a direction. ``height`` is the sigma of ``hi`` and of ``ht``.
    """

    distance: float = 0.002
    ppm: float = 2.0
    direction: float = 3 * np.pi / 648_000
    centring: float = 0.0
    per_km: float = 0.001
    zenith: float | None = None
    height: float = 0.0


#: A total station on tripods, which is what the adjustments assume.
ON_TRIPODS = Instrument(centring=0.001, zenith=SIGMA_ZENITH, height=SIGMA_HEIGHT)


class Sights(NamedTuple):
    """What the default sigma of some observations may depend on; NaN where it is not known.

    ``ahead`` and ``behind`` are the horizontal distances to the target and to the backsight, and
    ``route`` is the length of a levelled line. ``rise`` is the target's height less the station's.
    """

    values: Floats
    ahead: Floats
    behind: Floats
    route: Floats
    rise: Floats


#: Takes the coordinate differences along sights; returns the values and their gradients.
Quantity = Callable[[Floats], tuple[Floats, Floats]]


@dataclass(frozen=True)
class ObservationType:
    """A type of observation. Readers, weights, equations and the datum all go by these records."""

    kind: Kind
    #: What a table may call it in the column “type”, besides the name of its kind.
    words: tuple[str, ...]
    #: The coordinates that it depends on. It takes part in each adjustment that has them all.
    space: Space
    #: Its value, from the target's coordinates in ``space`` less the station's.
    equation: Quantity
    #: Its variance where the table states no sigma.
    variance: Callable[[Instrument, Sights], Floats]
    #: The motions of the whole network that it would notice.
    fixes: tuple[Motion, ...] = ()
    #: Whether it is in radians, and the same after a full turn. Otherwise it is in metres.
    angular: bool = False
    #: Whether it is the equation's value at the target less that at a backsight.
    backsight: bool = False
    #: Whether it counts from the unknown orientation of its set.
    oriented: bool = False
    #: Whether it is a length in plan, which a map projection scales.
    on_grid: bool = False
    #: Whether its value must be above 0.
    positive: bool = False
    #: Whether its precision depends on the column “length_km”.
    levelled: bool = False
    #: The axes of the differences that its equation takes, in an adjustment in space.
    horizon: Horizon = Horizon.GRID
    #: Whether a distance meter's scale and constant bear on it.
    ranged: bool = False

    @property
    def name(self) -> str:
        """What tables call it."""
        return self.kind.name.lower()
