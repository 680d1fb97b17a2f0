"""The tables together: points, observations, correlations, and pairs of points."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Union

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError
from ...i18n import tr
from ...parsing import loosely, parse_id
from ...tables.coordinates import coordinate_columns
from ...tables.sheet import Sheet
from ...tables.table import Table, unaccounted, unread_columns
from ...units import AngleUnit, Units
from ..faces import split_setups
from ..model import (
    COMPONENT_NAMES,
    NONE,
    Component,
    Correlation,
    Measured,
    Network,
    Observations,
    Origins,
    Points,
    Role,
)
from ..observations import usual_space
from ..observations.record import Instrument, Kind
from ..slopes import reduce_sights
from ..space import AXIS_NAMES, HEIGHT, SPATIAL, VERTICAL, Axes, Space
from ..start.heights import approximate_heights
from .baselines import read_baselines
from .observations import kinds_in, read_observations
from .points import Listing, read_points

#: A table as a dict of columns, or as a dict for each row.
Rows = Union[Mapping[str, Any], Iterable[Mapping[str, Any]]]

_NO_POINTS = Points((), np.zeros(0, int), np.zeros((0, 3)), np.zeros((0, 3)))


@dataclass(frozen=True)
class NetworkTables:
    """What was read. ``point_rows`` index each point's row; a new point has `NONE`."""

    network: Network
    point_rows: Ints


def read_network(
    points: Listing | None,
    observations: Sheet | None,
    correlations: Sheet | None,
    instrument: Instrument,
    axes: Axes,
    planned: bool = False,
    cycles: Sequence[str] = (),
    baselines: Sheet | None = None,
) -> NetworkTables:
    """Read observations of every kind, with the roles that hold on ``axes``.

    A ``planned`` observation needs no value. ``cycles`` label the rows, and keep their sets apart.
    """
    space = Space(axes)
    listed, rows, again = (
        read_points(points, space) if points else (_NO_POINTS, np.zeros(0, int), ())
    )
    index = {name: number for number, name in enumerate(listed.ids)}
    measured, unnumbered = Observations.none(), np.zeros(0, bool)
    if observations:
        cycles = cycles or [""] * len(observations.table)
        measured, unnumbered = read_observations(observations, index, space, planned, cycles)
    if baselines:
        measured = measured.joined(read_baselines(baselines, index, planned))
    new = len(index) - len(listed)
    unknown, free = np.full((new, 3), np.nan), np.full(new, Role.FREE)
    network = Network(
        Points(
            tuple(index),
            np.append(listed.roles, free),
            np.vstack([listed.coordinates, unknown]),
            np.vstack([listed.sigmas, unknown]),
            None if listed.height_roles is None else np.append(listed.height_roles, free),
            None if listed.geoid is None else np.vstack([listed.geoid, unknown]),
        ),
        measured,
        _read_correlations(correlations, index, measured) if correlations else (),
        instrument,
        again,
        origins=(_origins(observations), _origins(baselines)),
    )
    if observations and unnumbered.any() and not planned and space.has_plan:
        network, warnings = split_setups(network, unnumbered)
        for warning in warnings:
            observations.warn(warning)
    if observations and not (planned or space.has_height):
        rough = _rough_heights(network, observations, cycles)
        network = replace(network, points=replace(network.points, rough_heights=rough))
    return NetworkTables(network, np.append(rows, np.full(new, NONE)))


def _rough_heights(network: Network, sheet: Sheet, cycles: Sequence[str]) -> Floats | None:
    """Carry the given heights along the zenith angles of a planar network, if it has any."""
    known = np.isfinite(network.points.coordinates[:, HEIGHT])
    sighted = Kind.ZENITH in network.observations.kinds or sheet.slope_column() is not None
    if known.all() or not (sighted and known.any()):
        return None
    index = {name: number for number, name in enumerate(network.points.ids)}
    try:
        sights, _ = read_observations(
            replace(sheet, warn=lambda _: None), index, SPATIAL, False, cycles
        )
    except InputError:  # The plan does without what cannot be read.
        return None
    if len(index) > len(known):
        return None
    held = replace(network.points, height_roles=np.where(known, Role.FIXED, Role.FREE))
    return approximate_heights(
        reduce_sights(replace(network, points=held, observations=sights), VERTICAL)
    )


def _origins(sheet: Sheet | None) -> Origins:
    """Return the columns “file” and “line” that an import writes, or else a text file's own."""
    if sheet is None:
        return ()
    if sheet.find("file") is None:
        return tuple((sheet.table.title, str(line)) for line in sheet.table.lines or ())
    return tuple(zip(*(sheet.table.ids(sheet.find(name)) for name in ("file", "line"))))


def _read_correlations(
    sheet: Sheet, index: dict[str, int], measured: Observations
) -> tuple[Correlation, ...]:
    known_rows = set(measured.rows[measured.kinds != Kind.BASELINE].tolist())
    baseline_rows = set(map(str, measured.rows[measured.kinds == Kind.BASELINE].tolist()))

    def parse(cell: object) -> Measured | None:
        text = parse_id(cell)
        name, _, axis = (part.strip() for part in text.rpartition(":"))
        if name and axis.lower() in AXIS_NAMES:
            _find(name, index)
            return name, AXIS_NAMES.index(axis.lower())
        if name in baseline_rows and axis.lower() in COMPONENT_NAMES:
            return Component(int(name), COMPONENT_NAMES.index(axis.lower()))
        if text.isascii() and text.isdigit() and len(text) < 12 and int(text) in known_rows:
            return int(text)
        if not text:
            return None
        raise InputError(
            tr(
                "“{text}” is neither an observation's row number nor a coordinate such as A1:east. "
                "Correct it.",
                text=text[:40],
            )
        )

    table = sheet.table
    firsts, seconds = (table.parsed(sheet.require(name), parse) for name in ("first", "second"))
    coefficients = table.numbers(sheet.require("correlation")).tolist()
    correlations = []
    for row, (first, second, coefficient) in enumerate(zip(firsts, seconds, coefficients)):
        if first == second and (coefficient == 1 or (first is None and np.isnan(coefficient))):
            continue
        if first is None or second is None or first == second or not abs(coefficient) < 1:
            raise table.error(
                row,
                tr("A correlation needs two different measurements and a value between −1 and 1."),
            )
        correlations.append(Correlation(first, second, coefficient))
    table.account.settle()
    return tuple(correlations)


def read_pairs(sheet: Sheet, ids: Sequence[str]) -> tuple[Ints, Ints]:
    """Return the (k, 2) points that the columns ``from`` and ``to`` name, and their rows."""
    index = {name: number for number, name in enumerate(ids)}

    def parse(cell: object) -> int:
        name = parse_id(cell)
        return _find(name, index) if name else NONE

    ends = [sheet.table.parsed(sheet.require(end), parse) for end in ("from", "to")]
    pairs = np.array(ends, int).T
    given = (pairs != NONE).any(axis=1)
    sheet.refuse(
        given & ((pairs == NONE).any(axis=1) | (pairs[:, 0] == pairs[:, 1])),
        tr("A pair needs two different points. Correct the ids."),
    )
    sheet.table.account.settle()
    return pairs[given], np.flatnonzero(given)


def _find(name: str, index: dict[str, int]) -> int:
    if name in index:
        return index[name]
    message = tr("The network has no point “{point}”.", point=name)
    for other in index:
        if loosely(other) == loosely(name):
            raise InputError(f"{message} {tr('Is it “{point}”?', point=other)}", [name])
    raise InputError(message, [name])


def network_from(
    points: Rows | None,
    observations: Rows | None,
    *,
    correlations: Rows | None = None,
    instrument: Instrument | None = None,
    angle_unit: AngleUnit = AngleUnit.DEGREES,
    axis_order: int = 0,
    baselines: Rows | None = None,
    axes: Axes | None = None,
) -> Network:
    """Make a network from tables, each a dict of columns or a list with a dict for each row.

    The columns are those of the adjustments' inputs. Lengths are in metres, angles in
    ``angle_unit``, and angular sigmas in arcseconds, or in milligon with gon. An ``axis_order`` of
    1 reads the columns x and y as north and east. Remarks on reading come with the adjustment's.
    With the ``axes`` `SPATIAL`, or with ``baselines``, a field book's sights stay unreduced.
    """
    remarks: list[str] = []
    sheets = [
        None
        if rows is None
        else Sheet(
            Table.of(title, rows),
            Units(angle=AngleUnit(angle_unit)),
            {},
            remarks.append,
            bool(axis_order),
        )
        for title, rows in (("points", points), ("correlations", correlations))
    ]
    measured, vectors = (
        None
        if rows is None
        else Sheet(Table.of(title, rows), Units(angle=AngleUnit(angle_unit)), {}, remarks.append)
        for title, rows in (("observations", observations), ("baselines", baselines))
    )
    listed = None
    if (sheet := sheets[0]) and len(sheet.table):
        coordinates = [sheet.lengths(column) for column in coordinate_columns(sheet, False)[:3]]
        listed = Listing(sheet, sheet.require("id"), np.column_stack(coordinates))
    usual = SPATIAL if vectors or not measured else usual_space(kinds_in(measured) or [Kind.DH])
    network = read_network(
        listed, measured, sheets[1], instrument or Instrument(), axes or usual, baselines=vectors
    ).network
    for sheet in filter(None, [*sheets, measured, vectors]):
        sheet.table.account.settle()
        remarks += [*unaccounted(sheet.table), *unread_columns(sheet.table)]
    return replace(network, warnings=tuple(remarks))
