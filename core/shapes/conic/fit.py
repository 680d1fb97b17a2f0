"""Identify or force a conic, and adjust it."""

from __future__ import annotations

from dataclasses import replace
from enum import IntEnum
from functools import partial

import numpy as np

from ...arrays import Floats, Ints
from ...estimation.batch import Ending, Sample, ShapeModel, adjust
from ...estimation.settings import DEFAULTS, Settings
from ...i18n import tr
from ...progress import Progress, silent
from ..fitting import Context, Solved, fit_groups
from ..heights import foreshortened
from ..points import MeasuredPoints
from ..result import ShapeFit
from .algebraic import paper_invariants
from .elements import Conics, describe
from .identification import CANDIDATES, CIRCLE, LINE, MODELS, PARABOLA, TWO_LINES, identify
from .models import ConicModel, ParabolaModel, SlenderModel


class ConicKind(IntEnum):
    """The shape to fit."""

    IDENTIFY = 0
    ELLIPSE = 1
    HYPERBOLA = 2
    PARABOLA = 3


_FORCED: dict[ConicKind, tuple[ShapeModel, ShapeModel | None]] = {
    ConicKind.ELLIPSE: (ConicModel(1), SlenderModel(1)),
    ConicKind.HYPERBOLA: (ConicModel(-1), SlenderModel(-1)),
    ConicKind.PARABOLA: (ParabolaModel(), None),
}
#: A centre or a vertex this many times the points' spread away is at infinity but for rounding.
_FARTHEST = 1e7
#: A conic that folds onto a straight band of noise seldom fits this many times closer than a line.
_BAND = 5.0

_Answers = list[tuple[Ints, Solved[Conics]]]


def fit_conic(
    points: MeasuredPoints,
    kind: ConicKind = ConicKind.IDENTIFY,
    settings: Settings = DEFAULTS,
    progress: Progress = silent,
) -> ShapeFit[Conics]:
    """Fit a conic to each group: of ``kind``, or the simplest that the points allow.

    >>> t = np.arange(12)
    >>> fit_conic(MeasuredPoints(5 * np.sin(t), 3 * np.cos(t))).shapes.kind[0]
    'ellipse'
    """
    solver = _identified if kind == ConicKind.IDENTIFY else partial(_forced, kind)
    fit = fit_groups(points, solver, 5, settings, progress)
    return replace(fit, warnings=(*fit.warnings, *foreshortened(fit)))


def _forced(kind: ConicKind, sample: Sample, origin: Floats, context: Context) -> _Answers:
    """Where ever longer ellipses or hyperbolas fit ever better, a slender one stands in."""
    model, slender = _FORCED[kind]
    solved = _checked(_adjusted(model, sample, origin, context), origin)
    answers = [(np.arange(len(origin)), solved)]
    groups = np.flatnonzero(solved.failure != "")
    if slender and groups.size:
        solved = _adjusted(slender, sample.take(groups), origin[groups], context)
        note = tr(
            "The points do not bound this kind of conic: the longer it is, the better it fits. Its "
            "axes are held at 100 to 1, so use only the offsets. Measure more of the curve, or let "
            "`kind` identify it."
        )
        answers.append((groups, replace(_checked(solved, origin[groups]), note=note)))
    return answers


def _checked(solved: Solved[Conics], origin: Floats) -> Solved[Conics]:
    """Fail the conics that do not settle short of infinity, and doubt those on a straight band."""
    found, shapes = solved.adjustment, solved.shapes
    reach = np.hypot(shapes.east - origin[:, 0], shapes.north - origin[:, 1])
    unsettled = np.isin(found.ending, [Ending.DIVERGED, Ending.SINGULAR])
    unsettled |= reach > _FARTHEST * found.sample.size()
    wrong = tr(
        "No such conic fits best: the points belong to another kind. Let `kind` identify it."
    )
    _, size, (east, north) = found.sample.centred()
    width = size * np.sqrt(np.abs(1 - np.abs(found.sample.mean((east + 1j * north) ** 2))) / 2)
    scatter = np.sqrt(found.sample.mean(found.offset**2))
    straight = width < np.minimum(_BAND * scatter, size / 50)
    doubt = tr("The points hardly leave a straight line, so the elements mean little. Use fitline.")
    return replace(
        solved, failure=np.where(unsettled, wrong, ""), note=np.where(straight, doubt, "")
    )


def _identified(sample: Sample, origin: Floats, context: Context) -> _Answers:
    comparison, states = identify(sample, context)
    answers = []
    for winner in np.unique(comparison.winner).tolist():
        groups = np.flatnonzero(comparison.winner == winner)
        part, hint = sample.take(groups), states[winner][groups]
        solved = _adjusted(MODELS[winner], part, origin[groups], context, hint)
        shapes = replace(
            solved.shapes,
            candidate_sigma0=comparison.sigma0[groups],
            candidate_chance=comparison.chance[groups],
        )
        notes = [_doubt(winner, comparison.allowed[g], comparison.straight[g]) for g in groups]
        answers.append((groups, replace(solved, shapes=shapes, note=np.array(notes, object))))
    return answers


def _doubt(winner: int, allowed: np.ndarray, straight: bool) -> str:
    """Say what else the points allow, beyond shapes that merely contain the winner."""
    if winner == LINE:
        return ""
    rivals = [index for index in (PARABOLA, TWO_LINES) if allowed[index] and index != winner]
    names = [tr(CANDIDATES[index]) for index in rivals]
    if straight and winner == CIRCLE:
        names = [tr("parabola")]
    if allowed[PARABOLA] or straight:
        names += [tr("ellipse"), tr("hyperbola")]
    if not names:
        return ""
    return tr(
        "The arc is too short to decide. This is the simplest shape that fits, but the points also "
        "allow: {shapes}. Measure more of the curve, or set `kind`.",
        shapes=", ".join(names),
    )


def _adjusted(
    model: ShapeModel, sample: Sample, origin: Floats, context: Context, hint: Floats | None = None
) -> Solved[Conics]:
    found = adjust(model, sample, *context, hint)
    solved = describe(model, found, origin)
    invariants = paper_invariants(found.sample, origin) * (model is not MODELS[LINE])
    value, east, north, _ = model.condition(found.state, -origin[:, :1], -origin[:, 1:])
    scatter = np.sqrt(found.sample.mean(found.offset**2))
    invariants[np.abs(value / np.hypot(east, north))[:, 0] < 3 * scatter + 1e-6] = np.nan
    untried = np.full((len(origin), len(CANDIDATES)), np.nan)
    shapes = replace(
        solved.shapes, invariants=invariants, candidate_sigma0=untried, candidate_chance=untried
    )
    return replace(solved, shapes=shapes)
