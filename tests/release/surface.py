"""What a program can rely on, read off whichever fitlab is installed.

    python tests/release/surface.py > tests/release/VERSION.json

Run it on each release. test_promises.py holds every later version to each of those files, and
allows no addition under a version number that one of them has.
"""

import contextlib
import csv
import hashlib
import inspect
import io
import json
import re
import shlex
import shutil
import tempfile
from pathlib import Path

import typer

import fitlab
from fitlab.cli.main import app, main

EXAMPLE = Path(__file__).parents[2] / "examples" / "ethanol.csv"
# In order, since the later commands read what the earlier ones save.
JSON_COMMANDS = [
    "data e.csv",
    "fit antoine e.csv --compound ethanol --save sets --name a --intervals bootstrap",
    "fit antoine e.csv --fix C=-42 --loss huber --save sets --name b",
    "fit antoine e.csv --compound ethanol --by compound",
    "eval sets/a T=330",
    "eval chen+watson T=330 --compound benzene",
    "derive sets/a",
    "mix kay yamada-gunn T=300 --component hexane=0.5 --component heptane=0.5",
    "compare e.csv --compound ethanol --method antoine --method lee-kesler --by compound",
    "models",
    "models antoine",
    "list sets",
    "show chen",
    "diff sets/a sets/b",
    "verify sets",
    "refit kistiakowsky",
    "from-antoine A=5.3 B=1642.9 C=-42.85 --base 10 --pressure-unit bar --temperature-unit K "
    "--name c --citation c",
]
CSV_COMMANDS = ["data e.csv --csv", "export sets/a --to csv"]
EXIT_COMMANDS = ["verify sets", "verify damaged", "fit nothing e.csv", "eval sets/a", "show --what"]


def arguments(function):
    """Each argument's kind, default and position among those that may be given by position."""
    return {
        name: {"kind": one.kind.name, "default": repr(one.default)}
        | ({} if one.kind is one.KEYWORD_ONLY else {"position": position})
        for position, (name, one) in enumerate(inspect.signature(function).parameters.items())
        if not name.startswith("_")
    }


def members(thing):
    kind = thing if inspect.isclass(thing) else type(thing)
    names = {*dir(thing), *getattr(kind, "__dataclass_fields__", ())} - {*dir(Exception)}
    found = {name: inspect.getattr_static(kind, name, None) for name in sorted(names)}
    return {
        name: arguments(member) if inspect.isfunction(member) else {}
        for name, member in found.items()
        if not name.startswith("_") or name in ("__call__", "__getitem__", "__iter__", "__len__")
    }


def python_names():
    things = {name: getattr(fitlab, name) for name in fitlab.__all__ if name != "__version__"}
    names = {n: members(x) if inspect.isclass(x) else arguments(x) for n, x in things.items()}
    for name in ("Dataset", "Finding", "Study", "FitError"):  # those that users construct
        names[name]["()"] = arguments(things[name])
    return names


def results():
    """The members and columns of what the public functions return."""
    fit = fitlab.fit("antoine", EXAMPLE, compound="ethanol")
    batch = fitlab.fit_each("antoine", EXAMPLE, compound="ethanol")
    objects = {
        "cross_validate": fit.cross_validate(),
        "test": fit.test(fit.to_set()),
        "diff": fitlab.diff(fit.to_set(), fit.to_set()),
        "verify": fitlab.verify(fit.to_set()),
        "lookup": fitlab.lookup("ethanol"),
        "predict": fit.predict(T=330),
    }
    tables = {
        "parameters": fit.parameters,
        "residuals": fit.residuals,
        "intervals": fit.intervals(),
        "profile": fit.profile("C"),
        "statistics": fit.statistics,
        "batch": batch.table,
        "cross_validate": fit.cross_validate().points,
        "boiling_temperature": fit.boiling_temperature(5e4),
        "heat_of_vaporization": fit.heat_of_vaporization(330),
    }
    return {
        "members": {name: members(thing) for name, thing in objects.items()},
        "columns": {name: dict.fromkeys(table, True) for name, table in tables.items()},
    }


def flags():
    group = typer.main.get_command(app)
    return {
        name: {flag: repr(one.default) for one in command.params for flag in one.opts}
        for name, command in {"": group, **group.commands}.items()
    }


def run(command):
    with (
        contextlib.redirect_stdout(out := io.StringIO()),
        contextlib.redirect_stderr(io.StringIO()),
    ):
        return main(shlex.split(command)), out.getvalue()


def keys(value):
    """The keys at every depth. Those of a list's items are merged under '[]'."""
    if isinstance(value, list):
        items = [keys(item) for item in value]
        return {"[]": {key: inner for item in items for key, inner in item.items()}}
    return {key: keys(item) for key, item in value.items()} if isinstance(value, dict) else {}


def output():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        shutil.copy(EXAMPLE, "e.csv")
        printed = {command: json.loads(run(f"{command} --json")[1]) for command in JSON_COMMANDS}
        printed["export sets/a --to json"] = json.loads(run("export sets/a --to json")[1])
        heads = {
            command: next(csv.reader(run(command)[1].splitlines())) for command in CSV_COMMANDS
        }
        shutil.copytree("sets/a", "damaged/a")
        Path("damaged/a/v1.csv").write_text("T,P\n")
        return {
            "json": {command: keys(value) for command, value in printed.items()},
            "csv": {command: dict.fromkeys(head, True) for command, head in heads.items()},
            "exit": {command: run(command)[0] for command in EXIT_COMMANDS},
        }


def models():
    described = ("predicts", "inputs", "coefficients", "equation")
    return {
        name: repr([getattr(model, key) for key in described])
        for name, model in fitlab.list_models().items()
        if model.built_in
    }


def bundled_sets():
    """Every file's checksum, and the set that each bare model name stands for."""
    store = fitlab.bundled("fits/sets")
    found = {
        file.relative_to(store).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()[:12]
        for file in sorted(store.glob("*/*"))
    }
    for name in models():
        with contextlib.suppress(fitlab.SetError):
            found[name] = fitlab.load(name).name
    return found


def warning_codes():
    """Those in the tables of the manual that lies beside the package."""
    pages = sorted((Path(fitlab.__file__).parents[1] / "docs").rglob("*.md"))
    text = "\n".join(page.read_text(encoding="utf-8") for page in pages)
    tables = re.findall(r"^\| `code` \| Raised when \|\n((?:\|.*\n)+)", text, re.MULTILINE)
    cells = [row.split("|")[1] for table in tables for row in table.splitlines()]
    return dict.fromkeys(sorted(re.findall("`([a-z-]+)`", " ".join(cells))), True)


PARTS = {
    part.__name__: part
    for part in (python_names, results, flags, output, models, bundled_sets, warning_codes)
}

if __name__ == "__main__":
    surface = {"version": fitlab.__version__} | {name: part() for name, part in PARTS.items()}
    print(json.dumps(surface, indent=0, ensure_ascii=False))
