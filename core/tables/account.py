"""The count of a table's rows in and out, which every job ends with."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..arrays import Flags, Ints


@dataclass
class Account:
    """What has become of some ``count`` rows. A row that nothing speaks for is missing.

    ``causes`` say why rows, by index, were passed over. ``stray_lines`` are lines of the file that
    look like data, and are no row of its table.
    """

    count: int
    causes: dict[int, str] = field(default_factory=dict)
    stray_lines: list[int] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._settled = np.zeros(self.count, bool)
        #: The rows that the user has switched off.
        self.unwanted = np.zeros(self.count, bool)

    def settle(self, rows: Ints | Flags | None = None) -> None:
        """Count rows that are in the result, that the user left out, or of another adjustment.

        By default that is all of them.
        """
        self._settled[slice(None) if rows is None else rows] = True

    @property
    def missing(self) -> Flags:
        """Which rows are not accounted for. One that lost a vertex or a measurement is too."""
        missing = ~self._settled
        missing[list(self.causes)] = True
        return missing
