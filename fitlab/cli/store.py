"""Commands that look into models and stores."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument

import fitlab
from fitlab.cli import common
from fitlab.cli.common import print_json


def list_models(
    name: Annotated[str | None, Argument(metavar="[MODEL]", help="Describe this one.")] = None,
    models: common.Models = None,
    json: common.Json = False,
) -> None:
    """List the equations that can be fitted."""
    from fitlab.reports.blocks import Facts, table

    chosen = [fitlab.get_model(name)] if name else fitlab.list_models().values()
    keys = (
        "name",
        "predicts",
        "inputs",
        "coefficients",
        *["equation", "description"] * bool(name or json),
    )
    rows = [{key: getattr(model, key) for key in keys} for model in chosen]
    if json:
        return print_json(rows)
    texts = [{k: ", ".join(v) if isinstance(v, tuple) else v for k, v in r.items()} for r in rows]
    return common.show(Facts(texts[0]) if name else table(texts))


def list_sets(
    store: Annotated[
        Path | None, Argument(metavar="[DIR]", help="A store; the bundled sets and ./sets if none.")
    ] = None,
    json: common.Json = False,
) -> None:
    """List parameter sets."""
    from fitlab.reports.blocks import table
    from fitlab.sets.loading import summary

    stores = [store] if store else [None, *[Path("sets")] * Path("sets").is_dir()]
    rows: list[dict[str, Any]] = [
        {"set": str(folder / name) if folder else name, **summary(path)}
        for folder in stores
        for name, path in fitlab.list_sets(folder).items()
    ]
    if json:
        return print_json(rows)
    if not rows:
        return common.note(f"{store} holds no sets. Give the folder that they were saved to.")
    return common.show(table(({k: v for k, v in row.items() if k != "name"} for row in rows), 3))


def show(reference: common.Set, models: common.Models = None, json: common.Json = False) -> None:
    """Show a parameter set."""
    one = fitlab.load(reference)
    return print_json(one.to_dict()) if json else common.show(one)


def diff(
    old: common.Set, new: common.Set, models: common.Models = None, json: common.Json = False
) -> None:
    """Show what changed from one set to another."""
    change = fitlab.diff(old, new)
    return print_json(change.to_dict()) if json else common.show(change)


def verify(
    references: Annotated[list[str], Argument(metavar="SET...", help="Sets, stores or bundles.")],
    models: common.Models = None,
    json: common.Json = False,
) -> None:
    """Check sets, and refit them from their saved rows."""
    from fitlab.progress import tracked

    wholes = [fitlab.verify(reference) for reference in tracked(references, "verifying")]
    results = [part for whole in wholes for part in getattr(whole, "parts", [whole])]
    if json:
        print_json([{"ok": result.ok, **asdict(result)} for result in results])
    else:
        common.show(*results)
    if not all(results):
        raise typer.Exit(1)
