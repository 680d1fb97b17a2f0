"""The string that an axis is fitted to: the points, or the centre line of two rails."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.alignment import Axis, Design, Slews
from ...core.alignment.axis import positions
from ...core.alignment.design import choose
from ...core.alignment.rails import Track, centre_points, measure_track
from ...core.arrays import Floats, Ints
from ...core.findings import on_points
from ...core.i18n import mark, tr
from ...core.report.plot import BLUE
from ..framework.job import Job
from ..framework.outputs import LayerOutput
from ..layers import geometries, styles
from ..layers.features import Features
from .alignments import read_order
from .measured import Measured, chosen_heights

_ONE_RAIL = mark(
    "The other rail was not measured beside these points, so the gauge there is assumed, and "
    "TRACK has no row: {points}."
)


@dataclass(frozen=True)
class String:
    """A place for each measured point, and a key that rises along the route if one is known."""

    measured: Measured
    east: Floats
    north: Floats
    order: Floats | Ints | None

    def slewed(self, slews: Slews) -> Slews:
        """Return the measured points moved by their slews, so that a rail stays a rail."""
        points = self.measured.points
        east, north = (
            slews.east + (points.east - self.east),
            slews.north + (points.north - self.north),
        )
        return replace(slews, east=east, north=north)


def read_string(job: Job, measured: Measured, designs: list[Design]) -> String:
    """Return what to fit, by ``RAILS``. A track runs the way that its first rail was measured."""
    points = measured.points
    rank = None if designs else read_order(job, measured)
    if not job.choice("RAILS"):
        return String(measured, points.east, points.north, rank)
    places, sigma = positions(points.east, points.north), float(np.median(points.sd_east))
    centre, chainage, right, paired = centre_points(places, sigma, designs, job.progress(0, 0))
    # Where the rails are measured in turn, the first and the last point have nothing opposite.
    if len(lone := np.flatnonzero(~paired)) > 2:
        job.warn(*on_points("one_rail", _ONE_RAIL, list(map(measured.name, lone.tolist()))))
    turn = np.arange(len(centre)) if rank is None else rank
    first = right == right[turn.argmin()]
    backwards = np.cov(turn[first], chainage[first])[0, 1] < 0
    order = None if designs else -chainage if backwards else chainage
    return String(measured, centre.imag, centre.real, order)


def write_track(job: Job, output: LayerOutput, measured: Measured, axis: Axis) -> Track | None:
    """Write ``TRACK`` and return it. A gauge is given for blunders too, since it may be real."""
    points, frame = measured.points, measured.frame
    if job.choice("RAILS"):
        sheet = job.sheet(measured.source, ("height",))
        z = chosen_heights(job, measured.source, sheet, measured.positions) * frame.units.metres
        # Heights of 0 throughout are none.
        height = z if np.nan_to_num(z).any() else z * np.nan
        track = measure_track(axis, positions(points.east, points.north), height)
        if np.isnan(track.cant).all():
            job.warn(tr("The rails have no heights, so TRACK has no cant and no twist."))
    else:
        if job.wants(output):
            job.inform(tr("TRACK is empty, since it needs RAILS 1."))
        track = Track(*np.zeros((6, 0)))

    def features() -> Features:
        foot, azimuth, _ = axis.at(track.chainage)
        place = foot + 1j * track.offset * np.exp(1j * azimuth)
        drawn = geometries.points(*frame.from_plane(place.imag, place.real))
        values = {**vars(track), "low_rail": track.low_rail}
        return Features(values, QgsWkbTypes.Type.Point, drawn, styles.single(styles.marker(BLUE)))

    job.write(output, frame, features)
    return track if job.choice("RAILS") else None


def judge_cant(
    job: Job, track: Track, designs: list[Design], measured: Measured, tolerance: float | None
) -> None:
    """Hold the measured cant against that of the design, if it has one."""
    points = measured.points
    if cant := choose(designs, positions(points.east, points.north)).cant:
        sigma = float(np.median(points.sd_east))
        job.warn(*cant.judge(track.chainage, track.cant, sigma, tolerance))
