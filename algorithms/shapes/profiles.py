"""A profile's inputs and outputs: heights along a chainage, the elements, the lifts."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.alignment.axis import Axis, Positions, positions
from ...core.alignment.design import Design, choose, design_warnings, foreign
from ...core.alignment.spacing import usual_spacing
from ...core.alignment.stationing import Equation, parse_station
from ...core.alignment.vertical import CURVE, GRADE
from ...core.alignment.vertical_fit import FittedProfile, fit_profile, measure_lifts
from ...core.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.findings import Finding, Severity, on_points
from ...core.i18n import listing, mark, tr
from ...core.report.plot import BLACK, BLUE
from ...core.tables.sheet import Sheet
from ..framework.job import Job
from ..layers import geometries, styles
from ..layers.features import Features
from ..layers.frame import Frame
from ..layers.sources import NO_GEOMETRY, Source
from .alignments import design_text, read_designs
from .measured import namer, read_measured
from .tolerance import fit_settings, ok_column

# In metres: the spacing of the vertices that draw an element, unless that makes too many.
_DRAWN, _MOST_VERTICES = 2.0, 2000
# In metres: neighbours that are mostly further apart across the axis are not on one string.
_ONE_STRING = 0.25
# Neighbours may be so many metres, and this share, further apart in chainage than in plan.
_SLACK, _SLACK_SHARE = 2.0, 0.5
# For CAD a profile runs on to an end of its plan that is within so many usual spacings.
_RUN_ON = 1.5


@dataclass(frozen=True)
class Section:
    """Heights along a chainage, from the ``rows`` of a source. A bare list has no ``places``.

    ``rise`` is what the design's cant adds to the profile at each point.
    """

    source: Source
    rows: Ints
    frame: Frame
    name: Callable[[int], str]
    chainage: Floats
    height: Floats
    places: Positions | None = None
    design: Design | None = None
    slew: Floats | None = None
    rise: Floats | float = 0.0

    @property
    def equations(self) -> tuple[Equation, ...]:
        """The design's station equations."""
        return self.design.equations if self.design else ()

    def plan(self, chainage: Floats) -> Positions:
        """Return where chainages are: on the design's axis, or else between the points."""
        if self.design or self.places is None:
            return self.axis().at(chainage)[0]
        order = np.argsort(self.chainage)
        return np.interp(chainage, self.chainage[order], self.places[order])

    def axis(self) -> Axis:
        """Return the design's axis, or else a line that runs east from the origin."""
        if self.design:
            return self.design.axis
        first, length = float(self.chainage.min()), np.ptp(self.chainage)
        return Axis.chain(0j, np.pi / 2, [length], [0], [0], first)


def read_section(job: Job) -> Section:
    """Read ``INPUT``, with chainages from ``DESIGN`` or from a column."""
    source = job.source("INPUT")
    sheet = job.sheet(source, ("id", "east", "north", "height", "chainage"))
    bare = source.wkb_type == NO_GEOMETRY and sheet.first("east", "x", "longitude") is None
    # Beside coordinates, a station is a point's name.
    column = sheet.first("chainage", *("from", "distance") * bare)
    if not job.given("DESIGN") and column is None:
        raise InputError(
            tr(
                "The points have no chainage. Give a DESIGN, such as the LANDXML of "
                "plumbline:fitalignment, or choose CHAINAGE_FIELD."
            )
        )
    if bare and column is not None:
        frame = job.frame(in_plan=False)
        chainage, height = _chainages(sheet, column), sheet.lengths(sheet.require("height"))
        sheet.refuse(np.isnan(chainage) & ~np.isnan(height), _no_chainage())
        sheet.skipped(np.flatnonzero(np.isnan(height)), tr("no height"))
        rows = np.flatnonzero(~np.isnan(height))
        if not len(rows):
            raise _no_heights()
        design = _design_of_list(job, frame, chainage[rows])
        name = namer(sheet, rows)
        return Section(source, rows, frame, name, chainage[rows], height[rows], design=design)
    if not QgsWkbTypes.hasZ(source.wkb_type) and sheet.table.named and sheet.find("height") is None:
        raise _no_heights()
    measured = read_measured(job, in_space=True)
    points, rows, frame = measured.points, measured.positions.row, measured.frame
    places = positions(points.east, points.north)
    design = slew = None
    rise: Floats | float = 0.0
    if designs := read_designs(job, frame):
        design = choose(designs, places)
        chainage, offset = design.locate(places, points.height)
        if len(far := np.flatnonzero(foreign(design.axis, chainage, offset))):
            items = listing([measured.name(point) for point in far.tolist()])
            raise InputError(
                tr("These points are far from the design: {items}. Leave them out.", items=items)
            )
        job.warn(*design_warnings(design, chainage))
        slew = _slews(job, design, chainage, offset)
        if design.cant and job.text("HEIGHT_FIELD").lower() == "low_rail":
            rise = design.cant.rise(chainage, 0.0) - np.abs(design.cant.at(chainage)) / 2
        elif design.cant:
            rise = design.cant.rise(chainage, offset)
    else:
        listed = _chainages(sheet, column)
        sheet.refuse(np.isnan(listed) & np.isin(np.arange(len(listed)), rows), _no_chainage())
        sheet.refuse(np.bincount(rows, minlength=len(listed)) > 1, _no_chainage())
        chainage = listed[rows]
        job.warn(*_jumps(chainage, places, measured.name))
    return Section(
        source, rows, frame, measured.name, chainage, points.height, places, design, slew, rise
    )


def _chainages(sheet: Sheet, column: int | None) -> Floats:
    """Return a column of numbers, or of text such as 1+240.5."""
    if not any("+" in text[1:] for text in sheet.table.ids(column)):
        return sheet.lengths(column)
    unit = sheet.length_unit(column)
    return unit * np.array(sheet.table.parsed(column, lambda cell: parse_station(cell, unit == 1)))


def _design_of_list(job: Job, frame: Frame, chainage: Floats) -> Design | None:
    """Return the design along which a list with no coordinates was levelled."""
    designs = read_designs(job, frame)
    if len(designs) > 1:
        raise InputError(
            tr("DESIGN has several alignments, and the points have no coordinates to choose by.")
        )
    for design in designs:
        job.warn(*design_warnings(design, chainage))
        if design.cant and design.cant.spacing and design.cant.at(chainage).any():
            message = tr(
                "The design has cant, and the list does not say which rail was levelled. It is "
                "taken to be the one that the profile is of. Give the points their coordinates."
            )
            job.warn(Finding("which_rail", message, Severity.UNCHECKED))
    return designs[0] if designs else None


def _slews(job: Job, design: Design, chainage: Floats, offset: Floats) -> Floats | None:
    across = np.abs(np.diff(offset[np.argsort(chainage)]))
    if 4 * np.sum(across > _ONE_STRING) <= max(len(across), 12):
        return -offset
    if design.cant:
        return None
    job.warn(
        tr(
            "The points are not on one string, so they get no slews, and their heights may not "
            "have one profile. If they are on two rails, select the points of one rail, or run "
            "plumbline:fitalignment with RAILS 1 and use its TRACK as INPUT."
        )
    )
    return None


def _jumps(chainage: Floats, places: Positions, name: Callable[[int], str]) -> list[Finding]:
    order = np.argsort(chainage)
    apart = np.abs(np.diff(places[order]))
    off = np.abs(np.diff(chainage[order]) - apart) > _SLACK + _SLACK_SHARE * apart
    text = mark(
        "After these points the chainage steps much more or less than the coordinates do: "
        "{points}. Check its unit, and for station equations give a DESIGN."
    )
    return on_points(
        "chainage_jump",
        text,
        [name(point) for point in order[:-1][off].tolist()],
        Severity.UNCHECKED,
    )


def fit_section(job: Job, section: Section) -> FittedProfile:
    """Return the profile that is fitted, or with ``HOLD_DESIGN`` the design's."""
    units = section.frame.units
    given = section.chainage, section.height - section.rise, job.length("SIGMA", units)
    lowering, settings = job.length("MAX_LOWERING", units), fit_settings(job, units)
    if not job.flag("HOLD_DESIGN"):
        return fit_profile(
            *given,
            circular=bool(job.choice("CURVE")),
            max_lowering=None if math.isnan(lowering) else lowering,
            name=section.name,
            settings=settings,
            progress=job.progress(),
        )
    if not (section.design and section.design.vertical) or not math.isnan(lowering):
        raise InputError(tr("HOLD_DESIGN needs a DESIGN with a profile, and no MAX_LOWERING."))
    return measure_lifts(*given, section.design.vertical, section.name, settings, job.progress())


def _no_heights() -> InputError:
    return InputError(tr("The points have no heights. Give them Z, or choose HEIGHT_FIELD."))


def _no_chainage() -> str:
    return tr("Each point needs a chainage of its own. Fill it in, or give a DESIGN.")


def element_features(fit: FittedProfile, section: Section) -> Features:
    """Return a feature for each element, drawn in space where the plan is known."""
    vertical, frame = fit.vertical, section.frame
    values = {
        "seq": np.arange(len(vertical.kinds)) + 1,
        "kind": vertical.kinds,
        **vertical.elements._asdict(),
        **{f"sd_{name}": sd for name, sd in fit.sd._asdict().items()},
        "radius": fit.radius,
        "sd_radius": fit.sd_radius,
        **dict(zip(("min_offset", "max_offset"), fit.extremes())),
    }
    if section.places is None and not section.design:
        return Features(values)

    def line(first: float, length: float) -> bytes:
        along = np.linspace(first, first + length, min(int(length / _DRAWN), _MOST_VERTICES) + 2)
        plan, z = section.plan(along), vertical.at(along) / frame.units.metres
        x, y = frame.from_plane(plan.imag, plan.real)
        return next(geometries.polylines(x[None], y[None], z[None]))

    colours = {GRADE: BLACK, CURVE: BLUE}
    rules = [(f"\"kind\" = '{k}'", tr(k), styles.stroke(c, 0.9)) for k, c in colours.items()]
    drawn = map(line, *vertical.elements[:2])
    return Features(values, QgsWkbTypes.Type.LineStringZ, drawn, styles.ruled(rules))


def point_features(fit: FittedProfile, section: Section) -> Features:
    """Return each point where it was measured in plan, at the height of the profile."""
    points, frame, tolerance = fit.points, section.frame, fit.summary.settings.tolerance
    values = {
        **vars(points),
        "lift": -points.offset,
        "slew": np.full(len(points.offset), np.nan) if section.slew is None else section.slew,
        "ok": ok_column(points.offset, tolerance),
    }
    if section.places is None:
        return Features(values, source=section.source, rows=section.rows)
    x, y = frame.from_plane(section.places.imag, section.places.real)
    drawn = geometries.points(x, y, (points.north + section.rise) / frame.units.metres)
    style = styles.tested_points() if tolerance is None else styles.judged_points()
    return Features(values, QgsWkbTypes.Type.PointZ, drawn, style, section.source, section.rows)


def landxml_text(job: Job, fit: FittedProfile, section: Section) -> str:
    """Return the design with the fitted profile in place of its own."""
    design = section.design or Design(Path(section.source.table.title).stem, section.axis())
    if fit.held:
        return design_text(job, design, section.frame)
    if design.vertical:
        job.warn(tr("In LANDXML the fitted profile takes the place of the design's own."))
    step = np.diff(np.sort(section.chainage))
    reach = _RUN_ON * usual_spacing(step)
    plan, own = design.axis.joints[[0, -1]], fit.vertical.chainage[[0, -1]]
    vertical = fit.vertical.prolonged(*np.where(np.abs(plan - own) <= reach, plan, own))
    return design_text(job, replace(design, vertical=vertical), section.frame)
