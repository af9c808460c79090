"""What a set is, beyond its coefficients, reaches every export."""

import csv
import io
import json

import numpy as np
import openpyxl
import pytest

import fitlab

IN_TEXT = ("latex", "markdown", "antoine", "python", "csv", "json")


def text_of_workbook(one, folder):
    book = openpyxl.load_workbook(fitlab.export(one, "xlsx", folder / "a.xlsx"))
    return " ".join(str(cell.value) for row in book["Set"].rows for cell in row)


def test_a_crystal_is_never_passed_off_as_a_liquid(tmp_path):
    convention = {"base": 10, "pressure_unit": "Pa", "temperature_unit": "K"}
    about = {"name": "ice", "citation": "Made-up constants", "range": (230, 273)}
    ice = fitlab.from_antoine(12.54, 2664.0, 0.0, **convention, **about, phase="crystal")
    texts = {to: fitlab.export(ice, to) for to in IN_TEXT}
    texts["xlsx"] = text_of_workbook(ice, tmp_path)
    for to in ("dippr", "thermo"):
        with pytest.warns(fitlab.FitlabWarning, match="no curve of the liquid"):
            texts[to] = fitlab.export(ice, to)
    for to, text in texts.items():
        assert "crystal" in text and "vapor" not in text.lower(), to
    assert json.loads(texts["dippr"])["property"] == "sublimation pressure"


def test_a_users_own_quantity_keeps_its_unit(tmp_path):
    @fitlab.model(predicts="eta")
    def own_thinning(shear, *, a, b):
        return a + b * shear

    rows = "".join(f"{x},{3 - 0.1 * x + 0.01 * np.sin(9 * x):.4f}\n" for x in range(1, 9))
    (tmp_path / "own.csv").write_text(f"shear (1/s),eta (mPa s)\n{rows}")
    fit = fitlab.fit(own_thinning, tmp_path / "own.csv")
    assert "eta in mPa s from shear in 1/s" in fitlab.export(fit, "python")
    units = {r["name"]: r["unit"] for r in csv.DictReader(io.StringIO(fitlab.export(fit, "csv")))}
    assert (units["eta"], units["shear"]) == ("mPa s", "1/s")
    assert "shear (1/s)" in text_of_workbook(fit, tmp_path)
