"""Approximate coordinates on a grid that hangs on its four corners: time and drift."""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from measure import peak_megabytes, report, seconds

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
from simulated_surveys import both_ways, grid, survey

from plumbline.core.network.start import locate


def time_a_point(side: int) -> float:
    truth, lines = grid(side)
    corners = [0, side - 1, side * side - side, side * side - 1]
    network = survey(truth, corners, distances=lines, directions=both_ways(lines))
    found = []
    time = seconds(lambda: found.append(locate(network)), 1)
    drift = np.hypot(*(found[0] - truth).T).max()
    detail = f"in {time:.1f} s, {peak_megabytes():.0f} MB"
    report(f"{len(truth)} points: largest error, m, on 100 m sights", drift, 1, detail)
    return time / len(truth)


if __name__ == "__main__":
    small = time_a_point(100)
    report("time a point, 100,000 over 10,000", time_a_point(316) / small, 2)
