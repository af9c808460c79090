"""How the sources that a set records are named in tables, legends and lists of references."""

from collections.abc import Callable, Mapping
from string import ascii_lowercase
from typing import Any

from fitlab.datasets.citation import Citation

Sources = Mapping[str, Mapping[str, Any]]  # a set's block of that name


def citations_in(sources: Sources) -> dict[str, Citation]:
    found = {}
    for source, entry in sources.items():
        if fields := {key: value for key, value in entry.items() if key != "methods"}:
            found[source] = Citation(tuple(fields.pop("authors", ())), **fields)
    return found


def short_names(citations: Mapping[str, Citation]) -> dict[str, str]:
    """'Verevkin and Kozlova (2008)'. Any that would be alike get a, b, … by their titles."""
    alike: dict[str, list[str]] = {}
    for source in sorted(citations, key=lambda s: ((citations[s].title or "").casefold(), s)):
        alike.setdefault(citations[source].short or source, []).append(source)
    names = {}
    for short, sources in alike.items():
        for position, source in enumerate(sources):
            rounds, letter = divmod(position, len(ascii_lowercase))
            letters = ascii_lowercase[letter] * (rounds + 1)
            lettered = f"{short[:-1]}{letters})" if short.endswith(")") else f"{short} ({letters})"
            names[source] = lettered if len(sources) > 1 else short
    return names


def series_namer(sources: Sources) -> Callable[[str], str]:
    """Turns the label of a series, such as '10.1000/x / Transpiration', into its printed name."""
    names = short_names(citations_in(sources))
    return lambda label: names.get(label) or " / ".join(names.get(p, p) for p in label.split(" / "))


def in_full(citation: Citation) -> str:
    """'Verevkin, S. P.; Kozlova, S. A. Title. Thermochim. Acta 2008, 471, 33-42. doi:…'"""
    authors = "; ".join(name.partition("[")[0].strip() for name in citation.authors)
    place = ", ".join(
        str(part) for part in (citation.year, citation.volume, citation.pages) if part
    )
    parts = (authors, citation.title, f"{citation.journal or ''} {place}".strip())
    sentences = [f"{part.rstrip('.')}." for part in parts if part]
    return " ".join([*sentences, *([f"doi:{citation.doi}"] if citation.doi else [])])
