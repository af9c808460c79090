"""What fitlab raises and warns, and the phrases its messages share."""

from collections.abc import Iterable
from dataclasses import dataclass


class FitlabError(Exception):
    """Base of every error. The message gives the cause and the way out."""


class DataError(FitlabError):
    """A file, table, unit, compound or option cannot be used as given."""


class ModelError(FitlabError):
    """A model is unknown or wrongly declared."""


class SetError(FitlabError):
    """A parameter set cannot be found, read or saved."""


class DomainError(FitlabError):
    """An equation has no value at the inputs given."""


class FitError(FitlabError):
    """No result can be trusted: `code` is too-few-points, undetermined or not-converged."""

    def __init__(self, message: str, code: str = "not-converged") -> None:
        super().__init__(message)
        self.code = code


class FitlabWarning(UserWarning):
    """Base of every Python warning that fitlab issues."""


class ExtrapolationWarning(FitlabWarning):
    """A set was evaluated outside the range that it was made for."""


# These speak of the coefficients, of how the fit was made, or of what is too small to matter.
_REMARKS = frozenset(
    {
        "at-bound",
        "ill-determined",
        "indistinct-from-zero",
        "open-interval",
        "few-clusters",
        "downweighted",
        "slight-deviations",
        "shared-error-estimated",
        "discordant-laboratory",
        "sources-alike",
    }
)


@dataclass(frozen=True)
class Finding:
    """A reason for care: a stable code, one sentence, and the lines of the data it concerns."""

    code: str
    message: str
    lines: tuple[int, ...] = ()

    @property
    def casts_doubt(self) -> bool:
        """True if the curve or its band may be wrong; False for a mere remark."""
        return self.code not in _REMARKS

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"


def listing(items: Iterable[object], most: int = 12) -> str:
    """'a, b and c', cut to 'a, b and 7 more' past `most` items."""
    items = list(items)
    words = [str(item) for item in items[:most]]
    if len(items) > most:
        words.append(f"{len(items) - most} more")
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def suggestion(name: str, known: Iterable[str]) -> str:
    """' Did you mean …?' where a known name is close, else nothing."""
    from difflib import get_close_matches

    by_folded = {candidate.casefold(): candidate for candidate in known}
    close = get_close_matches(name.casefold(), by_folded, n=3)
    return f" Did you mean {' or '.join(by_folded[match] for match in close)}?" if close else ""
