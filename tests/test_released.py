"""Whatever a release's manual showed still works: algorithms, names in ``core``, and models."""

import json

import pytest
from checkout import ROOT
from helpers import TEMPORARY, Log, rows
from qgis.core import QgsProcessingModelAlgorithm
from released_interface import describe_algorithm, describe_name

RELEASES = sorted(path for path in (ROOT / "tests" / "released").iterdir() if path.is_dir())
UPGRADING = (ROOT / "docs" / "upgrading.md").read_text(encoding="utf-8")
NEW_DEFAULTS = UPGRADING.partition("## New defaults")[2].partition("\n## ")[0]


def entries(file):
    return [
        pytest.param(release, key, entry, id=f"{release.name}-{key}")
        for release in RELEASES
        for key, entry in json.loads((release / file).read_text(encoding="utf-8")).items()
    ]


@pytest.mark.parametrize(("release", "name", "then"), entries("algorithms.json"))
def test_an_algorithm_keeps_its_parameters_outputs_and_fields(provider, release, name, then):
    now = describe_algorithm(provider.algorithm(name))
    for key, old in then["parameters"].items():
        new = now["parameters"].pop(key)
        assert new["optional"] or not old["optional"], key
        appended = {"options": new["options"][: len(old["options"])], "optional": old["optional"]}
        if (new["default"], new["metres"]) != (old["default"], old["metres"]):
            assert f"`{key}`" in NEW_DEFAULTS, f"{key} has a new default, and no upgrade step"
            appended |= {"default": old["default"], "metres": old["metres"]}
        assert {**new, **appended} == old, key
    for key, added in now["parameters"].items():
        assert added["optional"] or added["default"] is not None, key
    assert then["outputs"].items() <= now["outputs"].items()
    for output, fields in then["fields"].items():
        assert fields.items() <= now["fields"][output].items()


#: Only the names that the library's manual shows are promised.
PROMISED = [one for one in entries("core.json") if one.values[1].startswith("core:")]


@pytest.mark.parametrize(("release", "path", "then"), PROMISED)
def test_a_name_of_core_keeps_its_path_and_signature(release, path, then):
    module, name = path.split(":")
    imported = {}
    exec(f"from plumbline.{module} import {name}", imported)
    now = describe_name(imported[name])
    assert now.keys() == then.keys()
    assert then.get("values", {}).items() <= now.get("values", {}).items()
    assert set(then.get("members", ())) <= set(now.get("members", ()))
    if isinstance(then.get("value"), list):
        assert now["value"][: len(then["value"])] == then["value"]
    elif then.get("value", "...") != "...":
        assert now["value"] == then["value"]
    assert_accepts_the_same_calls(then.get("signature", []), now.get("signature", []))


def assert_accepts_the_same_calls(then, now):
    by_name = {parameter[0]: parameter for parameter in now}
    for place, old in enumerate(then):
        new = by_name.pop(old[0])
        assert new[: len(old)] == old
        assert old[1] == "KEYWORD_ONLY" or now[place] is new
    assert all(len(added) > 2 or added[1].startswith("VAR_") for added in by_name.values())


def in_examples(value):
    if isinstance(value, list):
        return list(map(in_examples, value))
    return str(ROOT / "examples" / value) if str(value).startswith("./") else value


@pytest.mark.parametrize(("release", "file", "given"), entries("jobs.json"))
def test_a_released_model_runs(provider, release, file, given):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / file))
    inputs = {key: in_examples(value) for key, value in given.items()}
    outputs = model.destinationParameterDefinitions()
    results = processing.run(
        model, {**inputs, **{output.name(): TEMPORARY for output in outputs}}, feedback=Log()
    )
    layers = [results[output.name()] for output in outputs if output.type() == "sink"]
    assert layers and all(map(rows, layers))
