"""The course that every network adjustment takes: read, adjust, write."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...core.network.adjustment import adjust_network
from ...core.network.analysis.derived import check_covariance_size, confidence_ellipses
from ...core.network.analysis.traverses import Traverses
from ...core.network.result import NetworkResult
from ...core.network.space import Space
from ...core.report import network as sections
from ...core.report.closures import add_traverses
from ...core.report.document import Report
from ...core.report.final_list import add_courses, add_final_list
from ...core.report.left_out import add_left_out
from ...core.units import Units, number_text
from ..framework import columns
from ..framework.job import Job
from ..framework.outputs import LayerOutput
from . import closures, declarations, features, reweighting
from .account import count_out
from .grid import read_grid
from .inputs import NetworkInput, read_input
from .pairs import JudgedPairs, Pairs


@dataclass(frozen=True)
class NetworkRun:
    """An adjusted network with its ``pairs`` of points, and its closures where they are shown."""

    job: Job
    given: NetworkInput
    result: NetworkResult
    pairs: JudgedPairs
    traverses: Traverses | None

    @classmethod
    def adjust(cls, job: Job, space: Space) -> NetworkRun:
        """Read and adjust the job's network."""
        given = read_input(job, space)
        network, frame = given.network, given.frame
        pairs = Pairs.read(job, given)
        grid = None if space.has_height else read_grid(job, frame, network)
        with closures.even_on_failure(job, given, space, grid):
            result = reweighting.adjusted(
                job,
                network,
                lambda network, progress: adjust_network(
                    network, space, job.settings(), progress, grid=grid, units=frame.units
                ),
            )
        job.warn(*result.findings)
        count_out(job, given, result)
        _inform(job, result, frame.units)
        judged = pairs.judge(result)
        if job.wants(declarations.COVARIANCE):
            check_covariance_size(result.system.equations.coordinate_count)
        return cls(job, given, result, judged, closures.close(job, given, space, grid, result))

    def write(self, points: LayerOutput) -> None:
        """Write the ``points`` and the other outputs that all adjustments have."""
        job, given, result, frame = self.job, self.given, self.result, self.given.frame
        planar = result.space.has_plan
        coded = bool(given.observations and given.observations.table.find("code") is not None)
        if coded and columns.CODE not in points.columns:
            points = replace(points, columns=(*points.columns[:-1], columns.CODE, columns.VERDICT))
        job.write(points, frame, lambda: features.point_features(given, result, coded))
        job.write(declarations.RESIDUALS, frame, lambda: features.residual_features(given, result))
        if planar:
            job.write(
                declarations.ELLIPSES,
                frame,
                lambda: features.ellipse_features(
                    frame, result, confidence_ellipses(result), job.number("ELLIPSE_SCALE")
                ),
            )
        self.pairs.write()
        job.write(reweighting.GROUPS, frame, lambda: reweighting.group_features(result))
        job.write_file(
            declarations.COVARIANCE,
            lambda: features.covariance_text(result, frame.units, job.progress(0.9, 1)),
        )

    def report(self, title: str, own: Callable[[Report], None] = lambda report: None) -> Report:
        """Return the report, with the algorithm's ``own`` section after the suspects."""
        result, units = self.result, self.given.frame.units
        report = sections.open_report(title, result, units)
        add_left_out(report, self.given.network, result, units)
        self.pairs.add_statement(report)
        if self.traverses:
            add_traverses(report, self.traverses, units)
        own(report)
        sections.add_adjustment(
            report, result, units, np.nan_to_num(self.job.number("ELLIPSE_SCALE"))
        )
        self.pairs.add_values(report)
        frame = self.given.frame
        if frame.local and not frame.geographic:
            report.note(frame.plane_note())
        angles = (
            np.column_stack(frame.from_plane(*result.positions.T)) if frame.geographic else None
        )
        add_final_list(report, result, units, self.given.codes, angles)
        add_courses(report, result, units)
        return report


def _inform(job: Job, result: NetworkResult, units: Units) -> None:
    """Put the datum and each type's sigma0 in the log, since there may be no report."""
    for title, text in sections.datum_facts(result, units):
        job.inform(f"{title}: {text}")
    for group in result.groups:
        job.inform(f"sigma0, {group.name}: {number_text(group.sigma0, 3)}")
