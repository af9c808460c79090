"""Finds a compound among those of an index, by the rules that join the compounds of files."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from fitlab.compounds.formulas import same_formula
from fitlab.compounds.identity import Identity, completed
from fitlab.compounds.names import CAS, SKELETON
from fitlab.datasets.archives.index import Index
from fitlab.datasets.selecting import matches_of, may_be, merged_identities, names_joined
from fitlab.errors import listing, suggestion


def compounds_of(indexes: Iterable[Index]) -> list[Identity]:
    articles = (article for index in indexes for article in index.articles)
    return list(dict.fromkeys(one for article in articles for one in article.series))


def search(wanted: str, compounds: Collection[Identity]) -> tuple[dict[Identity, str], list[str]]:
    """Those that are the compound, each with its common name, and a warning of any that may be."""
    joined = names_joined(wanted)
    near = _candidates(joined, compounds)
    # The look-up takes seconds to load, and has nothing to decide if all files say the same.
    if len({replace(one, names=(one.name.casefold(),)) for one in near}) == 1 and (
        near[0].name.casefold() == wanted.casefold()
    ):
        return dict.fromkeys(near, near[0].name), []
    merged = merged_identities(near)
    known = {one.name: one for one in merged.values()}
    names = [name for word in joined for name in matches_of(word, known)]
    if not names and len(compounds) == 1:  # a lone label yields to the caller's word
        names = [name for name, one in known.items() if may_be(one, joined[0])]
    chosen = known[names[0]] if names else completed(Identity((joined[0],)))
    doubtful = [
        name
        for name, one in known.items()
        if name not in names
        and (one.is_called(chosen.name) or one.shares_formula(chosen))
        and not (one.inchi_key and chosen.inchi_key)
        and may_be(one, chosen.cas or chosen.name, chosen)
    ]
    warning = (
        f"It is not known whether {listing(map(repr, doubtful))} is {chosen.name}, so those data "
        "were left out. If the names mean the same compound, join them, as in --compound "
        f""""{"=".join([wanted, *doubtful[:1]])}"."""
    )
    found = {one: merged[one].name for one in near if merged[one].name in names}
    return found, [warning] if doubtful else []


def lacking(place: str, wanted: str | None, compounds: Iterable[Identity]) -> str:
    """Says that there are no data on the compound, or none at all."""
    if not wanted:
        return f"No data on a pure liquid or crystal were found in {place}."
    return (
        f"No data on {wanted!r} as a pure liquid or crystal were found in {place}. `fitlab sources`"
        f" without --compound lists what is there.{suggestion(wanted, (c.name for c in compounds))}"
    )


def _candidates(joined: list[str], compounds: Collection[Identity]) -> list[Identity]:
    """Spares the look-up those compounds whose names and formula or structure rule them out."""
    seeds: list[Identity] = []
    for word in joined:
        own = [one for one in compounds if one.name.casefold() == word.casefold()]
        if not (own and all(one.formula for one in own)):
            stated = Identity((word,), cas=word if CAS.fullmatch(word) else None)
            own = [completed(one) for one in (*own, stated)]
            if not any(one.formula for one in own):
                return list(compounds)
        seeds += own

    def clues(one: Identity) -> set[str]:
        return {clue.casefold() for clue in (*one.names, one.cas, one.inchi_key) if clue}

    said = {clue for seed in seeds for clue in clues(seed)}
    own_formulas = {seed.formula for seed in seeds if seed.formula}
    formulas = {
        formula
        for formula in {one.formula for one in compounds if one.formula}
        if any(same_formula(formula, own) for own in own_formulas)
    }
    skeletons = {(seed.inchi_key or "")[SKELETON] for seed in seeds}

    def is_possible(one: Identity) -> bool:
        if one.inchi_key and all(skeletons) and one.inchi_key[SKELETON] not in skeletons:
            return False
        return not one.formula or one.formula in formulas

    return [one for one in compounds if is_possible(one) or clues(one) & said]
