"""``GEOID``: the geoid's height and the deflection of the vertical, from a raster."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsPointXY

from ...core.arrays import Flags, Floats
from ...core.errors import InputError
from ...core.geodesy import wgs84
from ...core.geodesy.earth import HIGHEST_GEOID, STEEPEST_GEOID
from ...core.i18n import listing, tr
from ...core.tables.headers import ANY_FOOT, read_header
from ...core.units import FOOT
from ..framework.job import Job
from ..layers import systems
from ..layers.frame import Frame
from ..layers.gdal_files import raster_files, raster_unit
from ..layers.systems import angle_unit_of, crs_name, defined, is_geographic, reproject

#: The metres by which east and north are probed.
_STEP = 10.0


class GeoidRaster:
    """The first band of a raster in any ``crs``: the geoid above the ellipsoid, in its own unit."""

    def __init__(self, layer: Any, frame: Frame, context: Any) -> None:
        self._provider, self._frame, self._context = layer.dataProvider().clone(), frame, context
        self.crs = defined(layer.crs()) if defined(layer.crs()).isValid() else frame.crs
        if not frame.crs.isValid():
            raise InputError(
                tr(
                    "The job has no CRS, so its points cannot be found on the raster `geoid`. "
                    "Set `crs`, or give the points a column “geoid”."
                )
            )
        extent = layer.extent()
        self._size = np.array([layer.width(), layer.height()])
        self._corner = np.array([extent.xMinimum(), extent.yMinimum()])
        self._cell = np.array([extent.width(), extent.height()]) / self._size
        self._metres = _metres_of(layer)
        turn = 360 / angle_unit_of(self.crs) if is_geographic(self.crs) else np.inf
        #: Whether it goes round the Earth, so that its first column follows its last.
        self._closed = bool(abs(extent.width() - turn) < self._cell[0] / 2)

    def at(self, ids: Sequence[str], positions: Floats, needed: Flags | None = None) -> Floats:
        """Return the columns geoid, xi and eta for east and north in the frame's plane.

        Heights are bilinear, as in PROJ, and slopes are taken across one cell. NaN gives NaN, and
        so does a place off the raster unless it is ``needed``, as all are by default.
        """
        values = np.full((len(positions), 3), np.nan)
        known = np.isfinite(positions).all(axis=1)
        if not known.any():
            return values
        x, y = self._frame.from_plane(*positions[known].T)
        cells = self._cells(x, y, self._frame.crs)
        inside = (abs(cells + 0.5 - self._size / 2) <= self._size / 2).all(axis=1)
        if inside.any():
            cells, steps = cells[inside], self._steps(x[inside], y[inside])
            heights = self._heights(cells)
            slopes = np.column_stack([self._slopes(cells, heights, h) for h in np.eye(2) / 2])
            east, north = ((slopes * step).sum(axis=1) for step in steps)
            values[np.flatnonzero(known)[inside]] = np.column_stack([heights, -north, -east])
        message = tr(
            "These points lie outside the raster `geoid`, or where it has no data: {points}. Check "
            "their coordinates and its CRS, use a larger one, or give them a column “geoid”."
        )
        lacking = known & np.isnan(values).any(axis=1)
        _refuse(message, ids, lacking if needed is None else lacking & needed)
        message = tr(
            "The raster `geoid` is too high or too steep for a geoid at these points: {points}. "
            "It must hold the geoid's height above the ellipsoid."
        )
        steep = np.hypot(values[:, 1], values[:, 2]) > STEEPEST_GEOID
        _refuse(message, ids, steep | (abs(values[:, 0]) > HIGHEST_GEOID))
        return values

    def _cells(self, x: Floats, y: Floats, crs: Any) -> Floats:
        """Return places in columns and rows, from the centre of the lower left cell."""
        offsets = np.column_stack(reproject(x, y, crs, self.crs, self._context)) - self._corner
        if self.crs.isValid() and is_geographic(self.crs):
            offsets[:, 0] %= 360 / angle_unit_of(self.crs)
        return offsets / self._cell - 0.5

    def _steps(self, x: Floats, y: Floats) -> list[Floats]:
        """Return the columns and rows that a metre due east crosses, and a metre due north."""
        globe = systems.wgs84()
        longitude, latitude = reproject(x, y, self._frame.crs, globe, self._context)
        # WGS 84 serves for slopes on any ellipsoid.
        squeeze = 1 - wgs84.E2 * np.sin(np.radians(latitude)) ** 2
        arc = np.degrees(_STEP / wgs84.SEMI_MAJOR) * np.sqrt(squeeze)
        steps = []
        for east, north in (
            (arc / np.cos(np.radians(latitude)), 0),
            (0, arc * squeeze / (1 - wgs84.E2)),
        ):
            ahead = self._cells(longitude + east, latitude + north, globe)
            step = ahead - self._cells(longitude - east, latitude - north, globe)
            if is_geographic(self.crs):
                turn = 360 / angle_unit_of(self.crs) / self._cell[0]
                step[:, 0] -= turn * np.round(step[:, 0] / turn)
            steps.append(step / (2 * _STEP))
        return steps

    def _slopes(self, cells: Floats, heights: Floats, half: Floats) -> Floats:
        """Return the rise over a cell; beside missing data, from the other half alone."""
        ahead, behind = self._heights(cells + half) - heights, heights - self._heights(cells - half)
        return np.where(np.isnan(ahead), behind, ahead) + np.where(np.isnan(behind), ahead, behind)

    def _heights(self, cells: Floats) -> Floats:
        first = np.clip(np.floor(cells), 0, np.maximum(self._size - 2, 0))
        if self._closed:
            first[:, 0] = np.floor(cells[:, 0])
        corners = np.array([[0, 0], [1, 0], [0, 1], [1, 1]])
        shares = np.where(corners, (cells - first)[:, None], 1 - (cells - first)[:, None])
        places = first[:, None] + corners
        if self._closed:
            places[..., 0] %= self._size[0]
        nodes = np.minimum(places, self._size - 1) @ [1, 1j]
        distinct, which = np.unique(nodes.ravel(), return_inverse=True)
        centres = (
            self._corner + (np.column_stack([distinct.real, distinct.imag]) + 0.5) * self._cell
        )
        samples = (self._provider.sample(QgsPointXY(*centre), 1) for centre in centres.tolist())
        values = np.array([value if valid else np.nan for value, valid in samples]) * self._metres
        return (values[which].reshape(-1, 4) * shares.prod(axis=2)).sum(axis=1)


def _metres_of(layer: Any) -> float:
    """Return the metres in the unit that a raster states for its first band; 1 if in none."""
    stated = raster_unit(layer.source())
    metres = read_header(f"geoid ({stated})").metres if stated else 1.0
    if not metres:
        message = tr(
            "The raster `geoid` is in the unit “{unit}”, which is unknown. Convert it to metres.",
            unit=stated[:40],
        )
        raise InputError(message)
    return FOOT if metres == ANY_FOOT else metres


def read_geoid(job: Job, frame: Frame) -> GeoidRaster | None:
    """Return the job's ``GEOID``, if it has one."""
    if not job.given("GEOID"):
        return None
    layer = job.algorithm.parameterAsRasterLayer(job.parameters, "GEOID", job.context)
    if layer is None or not layer.isValid() or not layer.width():
        raise InputError(tr("`geoid` cannot be read as a raster. Check the file."))
    job.writer.destinations.spare("GEOID", raster_files(layer.source()))
    job.described["GEOID"] = f"{layer.publicSource()}; {crs_name(layer.crs())}"
    return GeoidRaster(layer, frame, job.context)


def _refuse(message: str, ids: Sequence[str], faulty: Flags) -> None:
    if names := [ids[point] for point in np.flatnonzero(faulty)]:
        raise InputError(message.format(points=listing(names)), names)
