"""The columns and rows of a field book, in metres and radians."""

from __future__ import annotations

from collections.abc import Iterator
from math import isnan, tau
from typing import Any

import numpy as np

from ...arrays import Flags, Floats
from ...errors import InputError
from ...i18n import tr
from ...network.observations import TYPES
from ...survey.records import Observation
from ...tables.sheet import Sheet
from ..notebook import Notebook


def rows_of(book: Notebook, sheet: Sheet, *columns: Any) -> Iterator[tuple[Any, ...]]:
    """Yield the cells of each row, moving on to its line."""
    cells = (c.tolist() if isinstance(c, np.ndarray) else c for c in columns)
    for line, row in zip(sheet.table.lines or (), zip(*cells)):
        book.go_to(line)
        yield row


def lengths_of(sheet: Sheet, meaning: str) -> Floats:
    """Return a column in metres, or NaN if there is none."""
    return sheet.route_lengths() if meaning == "length_km" else sheet.lengths(sheet.find(meaning))


def measures_of(
    sheet: Sheet, column: int | None, angular: Flags, needed: Flags | None = None
) -> Floats:
    """Read values. An angle of more than a turn shows that the unit is wrong."""
    values = sheet.measures(column, angular, needed)
    if (over := angular & (abs(values) > tau + 1e-9)).any():
        text = sheet.table.cells(column)[int(over.argmax())]
        sheet.refuse(
            over, tr("The angle {text} is over a full turn. Check the angle unit.", text=text)
        )
    return values


def angles_of(sheet: Sheet, meaning: str) -> Floats:
    """Return a column in radians, or NaN if there is none."""
    return measures_of(sheet, sheet.find(meaning), np.ones(len(sheet.table), bool))


def whole(sheet: Sheet, observation: Observation) -> Observation:
    """Return an observation, or name the column or the cell that it lacks."""
    ends = {"from": observation.station, "to": observation.target}
    if TYPES[observation.kind].backsight:
        ends["back"] = observation.backsight
    for meaning in (meaning for meaning, name in ends.items() if not name):
        if meaning != "back" or sheet.station_columns()[1] is None:
            sheet.require(meaning)
        raise InputError(tr("The point “{column}” is missing. Fill it in.", column=meaning))
    if isnan(observation.value):
        raise InputError(tr("The value is missing. Fill it in, or set “use” to 0."))
    return observation
