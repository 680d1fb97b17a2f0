"""Coordinate transformations: in the plane, with or without heights, and in space."""

from .fit import fit_transformation
from .models import Heights, TransformationModel
from .points import PointList
from .result import TransformationFit
from .systems import System, proj_pipeline
from .transformation import Transformation

__all__ = [
    "Heights",
    "PointList",
    "System",
    "Transformation",
    "TransformationFit",
    "TransformationModel",
    "fit_transformation",
    "proj_pipeline",
]
