"""The README's examples run, and print what it shows."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from fitlab.cli.main import main

ROOT = Path(__file__).parent.parent
README = (ROOT / "README.md").read_text(encoding="utf-8")


def blocks(language, page=README):
    return re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)


def words(text):
    """Numbers to seven digits, since machines differ beyond; rules under headings left out."""
    found = (word for word in text.split() if word.strip("-"))
    return " ".join(f"{float(w):.7g}" if re.fullmatch(r"-?\d+\.\d+", w) else w for w in found)


def test_examples(tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    for example in "".join(blocks("console")).split("$ fitlab ")[1:]:
        command, _, shown = example.partition("\n")
        assert main(shlex.split(command)) == 0, command
        assert words(shown) in words(capsys.readouterr().out), command
    for code in blocks("python"):
        exec(code, {})
    made = {
        "toluene.png",
        "ethanol.xlsx",
        "values.tex",
        "ethanol.pdf",
        "ethanol.html",
        "table.tex",
        "supplement.zip",
    }
    assert made <= {path.name for path in tmp_path.iterdir()}
    assert not (tmp_path / "sets/ethanol-antoine/v2.yaml").exists()


@pytest.mark.filterwarnings("ignore::fitlab.ExtrapolationWarning")
@pytest.mark.parametrize("name", ["pooling.md", "joint-fits.md"])
def test_the_manuals_worked_examples_run(name, command):
    page, names = (ROOT / "docs" / name).read_text(encoding="utf-8"), {}
    shutil.copytree(ROOT / "examples", "examples")
    for line in "".join(blocks("console", page)).splitlines():
        assert command(*shlex.split(line.removeprefix("$ fitlab ")))[0] == 0, line
    for code in blocks("python", page):
        exec(code, names)
        assert [finding for finding in names["fit"].warnings if finding.casts_doubt] == [], code


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", ROOT / "data/README.md", *sorted(ROOT.glob("docs/*.md"))],
    ids=lambda p: p.name,
)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")(?!http)([^)"#\s]+)', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
