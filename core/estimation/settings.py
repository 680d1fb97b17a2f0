"""The choices that every adjustment shares."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..errors import InputError
from ..i18n import tr


class ScaleBy(IntEnum):
    """Whether standard deviations are multiplied by ``sigma0``. `LARGER`: where that is over 1."""

    FOUND = 0
    STATED = 1
    LARGER = 2


class Blunders(IntEnum):
    """What becomes of a measurement that fails the blunder test."""

    FLAG = 0
    REMOVE = 1
    ROBUST = 2


class Method(IntEnum):
    """The route to the solution. Both give the same one."""

    PARAMETRIC = 0
    CONDITIONS = 1


@dataclass(frozen=True)
class Settings:
    """How to solve and to test. ``confidence`` is a probability, not a percentage.

    ``tolerance`` is how far, in metres, an object may lie from the shape that is fitted to it.
    """

    confidence: float = 0.95
    scale_by: ScaleBy = ScaleBy.FOUND
    blunders: Blunders = Blunders.FLAG
    method: Method = Method.PARAMETRIC
    tolerance: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.confidence < 1:
            raise InputError(tr("The confidence must lie between 0 and 100 %."))
        if self.tolerance is not None and not self.tolerance > 0:
            raise InputError(tr("{name} must be greater than 0.", name="`tolerance`"))


DEFAULTS = Settings()
