"""The reduction of one pointing of a total station to the horizontal and to the marks."""

from __future__ import annotations

import math
from functools import partial
from math import isnan, nan, pi, tau

from ..geodesy.reductions import bending, reduce_slope, rise_sigma
from ..network.observations.record import Kind
from .readings import Sighting
from .records import ImportSettings, Observation

#: The kinds that run from the instrument to the prism.
IN_SPACE = (Kind.SLOPE, Kind.ZENITH)
_HEIGHTS = ("instrument_height", "target_height")


def reduce_sighting(
    station: str, sighting: Sighting, settings: ImportSettings, set_number: int | None = None
) -> list[Observation]:
    """Return the face-left direction, horizontal distance and height difference that it yields.

    The height difference is from mark to mark; a height that was not recorded counts as 0.
    Unless the settings ``reduce``, a slope distance and a zenith angle stay what they are.
    """
    target, line = sighting.target, sighting.line
    found = []
    observation = partial(Observation, station=station, target=target, line=line)
    if set_number is not None:
        observation = partial(
            observation, series=set_number, face=sighting.face, implied=sighting.implied
        )
    if not isnan(sighting.direction):
        direction = (sighting.direction - pi * (sighting.face == 2)) % tau
        sigma = sighting.sigma_direction
        found.append(observation(Kind.DIRECTION, value=direction, sigma=sigma, set=set_number))
    if not settings.reduce and (kept := _as_measured(sighting)):
        heights = {name: getattr(sighting, name) for name in _HEIGHTS}
        return found + [
            observation(kind, value=value, sigma=sigma, **(heights if kind in IN_SPACE else {}))
            for kind, value, sigma in kept
        ]
    curvature = 0.0 if settings.flat else bending(0.0)
    horizontal, vertical = _components(sighting, (1 - settings.refraction) * curvature)
    slope = math.hypot(horizontal, _or(vertical, 0.0))
    sine, cosine = (horizontal / slope, _or(vertical, 0.0) / slope) if slope else (1.0, 0.0)
    sigma_zenith = _or(sighting.sigma_zenith, settings.sigma_zenith)
    if horizontal > 0:
        sigma = sighting.sigma_distance
        if not isnan(sighting.slope):
            sigma = math.hypot(sigma * sine, slope * cosine * sigma_zenith)
        found.append(
            observation(
                Kind.DISTANCE, value=horizontal, sigma=sigma, on_ground=not isnan(sighting.slope)
            )
        )
    if not isnan(vertical):
        value = vertical + _or(sighting.instrument_height, 0.0) - _or(sighting.target_height, 0.0)
        reach = _or(horizontal, 0.0)
        along = _or(cosine * sighting.sigma_distance, 0.0)
        sigma = rise_sigma(reach, sigma_zenith, along, settings.sigma_height, settings.flat)
        found.append(observation(Kind.DH, value=value, sigma=sigma or nan, length=reach or nan))
    return found


def _as_measured(sighting: Sighting) -> list[tuple[Kind, float, float]]:
    """Return each reading with its sigma; nothing where the instrument has reduced them."""
    zenith = min(sighting.zenith, tau - sighting.zenith)
    if isnan(zenith) and not (isnan(sighting.vertical) and isnan(sighting.horizontal)):
        return []
    kind, length = Kind.SLOPE, sighting.slope
    if isnan(length):
        kind, length = Kind.DISTANCE, sighting.horizontal
    kept = (kind, length, sighting.sigma_distance), (Kind.ZENITH, zenith, sighting.sigma_zenith)
    return [reading for reading in kept if not isnan(reading[1])]


def _components(sighting: Sighting, bend: float) -> tuple[float, float]:
    """Return the horizontal and the vertical distance from the instrument to the prism."""
    slope, horizontal, vertical = sighting.slope, sighting.horizontal, sighting.vertical
    zenith = min(sighting.zenith, tau - sighting.zenith)
    if not isnan(slope + zenith):
        return reduce_slope(slope, zenith, bend)
    if not isnan(horizontal) and math.sin(zenith) > 1e-6:
        return horizontal, horizontal * math.cos(zenith) / math.sin(zenith) + bend * horizontal**2
    if isnan(horizontal) and slope >= abs(vertical):
        return math.sqrt(slope**2 - vertical**2), vertical
    return horizontal, vertical


def _or(value: float, default: float) -> float:
    return default if isnan(value) else value
