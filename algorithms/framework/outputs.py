"""Outputs, declared once. Parameters, sinks, help and the reference follow from them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Union

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...core.i18n import mark, tr
from ..layers.fields import Column

if TYPE_CHECKING:
    from ...core.estimation.statistics import Summary

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLE = QgsProcessing.SourceType.TypeVector


@dataclass(frozen=True)
class LayerOutput:
    """An optional layer. ``usual`` ticks it in the dialog."""

    name: str
    title: str
    help: str
    geometry: Any
    columns: tuple[Column, ...] = ()
    usual: bool = True

    def without(self, *unwanted: Column) -> LayerOutput:
        """Return the output less some of its columns."""
        return replace(self, columns=tuple(one for one in self.columns if one not in unwanted))

    def declare(self, algorithm: Any) -> None:
        """Add this output to ``algorithm``."""
        parameter = QgsProcessingParameterFeatureSink(
            self.name, tr(self.title), self.geometry, optional=True, createByDefault=self.usual
        )
        fields = "; ".join(f"{column.name}: {tr(column.alias)}" for column in self.columns)
        parameter.setHelp(f"{tr(self.help)} {fields}".strip())
        algorithm.addParameter(parameter)


@dataclass(frozen=True)
class FileOutput:
    """An optional file. ``file_filter`` is such as ``HTML (*.html)``."""

    name: str
    title: str
    help: str
    file_filter: str
    usual: bool = True

    def declare(self, algorithm: Any) -> None:
        """Add this output to ``algorithm``."""
        parameter = QgsProcessingParameterFileDestination(
            self.name, tr(self.title), self.file_filter, optional=True, createByDefault=self.usual
        )
        parameter.setHelp(tr(self.help))
        algorithm.addParameter(parameter)


@dataclass(frozen=True)
class ValueOutput:
    """A number, flag or text for the modeler and for scripts."""

    name: str
    title: str
    type: type = float

    def declare(self, algorithm: Any) -> None:
        """Add this output to ``algorithm``."""
        classes = {bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}
        output = classes.get(self.type, QgsProcessingOutputNumber)
        algorithm.addOutput(output(self.name, tr(self.title)))


Output = Union[LayerOutput, FileOutput, ValueOutput]

REPORT = FileOutput(
    "REPORT",
    mark("Report"),
    mark("One self-contained HTML file, ready to print and sign."),
    "HTML (*.html)",
)

VERDICT = ValueOutput("VERDICT", mark("Verdict: accepted, unchecked or rejected"), str)
SUMMARY = (
    VERDICT,
    ValueOutput("SIGMA0", mark("sigma0 (precision found / stated)")),
    ValueOutput("DOF", mark("Degrees of freedom"), int),
    ValueOutput("TEST_PASSED", mark("Global test passed"), bool),
    ValueOutput("FLAGGED", mark("Flagged"), int),
)


def summary_values(summary: Summary) -> dict[str, Any]:
    """Return the values of the `SUMMARY` outputs."""
    return {
        "SIGMA0": summary.sigma0 if summary.dof > 0 else None,
        "DOF": int(summary.dof),
        "TEST_PASSED": summary.passed,
        "FLAGGED": int(summary.flagged),
    }
