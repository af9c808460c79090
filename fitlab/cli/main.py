"""The `fitlab` command. Commands import what they need when they run, so that it starts at once."""

import atexit
import gc
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Annotated, Any

import typer

from fitlab.advice import command_line
from fitlab.cli import (
    comparing,
    evaluating,
    fitting,
    literature,
    mixing,
    publishing,
    reading,
    refitting,
    store,
)
from fitlab.cli.common import Models, note
from fitlab.cli.streams import outliving_the_reader
from fitlab.errors import FitlabError, FitlabWarning
from fitlab.version import __version__

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
_COMMANDS: dict[str, Any] = {
    "refit": refitting.refit,
    "data": reading.data,
    "sources": literature.sources,
    "archive": literature.archive,
    "fit": fitting.fit,
    "eval": evaluating.evaluate,
    "derive": evaluating.derive,
    "table": evaluating.table,
    "mix": mixing.mix,
    "compare": comparing.compare,
    "models": store.list_models,
    "list": store.list_sets,
    "show": store.show,
    "diff": store.diff,
    "verify": store.verify,
    "export": publishing.export,
    "report": publishing.report,
    "from-antoine": publishing.from_antoine,
}
for name, command in _COMMANDS.items():
    app.command(name)(command)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"fitlab {__version__}")
        raise typer.Exit


@app.callback()
def _fitlab(
    models: Models = None,
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Fit vapor pressure, liquid volume and enthalpy of vaporization, with uncertainties.

    The exit code is 0 for success, 1 if a check failed, and 2 for bad input.
    """


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Imports make many objects and no garbage. Searching them takes a fifth of a short command."""
    thresholds = gc.get_threshold()
    gc.set_threshold(100_000)
    atexit.unregister(gc.freeze)
    atexit.register(gc.freeze)  # spares the last search, as the process ends
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@outliving_the_reader()
@command_line()
@_collecting_seldom()
def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a console's code page may lack ² or °
            stream.reconfigure(errors="backslashreplace")
    try:
        with warnings.catch_warnings(action="default", category=FitlabWarning):
            warnings.showwarning = _warning_printer()
            app(arguments, prog_name="fitlab")
    except FitlabError as error:
        note(f"Error: {error}")
        return 2
    except SystemExit as end:
        return int(end.code or 0)
    return 0


def _warning_printer() -> Callable[..., None]:
    """Says each thing once, from wherever it comes."""
    said = set()

    def show(message: Warning | str, *_: Any, **__: Any) -> None:
        if str(message) not in said:
            said.add(str(message))
            note(f"Warning: {message}")

    return show
