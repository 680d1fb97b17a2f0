"""Each way of fixing a point, and each way of failing to, on simulated surveys."""

import numpy as np
import pytest
from simulated_surveys import both_ways, free_stations, grid, survey, with_coordinates, with_error

from plumbline.core.errors import CancelledError, SingularError
from plumbline.core.network.start import locate
from plumbline.core.units import FOOT, Units

FOUR = np.array([(0, 0), (200, 10), (90, 170), (110, 60)], float)
KITE = np.array([(0, 0), (200, 10), (40, 120), (170, 140)], float)
ZIGZAG = np.array([(100 * k, 40 * (k % 2) + k * k) for k in range(7)], float)
LEGS = [(k, k + 1) for k in range(6)]
TURNS = [(k, k - 1, k + 1) for k in range(1, 6)]
TRIANGLES = ((0, 1), (1, 0), (1, 1))
BRACED = (*TRIANGLES, (1, -1))

FIGURES = {
    "polar": (FOUR, [0, 1, 2], {"directions": [(0, 1), (0, 2), (0, 3)], "distances": [(3, 0)]}),
    "intersection": (FOUR, [0, 1, 2], {"angles": [(0, 2, 3), (1, 3, 2)]}),
    "side intersection": (FOUR, [0, 1, 2], {"angles": [(0, 2, 3), (3, 0, 1)]}),
    "azimuths": (FOUR, [0, 1, 2], {"azimuths": [(0, 3), (3, 1)]}),
    "resection": (FOUR, [0, 1, 2], {"directions": [(3, 0), (3, 1), (3, 2)]}),
    "resection by angles": (FOUR, [0, 1, 2], {"angles": [(3, 0, 1), (3, 2, 1)]}),
    "resection in line": (
        [(0, 0), (200, 0), (90, 170), (80, 0)],
        [0, 1, 2],
        {"directions": [(3, 0), (3, 1), (3, 2)]},
    ),
    "free station": (FOUR, [0, 1, 2], {"angles": [(3, 0, 1)], "distances": [(3, 0), (3, 1)]}),
    "trilateration": (FOUR, [0, 1, 2], {"distances": [(3, 0), (3, 1), (3, 2)]}),
    "two distances and a direction": (
        FOUR,
        [0, 1, 2],
        {"distances": [(3, 0), (3, 1)], "angles": [(2, 0, 3)]},
    ),
    "Hansen": (KITE, [0, 1], {"directions": [(2, 0), (2, 1), (2, 3), (3, 0), (3, 1), (3, 2)]}),
    "traverse without backsights": (ZIGZAG, [0, 6], {"distances": LEGS, "angles": TURNS}),
    "traverse with one azimuth": (
        ZIGZAG,
        [0],
        {"distances": LEGS, "angles": TURNS, "azimuths": [(4, 3)]},
    ),
    "traverse closed by a direction": (
        ZIGZAG,
        [0, 6],
        {"distances": LEGS[:-1], "angles": TURNS},
    ),
    "side told by a later point": (
        [*KITE, (100, 300)],
        [0, 1, 4],
        {"distances": [(2, 0), (2, 1), (3, 1), (3, 4), (2, 3)]},
    ),
}


def worst(found, truth):
    return np.hypot(*(found - truth).T).max()


@pytest.mark.parametrize("figure", FIGURES)
@pytest.mark.parametrize("turn", [1, 1j, -1, np.exp(2.2j)])
def test_error_free_figures_are_solved_exactly_anywhere(figure, turn):
    truth, fixed, measured = FIGURES[figure]
    places = np.asarray(truth, float) @ (1, 1j) * turn + (32_500_000 + 5_900_000j)
    truth = np.column_stack([places.real, places.imag])
    assert worst(locate(survey(truth, fixed, **measured, seed=None)), truth) < 1e-5


def refusal(network, **options):
    with pytest.raises(SingularError) as caught:
        locate(network, **options)
    return str(caught.value), caught.value.ids


def two_distances():
    return survey([(0, 0), (80, 0), (40, 30)], [0, 1], distances=[(0, 2), (1, 2)], seed=None)


def test_two_distances_name_both_solutions():
    message, ids = refusal(two_distances())
    assert ids == ("P2",)
    assert "(40.000, -30.000) and (40.000, 30.000)" in message
    assert "(131.234, 98.425)" in refusal(two_distances(), units=Units(FOOT, "ft"))[0]


@pytest.mark.parametrize("side", [1, -1])
def test_a_rough_approximation_picks_the_side(side):
    network = with_coordinates(two_distances(), [(10, 5 * side)] * 3)
    assert locate(network, trust_given=False)[2] == pytest.approx((40, 30 * side))
    assert locate(network)[2] == pytest.approx((10, 5 * side))


def test_circles_that_miss_name_the_gap():
    network = with_error(two_distances(), 0, -21.5)
    assert "P2 from P0 and P1 do not meet: the gap is 1.500 m" in refusal(network)[0]
    hinted = with_coordinates(network, [(40, 30)] * 3)
    assert "the gap is 1.500 m" in refusal(hinted, trust_given=False)[0]


@pytest.mark.parametrize("seed", [None, *range(20)])
def test_a_resection_on_the_danger_circle_is_indeterminate(seed):
    turns = np.array([0.3, 1.4, 2.9, 4.6])
    truth = 150 * np.column_stack([np.cos(turns), np.sin(turns)])
    message, ids = refusal(survey(truth, [0, 1, 2], directions=[(3, 0), (3, 1), (3, 2)], seed=seed))
    assert ids == ("P3",)
    assert "indeterminate" in message
    assert "danger circle" in message


@pytest.mark.parametrize(
    ("measured", "words"),
    [
        ({"directions": [(0, 1), (0, 2), (0, 3)]}, "P3 is reached by one direction only, from P0"),
        ({"distances": [(0, 3)]}, "P3 is held by one distance only, from P0"),
        ({"angles": [(3, 0, 1)]}, "P3"),
    ],
)
def test_too_few_observations_name_the_point(measured, words):
    message, ids = refusal(survey(FOUR, [0, 1, 2], **measured))
    assert ids == ("P3",)
    assert words in message


def test_a_part_that_hangs_on_one_point_is_named():
    network = survey(ZIGZAG, [0, 1], distances=LEGS, angles=TURNS[:2] + TURNS[3:])
    message, ids = refusal(network)
    assert ids == ("P4", "P5", "P6")
    assert "hang on P3" in message


def test_an_island_is_named():
    network = survey(ZIGZAG, [0, 1], distances=LEGS[:3] + LEGS[4:], angles=[*TURNS[:2], TURNS[4]])
    assert refusal(network)[1] == ("P4", "P5", "P6")


def test_no_coordinates_give_a_local_system_that_keeps_the_azimuths():
    found = locate(survey(ZIGZAG, distances=LEGS, angles=TURNS, azimuths=[(3, 4)], seed=None))
    assert worst(found - found[0], ZIGZAG) < 1e-6


def area(kind, side, seed=0):
    corners = [0, side - 1, side * side - side, side * side - 1]
    if kind == "free stations":
        truth, lines = free_stations(side, seed)
        return truth, survey(truth, corners, distances=lines, directions=lines, seed=seed)
    steps = {"grid": TRIANGLES[:2], "triangulation": TRIANGLES, "trilateration": BRACED}[kind]
    truth, lines = grid(side, steps, seed)
    distances = () if kind == "triangulation" else lines
    directions = () if kind == "trilateration" else both_ways(lines)
    return truth, survey(truth, corners, distances=distances, directions=directions, seed=seed)


KINDS = ["grid", "triangulation", "trilateration", "free stations"]


@pytest.mark.parametrize("kind", KINDS)
def test_errors_do_not_build_up_across_an_area(kind):
    truth, network = area(kind, 40)
    assert worst(locate(network), truth) < 0.3


def test_a_mesh_of_triangles_of_distances_is_unfolded():
    truth, lines = grid(7, TRIANGLES)
    assert worst(locate(survey(truth, [0, 10, 40, 48, 6, 42], distances=lines)), truth) < 0.3


@pytest.mark.parametrize("kind", KINDS)
def test_one_blunder_does_not_derail_it(kind):
    random = np.random.default_rng(5)
    for seed in range(15):
        truth, network = area(kind, 5, seed)
        row = random.integers(len(network.observations))
        error = random.uniform(0.2, 6) if network.observations.angular[row] else 10
        found = locate(with_error(network, row, error))
        assert (np.hypot(*(found - truth).T) > 1).sum() <= 1


def test_a_blunder_in_the_only_backsight_is_outvoted_by_far_control():
    truth, lines = grid(6)
    network = survey(truth, [0, 1, 30, 35], distances=lines, directions=both_ways(lines))
    for row in np.flatnonzero(network.observations.stations < 2):
        assert worst(locate(with_error(network, row, 1.5)), truth) < 2


def test_approximations_50_m_off_are_ignored_on_request():
    truth, network = area("grid", 6)
    rough = truth + np.random.default_rng(1).uniform(-50, 50, truth.shape)
    assert worst(locate(with_coordinates(network, rough), trust_given=False), truth) < 0.05


def test_a_long_traverse_closes_on_its_control():
    count = 2000
    truth = np.column_stack([50.0 * np.arange(count), 300 * np.sin(np.arange(count) / 20)])
    legs = np.column_stack([np.arange(count - 1), np.arange(1, count)])
    ends = [0, 1, count - 2, count - 1]
    found = locate(survey(truth, ends, distances=legs, directions=both_ways(legs)))
    assert worst(np.diff(found, axis=0), np.diff(truth, axis=0)) < 0.5


def test_it_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0.1:
            raise CancelledError

    with pytest.raises(CancelledError):
        locate(area("grid", 12)[1], cancel)
