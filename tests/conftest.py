import os
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import settings

import fitlab
from fitlab.advice import command_line
from fitlab.cli.main import main

settings.register_profile("fitlab", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("fitlab")


@pytest.fixture(scope="session", autouse=True)
def _no_real_cache_or_download(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FITLAB_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setattr("fitlab.datasets.archives.nist.URL", "http://127.0.0.1:0/none.tgz")
        yield


@pytest.fixture(autouse=True)
def wording():
    """Advice names flags, as it is written. tests/test_advice.py overrides this, for Python's."""
    with command_line():
        yield


@pytest.fixture(scope="session")
def public():
    """The folder of NIST StRD, ThermoML and real tables, which the project does not ship."""
    folder = os.environ.get("FITLAB_PUBLIC_DATA")
    if not folder:
        pytest.skip("set FITLAB_PUBLIC_DATA to the folder with nist-strd/, thermoml/ and tables/")
    return Path(folder)


@pytest.fixture
def pressures():
    """An ordinary good data set: 20 ethanol-like vapor pressures with 0.3 % noise."""
    T = np.linspace(290.0, 370.0, 20)
    noise = np.random.default_rng(1).normal(0, 0.003, T.size)
    return pd.DataFrame({"T": T, "P": 10 ** (10.33 - 1642.9 / (T - 42.85)) * np.exp(noise)})


@pytest.fixture
def table(tmp_path):
    def read_text(text, **options):
        (tmp_path / "data.txt").write_text(text, encoding="utf-8")
        return fitlab.read(tmp_path / "data.txt", **options)

    return read_text


@pytest.fixture
def command(capsys, tmp_path, monkeypatch):
    """Runs `fitlab …` in an empty folder, and gives the exit code and both streams."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return run


@pytest.fixture(scope="session")
def example(pytestconfig):
    return pytestconfig.rootpath / "examples" / "ethanol.csv"
