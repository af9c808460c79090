"""What a printed table of a set says, in whichever markup."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from fitlab.datasets.units import from_si, to_si
from fitlab.errors import DomainError
from fitlab.files import slug
from fitlab.reports.blocks import from_to, number, percent
from fitlab.reports.exports import about
from fitlab.reports.exports.printed.rounding import ALLOWED, rounded, to_error
from fitlab.reports.wording import unit_in
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.parameter_set import ParameterSet
from fitlab.sets.round_trip import check_points, value_at

Rows = list[list[str]]


@dataclass(frozen=True)
class Markup:
    """How a language writes plain text, a symbol such as Tc, a number and a unit."""

    text: Callable[[str], str]
    symbol: Callable[[str], str]
    number: Callable[[str], str]
    unit: Callable[[str], str]


class PrintedSet:
    """Every string that it gives is marked up. `units` replace SI in ranges and check values."""

    def __init__(self, one: ParameterSet, markup: Markup, units: Mapping[str, str]) -> None:
        self.one, self.markup, self.units = one, markup, units
        self.mapping, self.printed = one.to_dict(), rounded(one)

    def caption(self) -> str:
        one = self.one
        return self.markup.text(f"{about.subject_of(one)}: {one.name}, version {one.version}")

    def coefficients(self) -> Rows:
        """The first row is the head."""
        text, numeral = self.markup.text, self.markup.number
        head = ["Coefficient", "Value"]
        if spread := spread_of(self.one):
            head += ["Standard error", f"{percent(spread.level)} interval"]
        rows = [[text(title) for title in head]]
        for name in about.fitted_names(self.one):
            entry = self.one.parameters[name]
            title = self._titled(name) if name in self.one.constants else self.markup.symbol(name)
            row = [title, numeral(self.printed[name]), text("fixed"), ""]
            if "stderr" in entry:
                row[2] = numeral(to_error(entry["stderr"], entry["stderr"]))
                row[3] = f"{self._end(entry, 'low')} to {self._end(entry, 'high')}"
            rows.append(row[: len(head)])
        return rows

    def checks(self) -> Rows:
        """Values from the numbers as printed, so that a reader can match every digit."""
        one, quantity = self.one, self.one.model.predicts
        instead = {name: float(text) for name, text in self.printed.items()}
        rows = [[self._titled(name) for name in (*one.inputs, quantity)]]
        for point in check_points(one):
            for digits in (6, 17):  # a rounded input may fall outside the domain
                texts = {name: self._shown(name, value, digits) for name, value in point.items()}
                read = {name: self._read(name, text, point[name]) for name, text in texts.items()}
                try:
                    value = value_at(one, read, instead)
                except DomainError:
                    continue
                cells = [self._cell(text, point[name]) for name, text in texts.items()]
                rows.append([*cells, self.markup.number(self._shown(quantity, value, 7))])
                break
        return rows

    def notes(self) -> Iterator[str]:
        one, text, symbol = self.one, self.markup.text, self.markup.symbol
        names = (one.model.predicts, *one.model.inputs)
        if units := [f"{symbol(n)} in {self._unit(n)}" for n in names if self._unit(n)]:
            yield f"Units, unless the equation states others: {', '.join(units)}."
        if constants := [self._constant(name) for name in about.held_names(one)]:
            yield f"Constants: {'; '.join(constants)}."
        spans = [
            f"{symbol(name)} {'from' if span[0] < span[1] else '='} "
            + from_to(self.markup.number(self._shown(name, end, 6)) for end in span)
            + f" {self._unit(name)}".rstrip()
            for name, span in one.range.items()
        ]
        yield f"Range: {'; '.join(spans) or 'not stated'}."
        yield from map(text, self._remarks())

    def _constant(self, name: str) -> str:
        value, source = self.one.constants[name]["value"], self.one.constants[name]["source"]
        shown = self._cell(self.printed.get(name, value), value)
        written = f"{self.markup.symbol(name)} = {shown} {self._unit(name)}".rstrip()
        is_cited = source == self.mapping.get("citation")
        return written if is_cited else written + self.markup.text(f" ({source})")

    def _remarks(self) -> Iterator[str]:
        if spread_of(self.one):
            yield f"The digits shown reproduce the curve within {ALLOWED} standard errors."
        yield from about.remarks(self.one)

    def warnings(self) -> str:
        """For a comment beside the table, which the author sees and the reader does not."""
        codes = dict.fromkeys(slug(finding.code) for finding in self.one.warnings)
        return f"Warnings: {', '.join(codes)}." if codes else ""

    def _end(self, entry: Mapping[str, Any], end: str) -> str:
        infinite = {"low": "-inf", "high": "inf"}[end]
        shown = infinite if entry.get(end) is None else to_error(entry[end], entry["stderr"])
        return self.markup.number(shown) + (" (open)" if end in entry.get("open", {}) else "")

    def _unit(self, name: str) -> str:
        unit = self.units.get(name, unit_in(self.one, name))
        return self.markup.unit(unit) if unit else ""

    def _titled(self, name: str) -> str:
        unit = self._unit(name)
        return self.markup.symbol(name) + (f" ({unit})" if unit else "")

    def _shown(self, name: str, value: Any, digits: int) -> str:
        if isinstance(value, str):
            return value
        return number(float(from_si(value, self.units.get(name, ""), name)), digits)

    def _read(self, name: str, text: str, like: Any) -> Any:
        return text if isinstance(like, str) else to_si(float(text), self.units.get(name, ""), name)

    def _cell(self, text: str, like: Any) -> str:
        return (self.markup.text if isinstance(like, str) else self.markup.number)(text)
