"""The circle of least weighted distances.

After Tonkov's paper on the circle, but carried by a point, a normal and a curvature, which stay
well conditioned on a nearly straight arc. The start is Taubin's algebraic circle.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..estimation import statistics
from ..estimation.batch import Adjustment, Condition, Sample, adjust
from ..estimation.batch.reliability import reliability
from ..estimation.settings import DEFAULTS, ScaleBy, Settings
from ..i18n import tr
from ..progress import Progress, silent
from .fitting import Context, Solved, fit_groups
from .points import MeasuredPoints
from .quadric import shift_onto_quadric
from .result import ShapeFit
from .spans import TURN, covered_span
from .tilt import tilt_findings

#: An arc of a smaller sweep may be mistaken for a line.
_FLAT = math.radians(30)


@dataclass(frozen=True)
class Circles:
    """Arcs that run clockwise through ``sweep`` from the azimuth ``start`` at their centres.

    ``covariance`` is (group, 3, 3), of east, north and radius.
    """

    east: Floats
    north: Floats
    radius: Floats
    start: Floats
    sweep: Floats
    sd_east: Floats
    sd_north: Floats
    sd_radius: Floats
    covariance: Floats

    def vertices(self, group: int, pieces: int) -> tuple[Floats, Floats]:
        """Return the ends of equal pieces of an arc; a whole circle closes exactly."""
        azimuth = self.start[group] + np.linspace(0, self.sweep[group], pieces + 1) % TURN
        radius = self.radius[group]
        return self.east[group] + radius * np.sin(azimuth), self.north[group] + radius * np.cos(
            azimuth
        )

    def outline(self, group: int, tolerance: float) -> list[tuple[Floats, Floats]]:
        """Return an arc as chords within ``tolerance`` of it."""
        pieces = self.sweep[group] * math.sqrt(self.radius[group] / (8 * tolerance))
        return [self.vertices(group, max(math.ceil(pieces), 8))]


def fit_circle(
    points: MeasuredPoints,
    radius: float | None = None,
    settings: Settings = DEFAULTS,
    progress: Progress = silent,
) -> ShapeFit[Circles]:
    """Fit a circle to each group, holding its ``radius`` if one is given.

    Three distinct points are needed either way, since two circles of one radius pass through two.
    """
    if radius is not None and not 0 < radius < math.inf:
        raise InputError(tr("The radius to hold must be positive. Leave it empty to fit it."))
    model = CircleModel(radius)

    def solver(
        sample: Sample, origin: Floats, context: Context
    ) -> list[tuple[Ints, Solved[Circles]]]:
        solved = describe_circles(model, adjust(model, sample, *context), origin)
        doubt = _doubt_curvature if radius is None else _doubt_side
        return [(np.arange(len(origin)), doubt(model, solved, settings))]

    fit = fit_groups(points, solver, 3, settings, progress)
    return replace(fit, warnings=(*fit.warnings, *tilt_findings(fit)))


@dataclass(frozen=True)
class CircleModel:
    """The state is a point on the arc, the direction of its normal, the curvature, and a length.

    The centre lies 1/curvature behind the point. A step moves the point along the normal, turns the
    arc about it and, unless ``radius`` holds it, bends it; the length scales all three to metres.
    """

    radius: float | None = None
    is_distance = True

    @property
    def unknowns(self) -> int:
        return 3 if self.radius is None else 2

    def starts(self, sample: Sample) -> list[Floats]:
        centre, size, (east, north) = sample.centred()
        terms = np.stack([(east**2 + north**2 - 1) / 2, east, north], axis=1) * sample.use[:, None]
        bend, to_east, to_north = np.linalg.eigh(terms @ terms.transpose(0, 2, 1))[1][:, :, 0].T
        direction = np.arctan2(to_north, to_east)
        reach = size * bend / (1 + np.hypot(to_east, to_north))
        point = centre + reach[:, None] * np.column_stack([np.cos(direction), np.sin(direction)])
        if self.radius is None:
            return [np.column_stack([point, direction, bend / size, size])]
        curvature = np.where(bend < 0, -1, 1) / self.radius
        return [np.column_stack([point, direction, side * curvature, size]) for side in (1, -1)]

    def condition(self, state: Floats, east: Floats, north: Floats) -> Condition:
        on_east, on_north, direction, curvature, size = state.T[:, :, None]
        cosine, sine = np.cos(direction), np.sin(direction)
        east, north = east - on_east, north - on_north
        out, along = east * cosine + north * sine, north * cosine - east * sine
        square = out * out + along * along
        # The normal at the foot point. The nudge gives one to a point exactly at the centre.
        normal_out, normal_along = 1 + curvature * out + 1e-100, curvature * along
        ratio = np.sqrt(normal_out * normal_out + normal_along * normal_along)
        distance = (curvature * square + 2 * out) / (1 + ratio)
        normal_out /= ratio
        normal_along /= ratio
        # In terms of the foot point, which is finite wherever the point is.
        foot_out, foot_along = out - distance * normal_out, along - distance * normal_along
        design = np.empty((len(state), self.unknowns, east.shape[1]))
        design[:, 0], design[:, 1] = -normal_out, foot_along / size
        if self.radius is None:
            design[:, 2] = (foot_out * foot_out + foot_along * foot_along) / (2 * size**2)
        return Condition(
            distance,
            normal_out * cosine - normal_along * sine,
            normal_out * sine + normal_along * cosine,
            design,
        )

    def residuals(self, state: Floats, sample: Sample) -> tuple[Floats, Floats]:
        on_east, on_north, direction, curvature, _ = state.T[:, :, None]
        east, north = sample.east - on_east, sample.north - on_north
        cosine, sine = np.cos(direction), np.sin(direction)
        value = curvature * (east**2 + north**2) / 2 + east * cosine + north * sine
        gradient = curvature * east + cosine, curvature * north + sine
        form = curvature / 2, np.zeros_like(curvature), curvature / 2
        return shift_onto_quadric(sample, value, gradient, form)

    def advance(self, state: Floats, step: Floats) -> Floats:
        east, north, direction, curvature, size = state.T
        bend = step[:, 2] / size**2 if self.radius is None else 0
        east, north = east + step[:, 0] * np.cos(direction), north + step[:, 0] * np.sin(direction)
        return np.column_stack([east, north, direction + step[:, 1] / size, curvature + bend, size])


def describe_circles(model: CircleModel, found: Adjustment, origin: Floats) -> Solved[Circles]:
    """Return the elements and chainages of adjusted circles."""
    sample = found.sample
    on_east, on_north, direction, curvature, size = found.state.T
    cosine, sine, arm = np.cos(direction), np.sin(direction), 1 / curvature
    east, north, radius = on_east - arm * cosine, on_north - arm * sine, np.abs(arm)
    lever, zero = (arm / size) ** 2, np.zeros_like(arm)
    jacobian = np.array(
        [
            [cosine, arm * sine / size, lever * cosine],
            [sine, -arm * cosine / size, lever * sine],
            [zero, zero, -np.sign(arm) * lever],
        ]
    ).transpose(2, 0, 1)[:, :, : model.unknowns]
    azimuth = np.arctan2(
        sample.east + found.v_east - east[:, None], sample.north + found.v_north - north[:, None]
    )
    start, sweep, along = covered_span(azimuth, sample.use)
    sd_east, sd_north, sd_radius = found.deviations(jacobian)
    circles = Circles(
        east + origin[:, 0],
        north + origin[:, 1],
        radius,
        start,
        sweep,
        sd_east,
        sd_north,
        sd_radius,
        found.propagate(jacobian),
    )
    return Solved(found, circles, along * radius[:, None], np.sign(arm)[:, None])


def _doubt_curvature(
    model: CircleModel, solved: Solved[Circles], settings: Settings
) -> Solved[Circles]:
    """Refuse a flat arc whose curvature is not significant, and warn where it barely is.

    The test is made without the blunders, which would hide a real curvature or feign one.
    """
    found, sample = solved.adjustment, solved.adjustment.sample
    state, cofactors, dof, pvv = found.state, found.cofactors, found.dof, found.pvv
    if found.flagged.any():
        # An exhausted search has only trimmed the noise.
        whole = found.screening.exhausted[:, None]
        state = np.where(whole, state, found.screening.solution.state)
        sample = sample.using(np.where(whole, sample.use, found.screening.kept))
        clean = reliability(model, sample, state)
        cofactors, dof, pvv = clean.cofactors, clean.dof, clean.normals.pvv
    bend = np.abs(state[:, 3]) * state[:, 4] ** 2
    # Rounding leaves exactly collinear points a curvature, and no scatter to test it against.
    ratio = np.where(bend > 1e-7, bend / np.sqrt(cofactors[:, 2, 2]), 0)
    plausible = ~(statistics.sigma0(pvv, dof) > statistics.sigma0_limit(dof, settings.confidence))

    def significant(confidence: float) -> np.ndarray:
        by_found, by_stated = (
            statistics.sd_factor(pvv, dof, test) * statistics.region_factor(dof, test)
            for test in (Settings(confidence, by) for by in (ScaleBy.FOUND, ScaleBy.STATED))
        )
        return (ratio > by_found) | (plausible & (ratio > by_stated))

    flat = ~(np.abs(state[:, 3]) * math.sqrt(12) * sample.size() > _FLAT) & ~np.isnan(ratio)
    straight = tr(
        "No curvature is detectable: within their precision the points lie on a straight line. "
        "Use fitline, or hold the radius."
    )
    barely = tr(
        "The curvature is barely detectable, so the radius is very uncertain. Consider fitline."
    )
    return replace(
        solved,
        failure=_where(flat & ~significant(settings.confidence), straight),
        note=_where(flat & ~significant(max(settings.confidence, 0.999)), barely),
    )


def _doubt_side(model: CircleModel, solved: Solved[Circles], settings: Settings) -> Solved[Circles]:
    """Warn where an arc of the held radius bends too little to tell on which side its centre is."""
    found, sample = solved.adjustment, solved.adjustment.sample
    along = solved.chainage - sample.mean(solved.chainage)[:, None]
    sag = along**2 / (2 * solved.shapes.radius[:, None])
    sag -= sample.mean(sag)[:, None]
    evidence = (sag**2 * sample.use / np.where(sample.held, 1e-12, found.variance)).sum(1)
    noise = np.fmax(statistics.sigma0(found.pvv, found.dof), 1)
    unsure = (np.sqrt(evidence) < 3 * noise) & (solved.shapes.sweep < _FLAT)
    text = tr("The arc is too flat to show on which side the centre lies. Measure a longer one.")
    return replace(solved, note=_where(unsure, text))


def _where(which: np.ndarray, text: str) -> np.ndarray:
    return np.array(["", text], object)[which.astype(int)]
