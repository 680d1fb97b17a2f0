"""The engine for many small problems at once: a few unknowns, and a few conditions a point.

Each point must lie on its group's shape, ``f(state, *coordinates) = 0``, and all its d coordinates
carry error. A curve in the plane or a surface in space puts one condition on a point, and a curve
in space two; a transformation is a shape in the coordinates of both systems. A condition touches
one point only, so every step is an array operation over (group, point).
"""

from .adjustment import Adjustment, adjust
from .iteration import Ending
from .model import Condition, Equation, ShapeModel, linear_residuals
from .sample import Cloud, Sample

__all__ = [
    "Adjustment",
    "Cloud",
    "Condition",
    "Ending",
    "Equation",
    "Sample",
    "ShapeModel",
    "adjust",
    "linear_residuals",
]
