"""The raw readings of a survey made into horizontal distances and height differences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import degrees, isnan, pi, remainder, tau
from statistics import median

from ..findings import Finding
from ..geodesy.circle import CircleReading, find_turns
from ..i18n import listing, tr
from ..network.model import Measured
from ..network.observations.record import Kind
from ..progress import Progress, silent
from .readings import SetUp, Shot
from .records import ImportSettings, Observation, Survey, renumbered
from .rounds import APART
from .sightings import reduce_sighting
from .stored import compare_stored, disagreements

_TALLEST_TRIPOD = 3.0
_REDUCED = {Kind.SLOPE: Kind.DISTANCE, Kind.ZENITH: Kind.DH}


def reduce_survey(
    survey: Survey, settings: ImportSettings | None = None, progress: Progress = silent
) -> Survey:
    """Reduce every sighting of a survey, as its reader returned it, to face left and to the marks.

    Nothing is meaned yet. A set-up becomes one set of directions, or more if its circle was turned.
    """
    settings = settings or ImportSettings()
    observations: list[Observation] = []
    rows: dict[Measured, Measured] = {}
    for record in survey.records:
        if isinstance(record, Shot):
            observations += _reduce_shot(record, settings)
        else:
            observations.append(record)
            rows[len(rows) + 1] = len(observations)
    readings = list(_reduce_set_ups(survey, settings, progress))
    observations += readings
    if not survey.typed:
        observations = [
            replace(one, on_ground=True) if one.kind == Kind.DISTANCE and not one.on_ground else one
            for one in observations
        ]
    if survey.distrusted:
        observations = [
            replace(one, used=False, series=None) if one.line in survey.distrusted else one
            for one in observations
        ]
    if survey.epochs:
        observations = [replace(one, epoch=survey.epochs[one.line]) for one in observations]
    comparisons = compare_stored(survey, settings)
    doubts = *_doubtful_heights(survey.set_ups, readings), *disagreements(comparisons)
    return replace(
        survey,
        observations=tuple(observations),
        correlations=renumbered(survey.correlations, rows),
        warnings=(*survey.warnings, *doubts),
        comparisons=tuple(sorted([*survey.comparisons, *comparisons], key=lambda one: one.line)),
        included=tuple(reduce_survey(part, settings) for part in survey.included),
    )


def _reduce_shot(shot: Shot, settings: ImportSettings) -> list[Observation]:
    """A shot that is to give no height is of a job in the plane, so it is always reduced."""
    in_plane = Kind.DH not in shot.yields and not isnan(shot.sighting.zenith)
    settings = replace(settings, **{"reduce": settings.reduce or in_plane, **shot.stated})
    used = {kind: shot.yields[made] for kind, made in _REDUCED.items() if made in shot.yields}
    used |= shot.yields
    found = reduce_sighting(shot.station, shot.sighting, settings)
    return [replace(one, used=used[one.kind]) for one in found if one.kind in used]


def _reduce_set_ups(
    survey: Survey, settings: ImportSettings, progress: Progress
) -> Iterator[Observation]:
    number = max((one.set or 0 for one in survey.observations), default=0)
    for index, set_up in enumerate(survey.set_ups):
        sightings = set_up.sightings
        circle = [
            CircleReading(s.target, s.direction - pi * (s.face == 2), s.face > 0) for s in sightings
        ]
        starts = {0, *find_turns(circle, APART)}
        for place, sighting in enumerate(sightings):
            if place % 2000 == 0:
                progress((index + place / len(sightings)) / len(survey.set_ups))
            number += place in starts
            yield from reduce_sighting(set_up.station, sighting, settings, number)


def odd_zeniths(typical: float) -> str:
    """Return the warning that zenith angles near ``typical`` may be something else."""
    return Finding(
        "odd_zeniths",
        tr(
            "The zenith angles lie near {angle:.0f}°, not 90°. Check the angle unit, and that "
            "they do not count from the horizon.",
            angle=degrees(typical),
        ),
    )


def _doubtful_heights(set_ups: Sequence[SetUp], readings: list[Observation]) -> Iterator[str]:
    with_dh = {reading.line for reading in readings if reading.kind in (Kind.DH, Kind.ZENITH)}
    sightings = [s for set_up in set_ups for s in set_up.sightings if s.line in with_dh]
    zeniths = [abs(remainder(s.zenith, tau)) for s in sightings if not isnan(s.zenith)]
    if zeniths and abs(median(zeniths) - pi / 2) > pi / 3:
        yield odd_zeniths(median(zeniths))
    if lines := sorted({s.line for s in sightings if isnan(s.instrument_height + s.target_height)}):
        yield Finding(
            "no_heights",
            tr(
                "No instrument or target height is recorded, so 0 is used in the height "
                "differences of these lines: {lines}.",
                lines=listing(lines),
            ),
            rows=lines,
        )
    if lines := [s.line for s in sightings if abs(s.instrument_height) > _TALLEST_TRIPOD]:
        yield Finding(
            "instrument_height",
            tr(
                "The instrument height is over 3 m. Check its unit for these lines: {lines}.",
                lines=listing(lines),
            ),
            rows=lines,
        )
