import pytest

from fitlab.datasets.reading import read


@pytest.fixture
def table(tmp_path):
    def read_text(text, **options):
        (tmp_path / "data.txt").write_text(text, encoding="utf-8")
        return read(tmp_path / "data.txt", **options)

    return read_text
