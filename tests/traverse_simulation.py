"""A traverse as a careful crew measures it: each tripod is centred and taped with a small error."""

import numpy as np
from network_layers import points

SECOND, RADIUS, REFRACTION = np.radians(1 / 3600), 6_371_000, 0.13


def clean_traverse(seed):
    """Return the control, the field book and the truth of six legs of 30 to 150 m on a site grid.

    The instrument is good to 3″, 5″ and 2 mm + 2 ppm, the centring to 1 mm and each height to 2 mm.
    """
    random = np.random.default_rng(seed)
    names = ["R", "A", "T1", "T2", "T3", "T4", "T5", "B", "S"]
    heading, legs = np.cumsum(random.uniform(-0.8, 0.8, 9)), random.uniform(30, 150, 9)
    steps = np.column_stack(
        [legs * np.sin(heading), legs * np.cos(heading), random.normal(0, 2, 9)]
    )
    truth = dict(zip(names, np.add([1000, 5000, 100], np.cumsum(steps, axis=0))))

    def set_up(name, height):
        return truth[name] + random.normal([0, 0, height], [0.001, 0.001, 0.002])

    book = []
    for before, station, after in zip(names, names[1:], names[2:]):
        instrument, zero = set_up(station, 1.55), random.uniform(0, 2 * np.pi)
        for target in (before, after):
            east, north, up = set_up(target, 1.6) - instrument
            flat = np.hypot(east, north)
            slope = np.hypot(flat, up)
            direction = random.normal(np.arctan2(east, north) - zero, 3 * SECOND)
            zenith = np.arctan2(flat, up) + (1 - REFRACTION) * flat / (2 * RADIUS)
            book.append(
                {
                    **{"from": station, "to": target, "hi": 1.55, "ht": 1.6},
                    "direction": np.degrees(direction) % 360,
                    "zenith": np.degrees(random.normal(zenith, 5 * SECOND)),
                    "slope": random.normal(slope, 0.002 + 2e-6 * slope),
                }
            )
    known = {name: truth[name][:2] for name in "RABS"}
    return points(known, crs="", height=[truth[name][2] for name in known]), book, truth
