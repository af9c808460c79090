"""What `fitlab models` shows."""

import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from fitlab.errors import ModelError
from fitlab.models.equation import Model
from fitlab.models.registry import get_model, list_models
from fitlab.reports.blocks import Block, Facts, Heading, Paragraph, table
from fitlab.reports.catalog.grouping import (
    AT_TB,
    AUTO,
    GENERAL,
    grouped,
    matching,
    needs_of,
    property_words,
    purpose_of,
    sections,
    use_of,
)

_NAMES_WIDTH = 36  # of a column of names, which leaves a terminal room for the next


@dataclass(frozen=True)
class ModelList:
    """word: what the user asked for. exact: whether that was one model's name."""

    models: list[Model]
    word: str | None = None
    exact: bool = False

    def rows(self) -> list[dict[str, Any]]:
        keys = ("name", "predicts", "inputs", "coefficients", "equation", "description")
        return [{key: getattr(model, key) for key in keys} for model in self.models]

    def blocks(self) -> Iterator[Block]:
        if self.exact:
            yield from _described(self.models[0])
            return
        for (own, purpose), models in sections(self.models).items():
            yield Heading(f"{own.title}: {purpose}")
            brief = not self.word and purpose in (GENERAL, AT_TB)
            yield table(_by_needs(models) if brief else _by_use(models))
        yield Paragraph(AUTO, "note")
        yield Paragraph(
            "`fitlab models NAME` gives an equation, and `fitlab models WORD` filters this list, "
            "as in `fitlab models density`.\nA general method is used through a set from "
            "`fitlab list`.",
            "note",
        )


def find_models(word: str | None) -> ModelList:
    """Every model, the one of this name, or those that the word describes."""
    models = list(list_models().values())
    if not word:
        return ModelList(models)
    if word == "auto":
        raise ModelError(f"auto is not an equation: {AUTO}")
    try:
        return ModelList([get_model(word)], word, exact=True)
    except ModelError:
        # The line on its use may mention another property, so that is searched second.
        for text_of in (_title_words, lambda model: f"{_title_words(model)} {model.description}"):
            found = matching(word, [text_of(model) for model in models])
            if any(found):
                return ModelList([m for m, kept in zip(models, found, strict=True) if kept], word)
        raise


def _title_words(model: Model) -> str:
    return f"{model.name.replace('_', ' ')} {property_words(model)} {purpose_of(model)}"


def _by_use(models: list[Model]) -> Iterator[dict[str, str]]:
    """Models of one use are a family, and share a row."""
    for (needs, use), family in grouped(models, lambda m: (needs_of(m), use_of(m))).items():
        names = ", ".join(model.name for model in family)
        lines = textwrap.wrap(names, _NAMES_WIDTH, break_long_words=False, break_on_hyphens=False)
        yield {"model": lines[0], "use": f"{use} Needs {needs}." if needs else use}
        yield from ({"model": line, "use": ""} for line in lines[1:])


def _by_needs(models: list[Model]) -> Iterator[dict[str, str]]:
    for needs, family in grouped(models, needs_of).items():
        yield {"from": needs, "models": ", ".join(model.name for model in family)}


def _described(model: Model) -> Iterator[Block]:
    kin = [name for name in list_models() if name.startswith(f"{model.name}-")]
    lines = {
        "name": model.name,
        "predicts": model.predicts,
        "inputs": ", ".join(model.inputs),
        "coefficients": ", ".join(model.coefficients),
        "equation": model.equation,
        "description": " ".join(model.description.split()),
        "needs": "; ".join(model.domain),
        "see also": ", ".join(kin),
    }
    yield Facts({label: text for label, text in lines.items() if text})
