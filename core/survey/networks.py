"""A survey's observations as a network that is ready to adjust."""

from __future__ import annotations

from dataclasses import replace

from ..findings import Finding
from ..geodesy.earth import Earth
from ..network.model import Network
from ..network.observations.record import ON_TRIPODS, Instrument
from ..network.reading.network import Rows, network_from
from ..network.space import AXIS_NAMES, SPATIAL
from .records import BASELINE_COLUMNS, Survey
from .sightings import IN_SPACE


def make_network(
    survey: Survey, control: Rows | None = None, instrument: Instrument | None = None
) -> Network:
    """Return the network of a reduced survey. Its observations' rows are the survey's, from 1.

    ``control`` is a table of points, as `network_from` takes it, to use in place of the file's.
    A network in space is on the sphere of a site, unless its files are of a flat Earth.
    """
    observations = [
        {
            "type": one.kind.name,
            "from": one.station,
            "to": one.target,
            "back": one.backsight,
            "value (m, rad)": one.value,
            "sigma (m, rad)": one.sigma,
            "set": one.set,
            "length (m)": one.length,
            "use": one.used,
            "hi": one.instrument_height,
            "ht": one.target_height,
            "ground": one.on_ground or None,
            "file": one.file,
            "line": one.line,
        }
        for one in survey.observations
    ]
    baselines = [
        {
            "from": one.station,
            "to": one.target,
            **dict(zip(BASELINE_COLUMNS, (*one.vector, *one.covariance))),
            "use": one.used,
            "file": one.file,
            "line": one.line,
        }
        for one in survey.baselines
    ]
    in_space = baselines or any(one.kind in IN_SPACE for one in survey.observations)
    names = ("id", *AXIS_NAMES, *(f"sd_{axis}" for axis in AXIS_NAMES))
    points = [
        {
            **{name: getattr(p, name) for name in names},
            "role": p.role.name,
            "role_h": p.height_role.name,
            **survey.geoid_of(p.id),
        }
        for p in survey.points
    ]
    network = network_from(
        points if control is None else control,
        observations if observations or not baselines else None,
        instrument=instrument or ON_TRIPODS,
        baselines=baselines or None,
        axes=SPATIAL if in_space else None,
    )
    warnings = [*survey.warnings, *network.warnings]
    # Of the survey's own tables, a column that this adjustment has no use for is no loss.
    kept = (w for w in warnings if control is not None or Finding.of(w).code != "unread_columns")
    if in_space and not survey.flat:
        network = replace(network, earth=Earth())
    return replace(network, correlations=survey.correlations, warnings=tuple(kept))
