"""What a comparison and a composed method show."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from fitlab.errors import listing
from fitlab.quantities import QUANTITIES
from fitlab.reports.blocks import (
    Block,
    Facts,
    Heading,
    Paragraph,
    Table,
    number,
    shows,
    table,
    warning_lines,
)
from fitlab.reports.brevity import note_lines

if TYPE_CHECKING:
    import pandas as pd

    from fitlab.comparing.comparison import Comparison
    from fitlab.sets.composed import Composed

_BEST_OF_GROUP = 5
_PERCENT = {"aad": "AAD %", "bias": "bias %", "max": "maximum %", "cv_aad": "cross-validated AAD %"}


@shows("Comparison")
def _comparison(result: "Comparison") -> Iterator[Block]:
    label = QUANTITIES[result.quantity].label if result.quantity in QUANTITIES else result.quantity
    yield Heading(f"Methods for the {label} in {result.source}: {result.n} points, best first")
    yield _ranking(result.table)
    yield Paragraph(
        "Fitted models are ranked by their cross-validated average absolute deviation (AAD), and "
        "published sets by their AAD. Where a method gives no value, the ranking counts "
        "the largest deviation of any method at that point.",
        "note",
    )
    if (groups := result.groups) is not None:
        yield Heading(f"The best {_BEST_OF_GROUP} by {result.by}", 3)
        yield _ranking(groups.groupby(level=0, sort=False).head(_BEST_OF_GROUP))
    yield from _explained("Remarks", result.remarks)
    yield from _explained("Not ranked", result.skipped)
    yield from note_lines(result.notes)
    yield from warning_lines(result.warnings)


def _ranking(frame: "pd.DataFrame") -> Table:
    return table(
        {name: row[name] for name in (*frame.index.names, "kind", "n")}
        | {heading: number(row[f"{key}_percent"], 3) for key, heading in _PERCENT.items()}
        | {"AICc": number(row["aicc"], 5)}
        for row in frame.reset_index().to_dict("records")
    )


def _explained(title: str, reasons: Mapping[str, str]) -> Iterator[Block]:
    """One paragraph a reason, for all the methods that share it."""
    if reasons:
        yield Heading(title, 3)
    for reason in dict.fromkeys(reasons.values()):
        names = [name for name, own in reasons.items() if own == reason]
        yield Paragraph(f"{listing(names, len(names))}: {reason}")


@shows("Composed")
def _composed(method: "Composed") -> Iterator[Block]:
    yield Heading(method.name)
    yield Facts({"equation": method.model.equation, "inputs": ", ".join(method.inputs)})
