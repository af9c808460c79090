import pytest

from fitlab.studies.refit import run_studies


@pytest.fixture(scope="session")
def studies():
    return {study.name: study for study in run_studies()}
