"""The article that a series of measurements comes from."""

import re
from dataclasses import dataclass
from typing import NamedTuple

_SPELT_OUT = re.compile(r"\[(.*?)\]")  # NIST writes "Verevkin, S. P.[Sergey P.]"


class Author(NamedTuple):
    """`given` is spelt out where the file does so, and is empty for an author with one name."""

    family: str
    given: str


@dataclass(frozen=True)
class Citation:
    """An article, as its ThermoML file describes it. Any part may be missing.

    authors: the names as the file gives them, such as "Verevkin, S. P.[Sergey P.]".
    file: the file's name, which stands for an article that has neither authors nor a DOI.
    """

    authors: tuple[str, ...] = ()
    year: int | None = None
    title: str | None = None
    journal: str | None = None
    volume: str | None = None
    pages: str | None = None
    doi: str | None = None
    file: str | None = None

    @property
    def names(self) -> tuple[Author, ...]:
        """Each author's family name and given names."""
        return tuple(map(_author, self.authors))

    @property
    def short(self) -> str:
        """'Verevkin and Kozlova (2008)', or 'Gonçalves et al. (2014)' for three or more."""
        families = [author.family for author in self.names]
        if not families:
            return self.doi or self.file or ""
        who = " and ".join(families) if len(families) < 3 else f"{families[0]} et al."
        return f"{who} ({self.year})" if self.year else who


def _author(name: str) -> Author:
    spelt_out = _SPELT_OUT.search(name)
    family, _, initials = _SPELT_OUT.sub("", name).partition(",")
    given = (spelt_out[1].strip() if spelt_out else "") or initials.strip()
    return Author(family.strip(), given) if family.strip() else Author(given or name, "")
