"""Options that several commands share, and the two ways of printing."""

import json
import sys
from collections.abc import Collection, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from fitlab.errors import DataError

if TYPE_CHECKING:
    from fitlab.datasets.dataset import Dataset


def _import_models(paths: list[Path] | None) -> list[Path] | None:
    for path in paths or ():
        from fitlab.models.registry import import_models

        import_models(path)
    return paths


def repeated(flag: str, metavar: str, text: str) -> Any:
    return Option(flag, metavar=metavar, help=f"{text} May be repeated.")


Texts = list[str] | None
Set = Annotated[
    str, Argument(metavar="SET", help="A set's folder or YAML file, or a bundled name; …@2 pins.")
]
Files = Annotated[
    list[Path],
    Argument(metavar="FILE...", help="Tables, ThermoML, folders or archives; pooled."),
]
Json = Annotated[bool, Option("--json", help="Print only JSON on standard output.")]
Models = Annotated[
    list[Path] | None,
    Option(
        "--models", metavar="FILE.py", callback=_import_models, help="Run a file of your models."
    ),
]
Compound = Annotated[
    str | None, Option(metavar="NAME", help="A name or CAS number, to look up constants.")
]
Constants = Annotated[Texts, repeated("--set", "NAME=VALUE", "A constant, as in Tc=513.9K.")]
Headings = Annotated[Texts, repeated("--column", "NAME=HEADING", 'Which column, as in T="t, C".')]
Units = Annotated[Texts, repeated("--unit", "NAME=UNIT", "A column's unit, as in P=mmHg, or SI.")]
Sheet = Annotated[str | None, Option(metavar="NAME", help="A workbook's sheet, by name or number.")]
Exclude = Annotated[
    Texts,
    repeated("--exclude", "WHAT", "Leave out a line, FILE:LINE, a source or COLUMN=VALUE."),
]
Also = Annotated[Texts, repeated("--also", "NAME", "Hvap or Cp, to go with the vapor pressures.")]
Phase = Annotated[
    str | None, Option(metavar="NAME", help='liquid, crystal, or a polymorph: "crystal 2".')
]
Plot = Annotated[Path | None, Option(metavar="FILE", help="Write a figure: PNG, SVG or PDF.")]
Store = Annotated[Path | None, Option(metavar="DIR", help="Save the set in this store.")]
Remark = Annotated[str | None, Option("--note", help="A note to save with the set.")]
Level = Annotated[float | None, Option(help="The level of intervals and bands, such as 0.95.")]


def pairs(texts: Iterable[str] | None, flag: str) -> dict[str, str]:
    """NAME=VALUE arguments as a mapping."""
    found: dict[str, str] = {}
    for text in texts or ():
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value):
            raise DataError(f"{flag} takes NAME=VALUE, not {text!r}.")
        if found.setdefault(name, value) != value:
            raise DataError(f"{name} is given twice, as {found[name]} and {value}. Keep one.")
    return found


def read_files(
    files: list[Path],
    needs: Collection[str] | None,
    compound: str | None,
    constants: Texts,
    columns: Texts,
    units: Texts,
    sheet: str | None,
    **options: Any,
) -> "Dataset":
    """`read`, from the texts of flags. Options that are not None go to it as they are."""
    from fitlab.datasets.reading import read
    from fitlab.datasets.request import EVERY_OTHER
    from fitlab.datasets.units import parse_value
    from fitlab.quantities import role_of

    given = {n: v for n, v in pairs(constants, "--set").items() if role_of(n) == "constant"}
    stated = [f"{EVERY_OTHER}=SI" if unit.upper() == "SI" else unit for unit in units or ()]
    return read(
        files[0] if len(files) == 1 else files,
        columns=pairs(columns, "--column"),
        units=pairs(stated, "--unit"),
        sheet=sheet,
        compound=compound,
        constants={name: parse_value(text, name) for name, text in given.items()},
        needs=needs,
        **{name: value for name, value in options.items() if value is not None},
    )


def note(text: object) -> None:
    """A line on standard error."""
    from fitlab.reports.terminal import printable

    print(printable(str(text)), file=sys.stderr)


def show(*results: Any) -> None:
    from fitlab.reports.terminal import show

    show(*results)


def write_figure(result: Any, path: Path) -> None:
    from fitlab.reports.figures import save_figure

    note(f"Wrote {save_figure(result.plot(), path)}")


def print_utf8(text: str) -> None:
    """Print what is meant for a file, such as CSV, in UTF-8 whatever the console's code page."""
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(encoding="utf-8")
    print(text, end="")


def print_json(value: Any) -> None:
    from fitlab.frozen import thaw

    print(json.dumps(_finite(thaw(value)), indent=2))


def _finite(value: Any) -> Any:
    """JSON has no NaN or infinity; null stands for both."""
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_finite(item) for item in value]
    return None if isinstance(value, float) and value - value != 0 else value
