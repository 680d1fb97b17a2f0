"""The Earth under a job: where a point of its plane lies in space, and which way is up there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..units import EARTH_RADIUS
from .reductions import REFRACTION

#: Derivatives of a projection are taken over so many metres each way.
_STEP = 50.0
#: No geoid is further from its ellipsoid, in metres, or steeper. A terrain model is.
HIGHEST_GEOID, STEEPEST_GEOID = 500.0, np.radians(0.1)


class HeightKind(IntEnum):
    """What a job's heights count from. Unless they are ellipsoidal, a geoid is added to them."""

    NOT_STATED = 0
    ELLIPSOIDAL = 1
    ABOVE_GEOID = 2


class Ground(NamedTuple):
    """The surface of height 0 under some points, in Cartesian axes.

    ``feet`` (n, 3) lie on it, and ``normals`` point up. ``tangents`` and ``bends`` (n, 2, 3) are
    their derivatives by east and north of the plane.
    """

    feet: Floats
    normals: Floats
    tangents: Floats
    bends: Floats


@dataclass(frozen=True)
class Ellipsoid:
    """The ellipsoid of a CRS, with the projection that makes the job's plane of it.

    ``geodetic`` turns (n, 2) east and north in metres into longitude from Greenwich and latitude,
    in radians. With ``true_north``, as in a geographic CRS, azimuths count from the meridian.
    ``to_gnss`` takes a vector on its datum to the axes and the scale of baselines; it is None where
    that is not known.
    """

    semi_major: float
    semi_minor: float
    geodetic: Callable[[Floats], Floats]
    true_north: bool = False
    name: str = ""
    to_gnss: Floats | None = field(default_factory=lambda: np.eye(3), compare=False)

    def surface(self, positions: Floats) -> tuple[Floats, Floats]:
        """Return the geocentric feet and the normals at ``positions``."""
        longitudes, latitudes = self.geodetic(positions).T
        rings = np.cos(latitudes)
        normals = np.column_stack(
            [rings * np.cos(longitudes), rings * np.sin(longitudes), np.sin(latitudes)]
        )
        scaled = normals * np.square([self.semi_major, self.semi_major, self.semi_minor])
        return scaled / np.sqrt((scaled * normals).sum(axis=1))[:, None], normals


@dataclass(frozen=True)
class Site:
    """A sphere under a stereographic grid, whose scale is true at a place and a height."""

    east: float
    north: float
    height: float

    def surface(self, positions: Floats) -> tuple[Floats, Floats]:
        """Return the feet and the normals at ``positions``, in the horizon of the site."""
        halves = (positions - [self.east, self.north]) / (2 * (EARTH_RADIUS + self.height))
        squares = (halves**2).sum(axis=1, keepdims=True)
        leaning = 2 * np.hstack([halves, -squares]) / (1 + squares)
        return EARTH_RADIUS * leaning, leaning + np.array([0, 0, 1])


@dataclass(frozen=True)
class Earth:
    """A ``curved`` Earth, or a flat one with parallel plumb lines and no refraction.

    A curved one with no ``figure`` gets the `Site` of the network's control. ``geoid`` takes the
    ids and the (n, 2) positions of points, and which of them cannot do without it. It returns
    (n, 3) the geoid's height and the deflections ξ and η in radians, or NaN.
    """

    curved: bool = True
    figure: Ellipsoid | Site | None = None
    refraction: float = REFRACTION
    geoid: Callable[[Sequence[str], Floats, Flags], Floats] | None = None
    height_kind: HeightKind = HeightKind.NOT_STATED

    @property
    def true_north(self) -> bool:
        """Whether north is that of the meridian, and not that of the plane."""
        return self.curved and isinstance(self.figure, Ellipsoid) and self.figure.true_north

    def ground(self, positions: Floats) -> Ground:
        """Return the surface at (n, 2) east and north."""
        count = len(positions)
        if not self.curved or self.figure is None:
            axes = np.tile(np.eye(3), (count, 1, 1))
            feet = np.column_stack([positions, np.zeros(count)])
            return Ground(feet, axes[:, 2], axes[:, :2], np.zeros((count, 2, 3)))
        steps = _STEP * np.array([(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)])
        probes = (positions[:, None] + steps).reshape(-1, 2)
        feet, normals = (found.reshape(count, 5, 3) for found in self.figure.surface(probes))
        tangents, bends = ((v[:, 1:3] - v[:, 3:]) / (2 * _STEP) for v in (feet, normals))
        return Ground(feet[:, 0], normals[:, 0], tangents, bends)


FLAT = Earth(curved=False)


def horizons(ups: Floats, norths: Floats) -> Floats:
    """Return (n, 3, 3) unit vectors east, north and up, with north nearest to ``norths``."""
    ups = ups / np.linalg.norm(ups, axis=1, keepdims=True)
    easts = np.cross(norths, ups)
    easts /= np.maximum(np.linalg.norm(easts, axis=1, keepdims=True), 1e-300)
    return np.stack([easts, np.cross(ups, easts), ups], axis=1)
