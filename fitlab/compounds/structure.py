"""Counts of a molecule's atoms and groups, read from its InChI."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from fitlab.compounds.formulas import HALOGENS
from fitlab.compounds.names import identify
from fitlab.models.builtin.counts import COUNTS

_VALENCE = {"C": 4, "Si": 4, "N": 3, "P": 3, "B": 3, "O": 2, "S": 2, "Se": 2}
_MOBILE = re.compile(r"\(H\d*-?,([\d,]+)\)")  # (H,3,4): a hydrogen that atoms 3 and 4 share

Bonds = dict[int, set[int]]


@dataclass(frozen=True)
class Structure:
    """Counts over the whole formula unit.

    heavy: atoms other than hydrogen. halogens: fluorine included.
    OH: alcohol groups; those of phenols (and enols) and of carboxylic acids are counted apart.
    amide: amide groups that have a hydrogen on the nitrogen. NH: other nitrogens that have one.
    branches: bonds beyond the second on atoms outside rings, leaving out those to halogens and to
        oxygens that end a chain. Isobutane has one, neopentane two, and acetone none.
    flexibility: Myrdal and Yalkowsky's tau = SP3 + SP2/2 + ring systems/2 - 1, or 0 if that is
        more. SP3 and SP2 count the atoms that are neither in a ring nor at the end of a chain.
    organic: it has carbon bound to hydrogen, carbon or a halogen, and no metal.
    salt: it has several parts, as ionic liquids and, in an InChI, all compounds of metals have.
    """

    heavy: int
    O: int
    N: int
    OH: int
    phenol: int
    acid: int
    amide: int
    NH: int
    nitro: int
    branches: int
    rings: int
    halogens: int
    F: int
    flexibility: float
    organic: bool
    salt: bool

    @property
    def family(self) -> str:
        """The class within which compounds scatter alike about a general correlation."""
        if self.salt:
            return "salt"
        if not self.organic:
            return "inorganic"
        if self.OH or self.phenol or self.acid or self.amide:
            return "associating"
        return "polar" if self.O or self.N else "nonpolar"


def as_text(structure: Structure | None) -> str:
    """As the input `structure` of a general method takes it. None is fitted to organic salts."""
    if structure is None or (structure.salt and structure.organic):
        return "unknown"
    if not structure.organic:
        return "inorganic"
    counts = (f"{name}:{count:g}" for name in COUNTS if (count := getattr(structure, name)))
    return " ".join([structure.family, *counts])


def inchi_of(cas: str) -> str | None:
    """The InChI that `chemicals` holds, with its prefix."""
    inchi = getattr(identify(cas), "InChI", None)  # some refrigerants are not in `chemicals`
    return f"InChI=1S/{inchi}" if inchi else None


@lru_cache(maxsize=4096)
def structure_of(inchi: str | None) -> Structure | None:
    """The counts, or None if the text is no InChI that can be read. The prefix may be missing."""
    try:
        return _counted(*_graph(re.sub(r"^(InChI=)?1S?/", "", (inchi or "").strip())))
    except (ValueError, KeyError, IndexError):
        return None


def _graph(inchi: str) -> tuple[dict[int, str], Bonds, dict[int, int], list[set[int]], int]:
    """Elements, bonds and fixed hydrogens by atom; atoms that share hydrogens; how many parts."""
    formula, *rest = re.split(r"/[ifr]", inchi)[0].split("/")  # isotopes and tautomers aside
    layers = {layer[0]: layer[1:] for layer in rest}
    parts = list(_repeated(formula.split("."), r"(\d*)((?:[A-Z][a-z]?\d*)+)"))
    chains, protons = (
        [*_repeated(layers.get(key, "").split(";"), r"(?:(\d+)\*)?(.*)"), *[""] * len(parts)]
        for key in "ch"
    )
    element: dict[int, str] = {}
    bonds: Bonds = {}
    hydrogens: dict[int, int] = {}
    mobile = []
    for part, chain, on_atoms in zip(parts, chains, protons, strict=False):
        before = len(element)
        found = re.findall(r"([A-Z][a-z]?)(\d*)", part)
        symbols = [s for s, count in found if s != "H" for _ in range(int(count or 1))]
        for atom, symbol in enumerate(symbols or ["H"], before + 1):
            element[atom], bonds[atom], hydrogens[atom] = symbol, set(), 0
        for one, other in _bonds_in(chain):
            bonds[before + one].add(before + other)
            bonds[before + other].add(before + one)
        if len(symbols) > 1 and not all(bonds[atom] for atom in bonds if atom > before):
            raise ValueError("an atom has no bond")
        mobile += [{before + int(n) for n in m.split(",")} for m in _MOBILE.findall(on_atoms)]
        for spans, count in re.findall(r"(\d[\d,-]*)H(\d*)(?:,|$)", _MOBILE.sub("", on_atoms)):
            for ends in (span.split("-") for span in spans.split(",")):
                for atom in range(int(ends[0]), int(ends[-1]) + 1):
                    hydrogens[before + atom] += int(count or 1)
    return element, bonds, hydrogens, mobile, len(parts)


def _repeated(parts: list[str], pattern: str) -> Iterator[str]:
    """Each part as often as the number in front of it says."""
    for part in parts:
        if not (match := re.fullmatch(pattern, part)):
            raise ValueError(part)
        yield from [match[2]] * int(match[1] or 1)


def _bonds_in(chain: str) -> Iterator[tuple[int, int]]:
    """The bonds of a connection layer, such as 1-4(2,3)5."""
    last, forks = 0, []
    for token in re.findall(r"\d+|[(),]", chain):
        if token == "(":
            forks.append(last)
        elif token in ",)":
            last = forks[-1] if token == "," else forks.pop()
        else:
            if last:
                yield last, int(token)
            last = int(token)


def _reached(start: int, bonds: Bonds, avoiding: int = 0) -> set[int]:
    """The atoms that are joined to `start`, without using its own bond to `avoiding`."""
    seen, edge = {start}, bonds[start] - {avoiding}
    while edge:
        seen |= edge
        edge = set().union(*(bonds[atom] for atom in edge)) - seen
    return seen


def _counted(
    element: dict[int, str],
    bonds: Bonds,
    hydrogens: dict[int, int],
    mobile: list[set[int]],
    parts: int,
) -> Structure:
    def of(*symbols: str) -> set[int]:
        return {atom for atom, symbol in element.items() if symbol in symbols}

    carbons, oxygens, nitrogens, halogens = of("C"), of("O"), of("N"), of(*HALOGENS)
    ends = {atom for atom in bonds if len(bonds[atom]) < 2}
    sharing = set().union(*mobile)
    in_ring = {a: {b for b in bonds[a] if b in _reached(a, bonds, b)} for a in bonds}
    systems = {min(_reached(atom, in_ring)) for atom in bonds if in_ring[atom]}
    chain = [atom for atom in bonds if atom not in ends and not in_ring[atom]]
    # An InChI has no bond orders, so they are told from the valence that is left: 1 for sp2.
    left = {a: _VALENCE.get(element[a], 0) - len(bonds[a]) - hydrogens[a] for a in bonds}
    left |= dict.fromkeys(sharing, 0)
    nitro = {atom for atom in nitrogens if len(bonds[atom] & oxygens & ends) > 1}
    torsions = sum(0.5 if left[a] == 1 or a in nitro else float(left[a] < 1) for a in chain)

    hydroxyls = [min(bonds[atom]) for atom in oxygens if hydrogens[atom] == 1 and bonds[atom]]
    phenols = sum(atom in carbons and left[atom] > 0 for atom in hydroxyls)
    carbonyls = [atom for atom in carbons if bonds[atom] & oxygens & sharing]
    acids = [atom for atom in carbonyls if len(bonds[atom] & oxygens & sharing) > 1]
    amides = [atom for atom in carbonyls if bonds[atom] & nitrogens & sharing]
    # Nitrogens that share a hydrogen among themselves, as imidazole's do, count once.
    amines = sum(hydrogens[atom] > 0 for atom in nitrogens) + sum(g <= nitrogens for g in mobile)
    bound = any(hydrogens[atom] or bonds[atom] & (carbons | halogens) for atom in carbons)
    return Structure(
        heavy=len(element) - len(of("H")),
        O=len(oxygens),
        N=len(nitrogens),
        OH=len(hydroxyls) - phenols,
        phenol=phenols,
        acid=len(acids),
        amide=len(amides),
        NH=amines,
        nitro=len(nitro),
        branches=sum(max(len(bonds[a] - halogens - (oxygens & ends)) - 2, 0) for a in chain),
        rings=sum(map(len, bonds.values())) // 2 - len(bonds) + parts,
        halogens=len(halogens),
        F=len(of("F")),
        flexibility=max(torsions + len(systems) / 2 - 1, 0.0),
        organic=bool(bound or acids or amides) and len(of(*_VALENCE, *HALOGENS, "H")) == len(bonds),
        salt=parts > 1,
    )
