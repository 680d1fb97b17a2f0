"""The table of observations: a row a measurement, or a field book with a row a sighting."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Callable

import numpy as np

from ...arrays import Flags, Floats, Ints
from ...findings import Finding, Severity, on_rows
from ...geodesy.circle import wrap
from ...geodesy.reductions import bending, reduce_slope
from ...i18n import mark, tr
from ...parsing import is_blank
from ...tables.sheet import Sheet
from ..model import NONE, Observations
from ..observations import ANGULAR, BOOKED, TYPES, kinds_that
from ..observations.record import Kind, ObservationType
from ..space import PLANE, SPATIAL, Space

#: The words for each kind, besides its name.
KIND_WORDS = {word: kind for kind, record in TYPES.items() for word in record.words}


@dataclass(frozen=True)
class _Measured:
    """The measurements of a table, each with the index of its row."""

    rows: Ints
    kinds: Ints
    values: Floats
    sigmas: Floats
    #: The rows whose horizontal distance was made of, or is beside, a slope distance.
    sloping: Flags | bool = False


def read_observations(
    sheet: Sheet, index: dict[str, int], space: Space, planned: bool, cycles: Sequence[str]
) -> tuple[Observations, Flags]:
    """Return the observations, and which are directions with no set.

    Points that ``index`` lacks are added to it. A ``planned`` observation needs no value. No set
    spans two ``cycles``, which label the rows.
    """
    table = sheet.table
    sheet.require("from")
    (stations, backsights), targets = sheet.stations(), table.ids(sheet.require("to"))
    used = table.flags(sheet.find("use"), True)
    named = np.array([bool(a or b) for a, b in zip(stations, targets)], bool)
    if _is_field_book(sheet):
        measured = _read_field_book(sheet, used, named, space)
    else:
        measured = _read_list(sheet, used, named, space, planned)
    rows, kinds = measured.rows, measured.kinds
    off_circle = (kinds == Kind.ZENITH) & (abs(measured.values - np.pi) > np.pi + 1e-9)
    sheet.refuse(
        np.isin(np.arange(len(table)), rows[off_circle]) & used,
        tr(
            "A zenith angle is between 0 and a full turn. Check `angle_unit`; if it counts from "
            "the horizon, subtract it from a quarter turn."
        ),
    )

    def points(names: list[str], wanted: Flags, meaning: str) -> Ints:
        chosen = [names[row] for row in rows[wanted].tolist()]
        lacking = rows[wanted][np.array([not name for name in chosen], bool)]
        message = tr("The point “{column}” is missing. Fill it in.", column=meaning)
        sheet.refuse(np.isin(np.arange(len(table)), lacking) & used, message)
        found = np.full(len(rows), NONE)
        found[wanted] = [index.setdefault(name, len(index)) for name in chosen]
        return found

    def that(test: Callable[[ObservationType], object]) -> Flags:
        return np.isin(kinds, kinds_that(test))

    everywhere, directions = np.ones(len(rows), bool), that(lambda record: record.oriented)
    angles = that(lambda record: record.backsight)
    if (angles & used[rows]).any() and sheet.station_columns()[1] is None:
        raise table.error(rows[angles & used[rows]][0], str(table.missing("back")))
    labels = table.ids(sheet.find("set"))
    setups = [(cycles[row], stations[row], labels[row]) for row in rows[directions].tolist()]
    numbers: dict[tuple[str, str, str], int] = {}
    sets, unnumbered = np.full(len(rows), NONE), np.zeros(len(rows), bool)
    sets[directions] = [numbers.setdefault(setup, len(numbers)) for setup in setups]
    unnumbered[directions] = [not label for *_, label in setups]
    levelled = space.has_height and that(lambda record: record.levelled).any()
    lengths = sheet.route_lengths() if levelled else np.full(len(table), np.nan)
    in_space = space.has_height or (kinds == Kind.SLOPE).any()
    heights = [
        sheet.lengths(sheet.find(f"{end}_height") if in_space else None)[rows]
        for end in ("instrument", "target")
    ]
    observations = Observations(
        kinds=kinds,
        stations=points(stations, everywhere, "from"),
        targets=points(targets, everywhere, "to"),
        backsights=points(backsights, angles, "back"),
        values=_face_left(sheet, measured, space),
        sigmas=measured.sigmas,
        sets=sets,
        lengths=lengths[rows],
        rows=rows + 1,
        used=used[rows],
        instrument_heights=heights[0],
        target_heights=heights[1],
        on_ground=np.where(measured.sloping, 1.0, _on_ground(sheet, space))[rows],
    )
    table.account.settle(~used)
    if not space.has_height:  # What the heights alone need is no loss in plan.
        spare = (sheet.find(name) for name in ("length_km", "instrument_height", "target_height"))
        table.read.update(column for column in spare if column is not None)
    if space.has_height and (used[rows] & np.isin(kinds, (Kind.SLOPE, Kind.ZENITH))).any():
        sheet.refuse_unread_heights()
    return observations, unnumbered


def _on_ground(sheet: Sheet, space: Space) -> Floats:
    """Return the column “ground” as 1, 0 and NaN."""
    table, column = sheet.table, sheet.find("ground") if space == PLANE else None
    said = table.flags(column, True) == table.flags(column, False)
    return np.where(said, table.flags(column, True), np.nan)


def read_kinds(sheet: Sheet) -> Ints:
    """Return each row's type; `NONE` where it states none."""
    return sheet.words(sheet.find("type"), Kind, KIND_WORDS)


def kinds_in(sheet: Sheet) -> set[Kind]:
    """Return the kinds that the rows in use state: by their type, or by a field book's columns."""
    table = sheet.table
    used = table.flags(sheet.find("use"), True)
    if not _is_field_book(sheet):
        kinds = read_kinds(sheet)
        return {Kind(kind) for kind in np.unique(kinds[used & (kinds != NONE)])}
    columns = [(record.kind, _column(sheet, record)) for record in BOOKED]
    return {
        k for k, column in columns if not all(map(is_blank, compress(table.cells(column), used)))
    }


def _column(sheet: Sheet, record: ObservationType) -> int | None:
    return sheet.slope_column() if record.kind == Kind.SLOPE else sheet.find(record.name)


def _is_field_book(sheet: Sheet) -> bool:
    if sheet.find("value") is not None:
        return False
    return sheet.first(*(record.name for record in BOOKED)) is not None


def _read_list(sheet: Sheet, used: Flags, named: Flags, space: Space, planned: bool) -> _Measured:
    column = sheet.find("value") if planned else sheet.require("value")
    if not space.has_plan and sheet.find("type") is None:
        kinds = np.where(named, Kind.DH, NONE)
    else:
        kinds = sheet.words(sheet.require("type"), Kind, KIND_WORDS)
    sheet.refuse(
        kinds == Kind.BASELINE, tr("A baseline belongs in the table `baselines`. Move it there.")
    )
    angular = np.isin(kinds, ANGULAR)
    values = sheet.measures(None if planned else column, angular, used)
    sheet.refuse(
        used & (kinds == NONE) & (named | np.isfinite(values)),
        tr("The type is missing. Fill it in."),
    )
    if not planned:
        sheet.refuse(
            used & (kinds != NONE) & np.isnan(values),
            tr("The value is missing. Fill it in, or set “use” to 0."),
        )
    rows = np.flatnonzero(kinds != NONE)
    sigmas = sheet.sigmas(sheet.find("sigma"), angular)
    return _Measured(rows, kinds[rows], values[rows], sigmas[rows])


def book_sigmas(sheet: Sheet, measured: Flags) -> tuple[Floats, Flags]:
    """Return the sigmas of what is ``measured``, by row and type, and the rows left in doubt.

    A type may have its own column, such as ``sigma_distance``. The column ``sigma`` serves a row
    only where it can mean one measurement.
    """
    sigmas = np.full(measured.shape, np.nan)
    for place, record in enumerate(TYPES.values()):
        if measured[:, place].any():
            angular = np.full(len(measured), record.angular)
            names = [record.name, "distance"] if record.ranged else [record.name]
            column = sheet.first(*(f"sigma_{name}" for name in names))
            sigmas[:, place] = sheet.sigmas(column, angular)
    shared, common = measured & np.isnan(sigmas), sheet.sigma_column()
    if not shared.any():
        return sigmas, shared.any(axis=1)
    doubtful = (shared.sum(axis=1) > 1) & np.isfinite(sheet.numbers(common))
    angular = (shared & [record.angular for record in TYPES.values()]).any(axis=1)
    given = sheet.sigmas(common, angular)[:, None]
    return np.where(shared & ~doubtful[:, None], given, sigmas), doubtful


def one_sigma_for_several() -> str:
    """Say what is wrong with a row that `book_sigmas` leaves in doubt."""
    return tr(
        "One sigma cannot serve several measurements. Use the columns sigma_direction, "
        "sigma_distance and sigma_dh."
    )


def _read_field_book(sheet: Sheet, used: Flags, named: Flags, space: Space) -> _Measured:
    """Each type has its own column."""
    count = len(sheet.table)
    values = np.full((count, len(TYPES)), np.nan)
    columns = dict(zip(TYPES, values.T))
    for record in BOOKED:
        if space.has_height or record.space != SPATIAL:
            angular = np.full(count, record.angular)
            columns[record.kind][:] = sheet.measures(_column(sheet, record), angular, used)
    # A row may hold only what another kind of adjustment uses.
    others = [sheet.find("zenith"), sheet.slope_column()]
    steep, sloping = (~np.array([*map(is_blank, sheet.table.cells(at))], bool) for at in others)
    filled = steep | sloping
    if not space.has_height:
        columns[Kind.DISTANCE][:] = _with_slopes(sheet, columns[Kind.DISTANCE], used)
    elif not space.has_plan:
        # A book with levelling and no hi or ht has its sights for the plan.
        levelled = np.isfinite(columns[Kind.DH])
        if levelled.any() and sheet.first("instrument_height", "target_height") is None:
            levelled[:] = True
        columns[Kind.SLOPE][levelled] = columns[Kind.ZENITH][levelled] = np.nan
    else:
        _drop_reduced(sheet, columns)
    sigmas, doubtful = book_sigmas(sheet, np.isfinite(values))
    sheet.refuse(used & doubtful, one_sigma_for_several())
    empty = np.isnan(values).all(axis=1)
    sheet.table.account.settle(empty & filled)
    sheet.skipped(np.flatnonzero(used & named & empty & ~filled), tr("no measurement"))
    rows, places = np.nonzero(np.isfinite(values))
    kinds = np.array(list(TYPES), int)[places]
    return _Measured(rows, kinds, values[rows, places], sigmas[rows, places], sloping)


def _drop_reduced(sheet: Sheet, columns: dict[Kind, Floats]) -> None:
    """Beside a slope distance and its zenith angle, a distance or a dh is no new measurement."""
    raw = np.isfinite(columns[Kind.SLOPE] + columns[Kind.ZENITH])
    twice = raw & (np.isfinite(columns[Kind.DISTANCE]) | np.isfinite(columns[Kind.DH]))
    columns[Kind.DISTANCE][raw] = columns[Kind.DH][raw] = np.nan
    text = mark(
        "Beside a slope distance and a zenith angle, a row's distance and dh are taken as computed "
        "from them, and left out. Rows: {rows}"
    )
    for finding in on_rows("reduced_twice", text, np.flatnonzero(twice) + 1):
        sheet.warn(finding)


def _with_slopes(sheet: Sheet, distances: Floats, used: Flags) -> Floats:
    """Return the horizontal distances, reduced from the slope ones where a row has only those."""
    column = sheet.slope_column()
    if column is None:
        return distances
    slopes = sheet.measures(column, np.zeros(len(used), bool), used)
    zeniths = np.mod(sheet.angles(sheet.find("zenith")), 2 * np.pi)
    wanted = np.isnan(distances) & np.isfinite(slopes)
    sheet.refuse(used & wanted & (slopes <= 0), tr("The length must be positive. Correct it."))
    sheet.refuse(
        used & wanted & np.isnan(zeniths),
        tr("A slope distance without a zenith angle cannot be reduced."),
    )
    reduced = distances.copy()
    for row in np.flatnonzero(wanted).tolist():
        reduced[row] = reduce_slope(slopes[row], zeniths[row], bending())[0]
    return reduced


def _face_left(sheet: Sheet, measured: _Measured, space: Space) -> Floats:
    """Return the values, with zenith angles in face right and their rows' directions reduced."""
    folded = np.where(measured.kinds == Kind.ZENITH, abs(wrap(measured.values)), measured.values)
    column, directions = sheet.find("zenith"), measured.kinds == Kind.DIRECTION
    # Outside a field book, “v” is the residual of an earlier run.
    if column is None or (sheet.key(column) == "v" and not _is_field_book(sheet)):
        return folded
    zeniths, distances = sheet.angles(column)[measured.rows], measured.kinds == Kind.DISTANCE
    shortening = measured.values * (1 - abs(np.sin(zeniths)))
    if (shortening[distances] > 0.001).any() and sheet.slope_column() is None:
        message = tr(
            "The distances are taken as horizontal, though there are zenith angles. "
            "If they are slope distances, name their column “slope”."
        )
        sheet.warn(Finding("slope_or_horizontal", message, Severity.UNCHECKED))
    serving = measured.rows[distances | (measured.kinds == Kind.ZENITH) | (not space.has_plan)]
    idle = np.setdiff1d(measured.rows[np.isfinite(zeniths)], serving)
    text = mark("Zenith angles with no distance serve only to tell the face. Rows: {rows}")
    for finding in on_rows("zenith_only", text, idle + 1):
        sheet.warn(finding)
    right = directions & (np.mod(zeniths, 2 * np.pi) > np.pi)
    return np.where(right, np.mod(measured.values + np.pi, 2 * np.pi), folded)
