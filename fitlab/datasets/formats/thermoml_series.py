"""Lists the series in a ThermoML article: what the reader would take, without the look-up."""

import re
from sys import intern
from typing import NamedTuple
from xml.parsers.expat import ExpatError, ParserCreate

from fitlab.compounds.identity import Identity
from fitlab.datasets.citation import Citation
from fitlab.datasets.formats.thermoml import (
    article_in,
    citation_in,
    read_blocks,
    stated_identity,
)
from fitlab.datasets.formats.thermoml_blocks import Substance
from fitlab.datasets.formats.thermoml_values import MEANINGS
from fitlab.datasets.formats.xml_tree import MOST_CHARACTERS, no_garbage_collection
from fitlab.datasets.request import ALSO, Request

# Asking for Hvap would leave out the enthalpies that were derived from pressures.
_ALSO = tuple(name for name in ALSO if name != "Hvap")
_START, _END = "<PureOrMixtureData>", "</PureOrMixtureData>"
_PROPERTY = re.compile(r"<ePropName>([^<&]*)</")


class Series(NamedTuple):
    """An article's points on one quantity of a compound, in one phase and by one method."""

    quantity: str
    phase: str
    method: str
    n: int
    T_low: float
    T_high: float


@no_garbage_collection()
def series_in(text: str, name: str) -> tuple[Citation, dict[Identity, list[Series]]]:
    """The citation, and the series of each compound that has any."""
    root = article_in(_pruned(text), name)
    compounds = [(element, stated_identity(element)) for element in root.findall("Compound")]
    points: dict[Identity, dict[tuple[str, str, str], list[float]]] = {}
    for phase in ("liquid", "crystal"):
        substances = [Substance(*compound) for compound in compounds]
        read_blocks(root, substances, name, Request(also=_ALSO, phase=phase))
        found: dict[Identity, dict[tuple[str, str, str], list[float]]] = {}
        for one in substances:
            for row in one.rows:
                key = next(key for key in row.values if key != "T" and not key.startswith("u_"))
                kind = (intern(key.removesuffix("/M")), row.phase, intern(row.method))
                found.setdefault(one.identity, {}).setdefault(kind, []).append(row.values["T"])
        for identity, own in found.items():  # the ideal gas's series come with either phase
            points.setdefault(identity, {}).update(own)
        if not any(one.has_crystal for one in substances):
            break
    return citation_in(root, None), {
        identity: [Series(*kind, len(T), min(T), max(T)) for kind, T in own.items()]
        for identity, own in points.items()
    }


def _pruned(text: str) -> str:
    """Without the blocks that can give no series. Only their syntax is checked, which is quick."""
    head, *blocks = text.split(_START)
    # In a comment, CDATA or an instruction a tag is only text. Such a file is parsed whole.
    marks = (text.find(mark, len(head)) > 0 for mark in ("-->", "]]>", "?>"))
    if len(text) > MOST_CHARACTERS or "<!DOCTYPE" in head or any(marks):
        return text
    kept = [head]
    for block in blocks:
        inside, end, rest = block.partition(_END)
        kept.append(rest if end and _gives_nothing(inside) else _START + block)
    try:
        ParserCreate().Parse(text, True)
    except ExpatError:
        return text  # the parser says what is wrong
    return "".join(kept)


def _gives_nothing(block: str) -> bool:
    """Whether a block is plainly of a mixture, or of properties that are never read."""
    definitions = block.partition("<NumValues>")[0]
    if definitions.count("<Component>") > 1:
        return True
    names = [" ".join(name.split()) for name in _PROPERTY.findall(definitions)]
    return 0 < 2 * len(names) == block.count("ePropName") and MEANINGS.keys().isdisjoint(names)
