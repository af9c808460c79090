"""Decides which of the compounds that several files name are one and the same."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from fitlab.compounds.formulas import same_formula
from fitlab.compounds.names import SKELETON, identify, is_label, only_compound_of

_NO_STEREOCHEMISTRY = "UHFFFAOYSA"  # the second part of such an InChIKey


@dataclass(frozen=True)
class Identity:
    """What a file says of a compound. The first of its names is the one that the file uses."""

    names: tuple[str, ...]
    formula: str | None = None
    cas: str | None = None
    inchi: str | None = None
    inchi_key: str | None = None

    @property
    def name(self) -> str:
        return self.names[0]

    def is_called(self, name: str) -> bool:
        return name.casefold() in map(str.casefold, self.names)

    def shares_formula(self, other: "Identity") -> bool:
        return bool(self.formula and other.formula and same_formula(self.formula, other.formula))

    def differs_in_formula(self, other: "Identity") -> bool:
        return bool(self.formula and other.formula) and not self.shares_formula(other)


def entry_of(identity: Identity) -> Any:
    """The look-up's entry, by the number, the structure or any name that the formula bears out."""
    if identity.cas:
        return identify(identity.cas)
    clues = filter(None, (identity.inchi_key, identity.inchi, *identity.names))
    for entry in filter(None, (identify(clue, identity.formula) for clue in clues)):
        if not identity.inchi_key or identity.inchi_key[SKELETON] == entry.InChI_key[SKELETON]:
            return entry
    return only_compound_of(identity.formula) if identity.formula else None


def completed(identity: Identity) -> Identity:
    """With the CAS number and the formula that the look-up adds."""
    entry = entry_of(identity)
    if entry is None:
        return identity
    return replace(
        identity, cas=identity.cas or entry.CASs, formula=identity.formula or entry.formula
    )


def alike(identities: Iterable[Identity]) -> list[list[Identity]]:
    """Groups that are one compound each, in the order of their first mention."""
    order = {identity: n for n, identity in enumerate(dict.fromkeys(identities))}
    group_of: dict[Identity, list[Identity]] = {}
    by_clue: dict[str, list[Identity]] = {}
    for identity in order:
        group = group_of[identity] = [identity]
        clues = [c.casefold() for c in (*identity.names, identity.cas, identity.inchi_key) if c]
        for other in dict.fromkeys(other for clue in clues for other in by_clue.get(clue, ())):
            theirs = group_of[other]
            if theirs is group or not _linked(identity, other):
                continue
            if not any(_differ(one, another) for one in group for another in theirs):
                group += theirs
                group_of |= dict.fromkeys(theirs, group)
        for clue in clues:
            by_clue.setdefault(clue, []).append(identity)
    groups = {id(group): group for group in group_of.values()}
    return [sorted(group, key=order.__getitem__) for group in groups.values()]


def _same_name(one: Identity, other: Identity) -> bool:
    return one.name.casefold() == other.name.casefold()


def _linked(one: Identity, other: Identity) -> bool:
    # Two lists of synonyms can share a loose one, so one file's own name must be in the other's.
    synonyms = any(
        a.is_called(b.name) and not is_label(b.name) for a, b in ((one, other), (other, one))
    )
    same_cas = one.cas is not None and one.cas == other.cas
    same_structure = one.inchi_key is not None and one.inchi_key == other.inchi_key
    return _same_name(one, other) or synonyms or same_cas or same_structure


def _differ(one: Identity, other: Identity) -> bool:
    if one.differs_in_formula(other) and not (one.cas and one.cas == other.cas):
        return True
    if one.inchi_key and other.inchi_key and one.inchi_key != other.inchi_key:
        if one.inchi_key[SKELETON] != other.inchi_key[SKELETON]:
            return True
        if _NO_STEREOCHEMISTRY not in one.inchi_key + other.inchi_key:
            return True
    numbers_differ = bool(one.cas and other.cas) and one.cas != other.cas
    return numbers_differ and (not _same_name(one, other) or is_label(one.name))
