import re
import shutil
from pathlib import Path

import nbclient
import nbformat
import pytest

NOTEBOOKS = sorted((Path(__file__).parents[1] / "notebooks").glob("*.ipynb"))


def shown(notebook):
    """For each code cell, the kinds of thing that it puts out."""
    # How printed text is split, and which warnings come, varies from run to run.
    return [
        [sorted(output.data) for output in cell.outputs if output.output_type != "stream"]
        for cell in notebook.cells
        if cell.cell_type == "code"
    ]


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_a_notebook_runs_and_shows_what_was_committed(path, example, tmp_path):
    committed, fresh = nbformat.read(path, 4), nbformat.read(path, 4)
    shutil.copytree(example.parent, tmp_path / "examples")
    (folder := tmp_path / "notebooks").mkdir()
    nbclient.NotebookClient(fresh, resources={"metadata": {"path": folder}}).execute()

    assert shown(fresh) == shown(committed)
    assert max(sum("image/png" in kind for kind in cell) for cell in shown(fresh)) == 1
    assert not list(folder.iterdir())
    for cell in committed.cells:
        for output in cell.get("outputs", ()):
            text = output.get("text") or output.data["text/plain"]
            assert not re.search(r"(^|[\s'\"])(/\w+){2}|[A-Z]:\\", text), "a machine's path"
