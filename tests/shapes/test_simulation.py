"""The stated precision, false alarms and power, against seeded simulation."""

import numpy as np
import pytest
from curves import arc, noisy, placed
from pytest import approx

from plumbline.core.estimation.settings import ScaleBy, Settings
from plumbline.core.estimation.statistics import region_factor
from plumbline.core.shapes import MeasuredPoints, fit_circle, fit_line

RUNS = 4000


def repeated(points, seed):
    group = np.repeat(np.arange(RUNS), points.shape[1])
    return MeasuredPoints(*noisy(np.tile(points, RUNS), 0.01, seed), group=group)


@pytest.mark.parametrize("scale_by", [ScaleBy.FOUND, ScaleBy.STATED])
def test_intervals_hold_the_truth_95_times_in_100(scale_by):
    settings = Settings(scale_by=scale_by)
    circle = fit_circle(repeated(arc(80, 20, 110, 8), 1), settings=settings)
    line = fit_line(repeated(placed(np.arange(7) * 9.0, 0, 60), 2), settings=settings)
    across = np.hypot(circle.points.east, circle.points.north) - 80
    for error, sd, dof in [
        (circle.shapes.east, circle.shapes.sd_east, 5),
        (circle.shapes.north, circle.shapes.sd_north, 5),
        (circle.shapes.radius - 80, circle.shapes.sd_radius, 5),
        (across, circle.points.sd_offset, 5),
        (line.shapes.azimuth - np.radians(60), line.shapes.sd_azimuth, 5),
    ]:
        assert np.mean(np.abs(error) < sd * region_factor(dof, settings)) == approx(0.95, abs=0.012)


@pytest.mark.parametrize(("count", "runs"), [(10, 300), (10_000, 100)])
def test_clean_data_are_rarely_flagged(count, runs):
    fits = [
        fit_circle(MeasuredPoints(*noisy(arc(50, 0, 200, count), 0.01, s))) for s in range(runs)
    ]
    chance = 0.05 + 2 * np.sqrt(0.05 * 0.95 / runs)
    assert np.mean([fit.summary.flagged > 0 for fit in fits]) <= chance
    assert np.mean([not fit.summary.passed for fit in fits]) <= chance


def test_a_blunder_of_the_detectable_size_is_flagged_four_times_in_five():
    along, right = np.arange(12) * 5.0, np.zeros(12)
    right[3] = fit_line(repeated(placed(along, right), 3)).points.mdb[3]
    flagged = fit_line(repeated(placed(along, right), 4)).points.flagged[3::12]
    assert flagged.mean() == approx(0.8, abs=0.025)
