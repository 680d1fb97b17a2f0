"""The sections and the loops of what was levelled."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.findings import Finding, Severity
from ...core.i18n import tr
from ...core.network.analysis.loops import close_loops
from ...core.network.analysis.sections import SectionGraph, Sections, find_sections
from ...core.network.model import NONE, Kind
from ...core.network.result import NetworkResult
from ...core.report.document import Report
from ...core.report.levelling import add_sections, judge_misclosures, misclosure_findings
from ...core.report.network import add_loops
from ..framework.outputs import LayerOutput
from ..layers import geometries
from ..layers.features import Features
from ..layers.frame import Frame
from . import symbols
from .features import loop_features
from .run import NetworkRun
from .specification import LOOPS, SECTIONS


def write_misclosures(run: NetworkRun, reported: bool = False) -> Callable[[Report], None]:
    """Judge and write them if that is asked for, and return what adds them to a report."""
    job, result, frame, network = run.job, run.result, run.given.frame, run.given.network
    specified, tolerance = job.given("LOOP_TOLERANCE"), job.number("LOOP_TOLERANCE") / 1000
    if not (reported or specified or job.wants(LOOPS) or job.wants(SECTIONS)):
        return lambda report: None
    if result.space.is_spatial:
        levelled = network.observations.take(network.observations.kinds == Kind.DH)
        network = replace(network, points=result.network.points, observations=levelled)
        if not levelled.used.any():
            message = tr("Nothing is levelled, so there are no sections or loops to judge.")
            severity = Severity.WARNING if job.given("LOOP_TOLERANCE") else Severity.NOTE
            job.warn(Finding("no_levelling", message, severity))
            for output in (LOOPS, SECTIONS):
                job.write(output, frame, partial(_nothing, output))
            return lambda report: None
    graph = SectionGraph(network, run.given.point_rows != NONE)
    confidence = result.summary.settings.confidence
    sections = find_sections(graph, confidence, tolerance)
    loops = close_loops(graph, confidence, job.progress(0.9, 1), tolerance)
    findings = misclosure_findings(result, sections, loops, specified)
    job.warn(*findings)
    job.write(LOOPS, frame, lambda: loop_features(frame, result, loops))
    job.write(SECTIONS, frame, lambda: section_features(frame, result, sections))

    def add_misclosures(report: Report) -> None:
        judge_misclosures(report, result, findings)
        add_sections(report, result, sections, frame.units)
        add_loops(report, result, loops, frame.units)

    return add_misclosures


def _nothing(output: LayerOutput) -> Features:
    values: dict[str, Any] = {column.source or column.name: [] for column in output.columns}
    return Features(values, QgsWkbTypes.Type.LineString, [], symbols.loops())


def section_features(frame: Frame, result: NetworkResult, sections: Sections) -> Features:
    """A line between each two marks that have a position."""
    ids = result.network.points.ids
    values = {
        "from": [ids[point] for point in sections.ends[:, 0]],
        "to": [ids[point] for point in sections.ends[:, 1]],
        "length_km": sections.lengths / 1000,
        "forward": sections.forward,
        "back": sections.back,
        "difference": sections.differences,
        "allowed": sections.allowed,
        "flagged": sections.flagged,
    }
    x, y = frame.from_plane(*result.positions.T)
    lines = (
        geometries.polyline(x[ends], y[ends]) if np.isfinite(x[ends]).all() else None
        for ends in sections.ends
    )
    return Features(values, QgsWkbTypes.Type.LineString, lines, symbols.loops())
