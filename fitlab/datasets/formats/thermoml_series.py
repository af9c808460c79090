"""Lists the series in a ThermoML article: what the reader would take, without the look-up."""

from sys import intern
from typing import NamedTuple
from xml.etree.ElementTree import Element

from fitlab.compounds.identity import Identity
from fitlab.datasets.citation import Citation
from fitlab.datasets.formats.thermoml import (
    article_in,
    citation_in,
    read_blocks,
    stated_identity,
)
from fitlab.datasets.formats.thermoml_blocks import Substance
from fitlab.datasets.request import ALSO, Request

# Asking for Hvap would leave out the enthalpies that were derived from pressures.
_ALSO = tuple(name for name in ALSO if name != "Hvap")


class Series(NamedTuple):
    """An article's points on one quantity of a compound, in one phase and by one method."""

    quantity: str
    phase: str
    method: str
    n: int
    T_low: float
    T_high: float


def series_in(text: str, name: str) -> tuple[Citation, dict[Identity, list[Series]]]:
    """The citation, and the series of each compound that has any."""
    root = article_in(text, name, without=_is_of_mixture)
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


def _is_of_mixture(element: Element) -> bool:
    namespace, block, _ = element.tag.partition("PureOrMixtureData")
    return bool(block) and len(element.findall(f"{namespace}Component")) != 1
