"""The examples of the README and the manual run, and print what they show."""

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
    made = {"toluene.png", "values.tex", "supplement.zip"}
    assert made <= {path.name for path in tmp_path.iterdir()}


@pytest.mark.filterwarnings("ignore::fitlab.ExtrapolationWarning")
@pytest.mark.parametrize("page", sorted(ROOT.glob("docs/guide/*.md")), ids=lambda p: p.name)
def test_each_page_of_the_guide_runs_on_its_own(page, command):
    text = page.read_text(encoding="utf-8")
    shutil.copytree(ROOT / "examples", "examples")
    scripts = blocks("python", text)
    if saved := re.search(r"Save this as `(\S+)`", text):
        Path(saved[1]).write_text(scripts.pop(0), encoding="utf-8")
    examples = "".join(blocks("console", text)).split("$ fitlab ")[1:]
    assert examples
    for example in examples:
        line, _, shown = example.partition("\n")
        code, printed, *_ = command(*shlex.split(line))
        assert code == 0, line
        assert words(shown) in words(printed), line
    for script in scripts:
        exec(script, {})


@pytest.mark.filterwarnings("ignore::fitlab.ExtrapolationWarning")
@pytest.mark.parametrize("name", ["laboratories.md", "joint-fits.md"])
def test_the_references_worked_examples_run(name, command):
    page, names = (ROOT / "docs/reference" / name).read_text(encoding="utf-8"), {}
    shutil.copytree(ROOT / "examples", "examples")
    for line in "".join(blocks("console", page)).splitlines():
        assert command(*shlex.split(line.removeprefix("$ fitlab ")))[0] == 0, line
    for code in blocks("python", page):
        exec(code, names)
        assert [finding for finding in names["fit"].warnings if finding.casts_doubt] == [], code


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", ROOT / "data/README.md", *sorted(ROOT.glob("docs/**/*.md"))],
    ids=lambda p: p.relative_to(ROOT).as_posix(),
)
def test_links_lead_somewhere(page):
    targets = re.findall(r'(?:\]\(|src=")(?!http)([^)"#\s]+)', page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
