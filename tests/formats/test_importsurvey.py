"""The import through Processing, and on into the adjustments."""

import json

import numpy as np
import pytest
from checkout import ROOT
from helpers import TEMPORARY, column, open_layer, reference, rows
from pytest import approx
from qgis.core import QgsProcessingException
from survey_files import JOBS, LEVEL_GSI, gama

from plumbline.core.units import US_SURVEY_FOOT

LAYERS = {"POINTS": TEMPORARY, "OBSERVATIONS": TEMPORARY}


@pytest.fixture
def imported(run, tmp_path):
    def imported(source, **parameters):
        if isinstance(source, str):
            (tmp_path / "job.txt").write_text(source, encoding="utf-8")
            source = tmp_path / "job.txt"
        return run("importsurvey", INPUT=source, **{**LAYERS, **parameters})

    return imported


def layers(result):
    return {name: result[name] for name in LAYERS}


def by_id(output):
    return {row["id"]: row for row in rows(output)}


def test_the_layers_are_in_degrees_and_the_unit_of_the_crs(imported):
    result = imported(JOBS["gsi8"], CRS="EPSG:2277")
    assert open_layer(result["POINTS"]).crs().authid() == "EPSG:2277"
    points = by_id(result["POINTS"])
    assert points["A"]["geometry"].asPoint().x() == approx(1000 / US_SURVEY_FOOT, abs=1e-8)
    assert (points["A"]["role"], points["A"]["height"]) == ("fixed", approx(100 / US_SURVEY_FOOT))
    assert points["C"]["geometry"].isNull()
    direction, distance, dh = rows(result["OBSERVATIONS"])[3:]
    assert [direction[name] for name in ("type", "from", "to", "value", "line", "readings")] == [
        *("direction", "A", "C", 90, 4, 2)
    ]
    assert distance["value"] == approx(49.3844 / US_SURVEY_FOOT, abs=3e-4)
    assert dh["length_km"] == approx(0.0493844)
    assert result["SKIPPED"] == 0


def test_settings_reach_the_reader(imported):
    book = "to;hz;zenith;slope\nB;350;100;1000\n"
    result = imported(book, FORMAT=7, STATION="007", ANGLE_UNIT=2, REFRACTION=1, SIGMA_HEIGHT=0)
    assert {row["from"] for row in rows(result["OBSERVATIONS"])} == {"007"}
    assert column(result["OBSERVATIONS"], "value") == approx([315, 1000, 0])
    assert column(result["OBSERVATIONS"], "sigma")[2] == approx(np.hypot(0.02424, 0.00785), 1e-3)


def test_skipped_lines_are_in_the_log_the_table_and_the_report_as_text(imported, tmp_path):
    text = JOBS["rw5"] + "XX,<b>=1+1\n"
    result = imported(text, SKIPPED_LINES=TEMPORARY, REPORT=tmp_path / "report.html")
    assert result["SKIPPED"] == 1
    assert "Line 11 is skipped" in result["log"]
    assert [(row["line"], row["text"]) for row in rows(result["SKIPPED_LINES"])] == [
        (11, "XX,<b>=1+1")
    ]
    assert "XX,&lt;b&gt;=1+1" in result["html"]


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [({"FORMAT": 2}, "Line 1.*looks like Carlson RW5"), ({"CRS": "EPSG:4326"}, "projected CRS")],
)
def test_a_refusal_writes_nothing(imported, tmp_path, parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        imported(JOBS["rw5"], POINTS=tmp_path / "points.gpkg", **parameters)
    assert not (tmp_path / "points.gpkg").exists()


@pytest.mark.parametrize("suffixes", [("gpkg", "gpkg"), ("shp", "csv")])
@pytest.mark.parametrize("name", ["gsi16", "sdr", "m5", "rw5", "starnet"])
def test_saved_layers_go_into_both_adjustments(imported, run, tmp_path, name, suffixes):
    files = {output: tmp_path / f"{output}.{suffix}" for output, suffix in zip(LAYERS, suffixes)}
    given = layers(imported(JOBS[name], **files))
    placed = by_id(run("adjustnetwork", **given, OUTPUT=TEMPORARY)["OUTPUT"])["C"]
    assert (placed["east"], placed["north"]) == approx((1049.3844, 2000), abs=1e-4)
    levelled = by_id(run("adjustlevelling", **given, OUTPUT=TEMPORARY)["OUTPUT"])["C"]
    assert levelled["height"] == approx(108.0219, abs=1e-4)


def test_a_level_file_goes_into_the_levelling(imported, run):
    result = run("adjustlevelling", **layers(imported(LEVEL_GSI)), OUTPUT=TEMPORARY)
    assert by_id(result["OUTPUT"])["BM2"]["height"] == approx(99.9001)


def test_a_point_fixed_in_plan_and_another_in_height(imported, run):
    body = """<point id="A" x="0" y="0" z="7" fix="xy" adj="z"/>
    <point id="B" x="9" y="1" z="5" fix="z" adj="xy"/>
    <obs from="A"><distance to="B" val="10"/><azimuth to="B" val="0"/></obs>
    <height-differences><dh from="A" to="B" val="1" stdev="1"/></height-differences>"""
    given = layers(imported(gama(body)))
    assert column(run("adjustnetwork", **given, OUTPUT=TEMPORARY)["OUTPUT"], "north") == approx(
        [0, 10]
    )
    assert column(run("adjustlevelling", **given, OUTPUT=TEMPORARY)["OUTPUT"], "height") == approx(
        [4, 5]
    )


def test_the_real_control_network_fits_to_millimetres(imported, run):
    given = layers(imported(reference("field/network.gsi")))
    plan = run("adjustnetwork", **given, SIGMA_CENTRING=0.0005, OUTPUT=TEMPORARY)
    assert plan["DOF"] == 200 - 3 * 22 + 3
    assert plan["SIGMA0"] < 1.5
    assert column(plan["OUTPUT"], "semi_major").max() < 0.005


def test_the_real_traverse_lands_on_the_collectors_coordinates(imported, run):
    given = layers(imported(reference("field/traverse.rw5")))
    adjusted = by_id(run("adjustnetwork", **given, OUTPUT=TEMPORARY)["OUTPUT"])
    # Point 1087 is the closing shot on point 103, after 4 km.
    closing = adjusted["1087"]["east"], adjusted["1087"]["north"]
    assert closing == approx((19999.95461, 50000.00606), abs=0.1)


def test_the_real_polar_survey_keeps_the_instruments_orientation(imported, run):
    given = layers(imported(reference("field/trimble-m3.m5")))
    point = by_id(run("adjustnetwork", **given, OUTPUT=TEMPORARY)["OUTPUT"])["26"]
    assert (point["east"], point["north"]) == approx((-13.415, -0.455), abs=0.001)


def test_the_sample_job_gives_its_parcels(imported, run):
    given = layers(imported(ROOT / "examples" / "survey_job.gsi", CRS="EPSG:32635"))
    parcels = ROOT / "examples" / "survey_parcels.geojson"
    result = run("adjustareas", **given, GRID_SCALE=1, POLYGONS=parcels, OUTPUT=TEMPORARY)
    assert result["TEST_PASSED"]
    for row, parcel in zip(rows(result["OUTPUT"]), json.loads(parcels.read_text())["features"]):
        east, north = (np.array(parcel["geometry"]["coordinates"][0]) - (4e5, 47e5)).T
        assert row["area"] == approx((east[:-1] @ north[1:] - east[1:] @ north[:-1]) / 2, abs=1)
