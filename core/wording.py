"""The names of settings in messages.

A message of ``core`` names a setting by its Python name in backticks, such as `scale_by`, and
Processing puts its own parameter there.
"""

from __future__ import annotations

import re

#: The Python names of settings that are not just their parameter's name in lower case.
_PARAMETERS = {
    "north_first": "AXIS_ORDER",
    "designs": "DESIGN",
    "measure_slews": "HOLD_DESIGN",
    "order": "ORDER_FIELD",
    "Grid.reduced": "GRID_SCALE",
}
PYTHON_NAME = re.compile(r"`([A-Za-z_.]+)`")


def parameter_name(python_name: str) -> str:
    """Return what Processing calls a setting."""
    return _PARAMETERS.get(python_name, python_name.upper())
