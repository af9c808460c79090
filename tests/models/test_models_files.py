"""A user's file of models, with the neighbours that it imports."""

import json
from pathlib import Path

import pandas as pd
import pytest

import fitlab
from fitlab.models.registry import import_models

NOISE = (0.01, -0.02, 0.015, 0.0, -0.01, 0.02)
MODELS = """
import fitlab
import neighbour

@fitlab.model(name="{name}")
def bent(x, *, a):
    import latecomer
    return a * neighbour.power(x) * latecomer.ONE
"""
NEIGHBOUR = """
import functools

@functools.cache
def exponent():
    return {exponent}

def power(x):
    return x ** exponent()
"""


def models_file(folder, name, exponent):
    folder.mkdir()
    (folder / "neighbour.py").write_text(NEIGHBOUR.format(exponent=exponent))
    (folder / "latecomer.py").write_text("ONE = 1.0\n")
    (folder / "own.py").write_text(MODELS.format(name=name))
    return folder / "own.py"


def test_worker_processes_find_the_neighbours(command):
    rows = [(g, x, a * x**2 + e) for g, a in (("p", 2), ("q", 3)) for x, e in enumerate(NOISE, 1)]
    pd.DataFrame(rows, columns=["group", "x", "y"]).to_csv("rows.csv", index=False)
    file = models_file(Path("mine"), "bent-in-workers", 2)
    code, out, err = command(
        *("fit", "bent-in-workers", "rows.csv", "--models", file, "--by", "group", "--json"),
        *("--jobs", 2, "--intervals", "bootstrap", "--samples", 100),
    )
    assert code == 0, err
    assert [one["parameters"]["a"]["value"] for one in json.loads(out)] == pytest.approx(
        [2, 3], rel=0.01
    )


def test_each_file_gets_its_own_neighbour(tmp_path):
    for name, exponent in (("squared", 2), ("cubed", 3)):
        import_models(models_file(tmp_path / name, name, exponent))
    assert [fitlab.get_model(name)(2.0, a=1.0) for name in ("squared", "cubed")] == [4, 8]


def test_an_export_cannot_replace_the_models_file(tmp_path):
    import_models(file := models_file(tmp_path / "mine", "precious", 2))
    one = fitlab.published("precious", {"a": 1}, name="a", citation="b")
    with pytest.raises(fitlab.DataError, match="holds the model"):
        fitlab.export(one, "python", file.with_name("Own.py"))
