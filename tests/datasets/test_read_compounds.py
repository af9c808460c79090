import pandas as pd
import pytest

from fitlab.datasets.compounds import lookup
from fitlab.datasets.dataset import Dataset
from fitlab.datasets.density import with_density
from fitlab.errors import DataError


@pytest.mark.parametrize("identifier", ["water", "WATER", "H2O", "7732-18-5"])
def test_water_has_the_iapws_constants(identifier):
    water = lookup(identifier)
    values = {name: constant["value"] for name, constant in water.constants.items()}
    assert water.cas == "7732-18-5"
    assert [values[name] for name in ("Tc", "Pc", "Tb", "M", "Vc")] == pytest.approx(
        [647.096, 22.064e6, 373.124, 0.018015268, 0.018015268 / 322], rel=1e-5
    )
    assert water.constants["Tc"]["source"].startswith("chemicals ")


@pytest.mark.parametrize(
    "label", ["A", "C", "1", "B2", "sample 1", "liquid", "mix", "C2H6O", "xylene", "", "1-11-1"]
)
def test_a_label_or_a_name_of_several_isomers_is_refused(label):
    with pytest.raises(DataError, match="--set Tc="):
        lookup(label)


def test_estimates_do_not_pass_as_measured():
    assert "Tc" not in lookup("22083-74-5").constants  # only group contributions exist
    assert "may be an estimate" in lookup("ethyl stearate").constants["Tc"]["source"]


def test_changing_a_result_does_not_change_the_next():
    lookup("water").constants["Tc"]["value"] = 1.0
    assert lookup("water").constants["Tc"]["value"] > 600


def test_density_and_volume_convert_with_their_uncertainty():
    data = Dataset(pd.DataFrame({"rho": [800.0, 500.0], "u_rho": [8.0, 1.0]}))
    frame = with_density(data, "V", [0.04, 0.1]).frame
    assert list(frame["V"]) == pytest.approx([5e-5, 2e-4])
    assert list(frame["u_V"]) == pytest.approx([5e-7, 4e-7])
