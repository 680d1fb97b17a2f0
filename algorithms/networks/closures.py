"""``TRAVERSES``: the closures of a job, whether or not its adjustment succeeds."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import DivergedError, InputError, SingularError
from ...core.network.analysis.traverses import Traverses, close_traverses
from ...core.network.grid import Grid
from ...core.network.result import NetworkResult
from ...core.network.space import Space
from ...core.report.closures import closure_findings, closure_lines, culprit_text, route_text
from ..framework.job import Job
from ..framework.outputs import REPORT
from ..layers import geometries
from ..layers.features import Features
from ..layers.frame import Frame
from . import symbols
from .certificate import TRAVERSES
from .inputs import NetworkInput


def close(
    job: Job, given: NetworkInput, space: Space, grid: Grid | None, result: NetworkResult | None
) -> Traverses | None:
    """Log and write the closures, if the adjustment failed or an output shows them."""
    shown = not result or job.wants(TRAVERSES) or job.wants(REPORT)
    if not shown or TRAVERSES not in job.algorithm.OUTPUTS:
        return None
    traverses = close_traverses(
        given.network,
        job.settings().confidence,
        lambda _: job.check(),
        grid=result.system.grid if result else grid,
        in_space=space.is_spatial,
        result=result,
    )
    for line in closure_lines(traverses, given.frame.units):
        job.inform(line)
    job.warn(*closure_findings(traverses))
    job.write(TRAVERSES, given.frame, lambda: _features(given.frame, traverses))
    return traverses


@contextmanager
def even_on_failure(
    job: Job, given: NetworkInput, space: Space, grid: Grid | None
) -> Iterator[None]:
    """If the adjustment within fails, deliver the closures alone, and add them to its error."""
    try:
        yield
    except (DivergedError, InputError, SingularError) as error:
        try:
            traverses = close(job, given, space, grid, None)
        except InputError:
            raise error from None
        if not traverses or not traverses.routes:
            raise
        if job.wants(TRAVERSES):
            job.writer.commit()
        raise type(error)(
            " ".join([str(error), *closure_findings(traverses)]), error.ids
        ) from error


def _features(frame: Frame, traverses: Traverses) -> Features:
    count = len(traverses.routes)
    texts = {
        "route": [route_text(traverses, index) for index in range(count)],
        "suspect": [culprit_text(traverses, index) or None for index in range(count)],
    }
    names = (column.source or column.name for column in TRAVERSES.columns)
    values = {name: texts[name] if name in texts else getattr(traverses, name) for name in names}
    places = np.concatenate([np.zeros(0, complex), *traverses.tracks])
    x, y = frame.from_plane(places.imag, places.real)
    stops = np.cumsum([0, *map(len, traverses.tracks)]).tolist()
    lines = (
        geometries.polyline(x[a:b], y[a:b]) if np.isfinite(x[a:b]).all() else None
        for a, b in zip(stops, stops[1:])
    )
    return Features(values, QgsWkbTypes.Type.LineString, lines, symbols.loops())
