"""Decides which column holds which quantity and in what unit, or says what would settle it."""

from collections import Counter
from dataclasses import dataclass, field, replace

from fitlab.datasets.density import TWINS
from fitlab.datasets.request import Request
from fitlab.datasets.table.cells import Numbers
from fitlab.datasets.table.headings import Heading, is_unit, squash, understand
from fitlab.datasets.table.layout import Table
from fitlab.datasets.table.remarks import gauge_line
from fitlab.datasets.table.uncertainties import is_of, uncertainty_unit
from fitlab.datasets.units import Unit, find_unit, objection, plain
from fitlab.errors import DataError, listing
from fitlab.quantities import QUANTITIES, role_of, unit_of

# What a density or volume column yields, by the dimension of its unit.
_YIELDS = {"kg/m3": "rho", "m3/kg": "rho", "m3/mol": "V", "mol/m3": "V"}
_EXAMPLES = {"K": "K", "Pa": "kPa", "m3/mol": "cm3/mol", "J/mol": "kJ/mol", "kg/mol": "g/mol"}
_LABELS = ("compound", "group", "source", "formula", "cas", "phase")


@dataclass(frozen=True)
class Column:
    """A column by its position from 0, with the unit in force; labels and own names have none."""

    index: int
    heading: Heading
    unit: Unit | None = None


@dataclass
class Chooser:
    """Fills `chosen` by quantity. 'H liquid' and 'H vapor' are the two enthalpies."""

    table: Table
    numbers: dict[int, Numbers]
    request: Request
    chosen: dict[str, Column] = field(default_factory=dict)
    headings: list[Heading] = field(default_factory=list)

    def choose(self) -> dict[str, Column]:
        self.headings = [self._heading(i) for i in range(len(self.table.headings))]
        named = {name: self._locate(name, what) for name, what in self.request.columns.items()}
        for name in self.request.own_names:
            named.setdefault(name, self._own(name, named))
        if self.request.si:
            for index, text in enumerate(self.table.headings):
                if text.removeprefix("u_") in QUANTITIES and index not in named.values():
                    named.setdefault(text, index)
        for name, index in named.items():
            if index >= 0 and not name.startswith("u_"):
                self._take(name, index)
        reserved = set(named.values())
        self._enthalpies(reserved)
        for name in (*QUANTITIES, "cas", "phase"):
            if name not in named and TWINS.get(name) not in named:
                self._find(name, reserved)
        for name in [name for name in self.chosen if name not in _LABELS]:
            self._uncertainty(name, named, reserved)
        for name in ("T", "P", "rho", "Hvap"):
            had = {name, TWINS.get(name), "H vapor" * (name == "Hvap")} & set(self.chosen)
            if self.request.asks_for(name) and not had and name not in self.request.constants:
                self._offer(name, reserved)
        return self.chosen

    def _offer(self, name: str, reserved: set[int]) -> None:
        """Point to columns that are not named as a needed quantity, though their unit suits it."""
        taken = reserved | {column.index for column in self.chosen.values()}
        free = {i: self.headings[i] for i in self.numbers if i not in taken}
        free = {i: h for i, h in free.items() if h.quantity is None and h.of is None}
        found = [i for i, h in free.items() if is_unit(h.unit) and self._unit(name, h.unit)]
        if found and not (name == "T" and "Tb" in self.chosen):
            raise DataError(
                f"{self.table.place}: no heading names the {QUANTITIES[name].label}, though the "
                f"unit of {listing(map(self._title, found))} suits it. To use such a column, say "
                f"{self._flag(name, found[0])} (columns= in Python)."
            )

    def _heading(self, index: int) -> Heading:
        heading = understand(self.table.headings[index])
        suffix = self.numbers[index].suffix if index in self.numbers else None
        if not heading.unit and suffix is not None:
            typed, count = Counter(suffix[suffix != ""]).most_common(1)[0]
            if is_unit(typed) and 2 * count > len(suffix):
                return replace(heading, unit=typed)
        return heading

    def _title(self, index: int) -> str:
        text = self.table.headings[index]
        unique = text and self.table.headings.count(text) == 1
        return repr(text) if unique else f"column {index + 1}" + f" ({text!r})" * bool(text)

    def _flag(self, name: str, index: int) -> str:
        text = self.table.headings[index]
        unique = text and self.table.headings.count(text) == 1
        return f'--column {name}="{text}"' if unique else f"--column {name}={index + 1}"

    def _doubt(self, name: str, cause: str, way_out: str) -> None:
        """Stop if the caller depends on this quantity; else go on without it."""
        if self.request.depends_on(name):
            raise DataError(f"{self.table.place}: {cause}. {way_out}.")
        self.table.notes.append(f"{name} was not read: {cause}. {way_out}.")

    def _locate(self, name: str, wanted: str | int) -> int:
        text = plain(str(wanted))
        for matches in (
            lambda i, h: isinstance(wanted, str) and plain(h.text) == text,
            lambda i, h: str(i + 1) == text,
            lambda i, h: plain(h.text).casefold() == text.casefold(),
            lambda i, h: h.name.casefold() == text.casefold(),
        ):
            found = [i for i, heading in enumerate(self.headings) if matches(i, heading)]
            if len(found) == 1:
                return found[0]
            if found:
                raise DataError(
                    f"{self.table.place}: columns {listing(i + 1 for i in found)} are all called "
                    f"{text!r}. Give the number: --column {name}={found[0] + 1}."
                )
        titles = listing(map(self._title, range(len(self.headings))), 30)
        raise DataError(
            f"{self.table.place}: there is no column {wanted!r}. Give --column {name}= one of "
            f"{titles}, or its number."
        )

    def _own(self, name: str, named: dict[str, int]) -> int:
        """The column for a name in a user's model, or -1."""
        free = [(i, h) for i, h in enumerate(self.headings) if i not in named.values()]
        found = (
            [i for i, h in free if h.text == name]
            or [i for i, h in free if h.name == name]
            or [i for i, h in free if squash(h.name) == squash(name) and h.quantity is None]
        )
        return -1 if name in named else self._single(name, found)

    def _single(self, name: str, found: list[int]) -> int:
        if len(found) > 1:
            self._doubt(
                name,
                f"{listing(map(self._title, found))} could each be {name}",
                f"Choose with {self._flag(name, found[0])} (columns= in Python)",
            )
        return found[0] if len(found) == 1 else -1

    def _unit_text(self, name: str, index: int) -> str:
        given = self.request.units
        twin = given.get(TWINS.get(name, ""), "") if not self.headings[index].unit else ""
        default = unit_of(name) if self.request.si else ""
        return given.get(name) or self.headings[index].unit or twin or default

    def _unit(self, name: str, text: str) -> Unit | None:
        """The unit, if it is one that this quantity can be had from."""
        if not unit_of(name):
            return Unit("", "") if text in ("", "-", "1") else None
        unit = find_unit(text) if text else None
        per_mass = ["J/kg"] * (unit_of(name) == "J/mol")
        return (
            unit
            if unit and unit.si in (_YIELDS if name in TWINS else [unit_of(name), *per_mass])
            else None
        )

    def _find(self, name: str, reserved: set[int]) -> None:
        def is_candidate(index: int, heading: Heading) -> bool:
            quantity = heading.quantity
            if quantity in TWINS and (
                unit := self._unit(quantity, self._unit_text(quantity, index))
            ):
                quantity = _YIELDS[unit.si]
            # A lone d, m or v means too many things to go by without a unit.
            weak = heading.name in ("d", "D", "m", "v") and not self._unit_text(name, index)
            usable = index in self.numbers or name in _LABELS or heading.unit
            liquid = heading.of is None and heading.phase != "vapor"
            return bool(quantity == name and usable and liquid and not weak)

        found = [i for i, h in enumerate(self.headings) if i not in reserved and is_candidate(i, h)]
        if name in self.chosen or not found:
            return
        if name in _LABELS:
            exact = [i for i in found if squash(self.headings[i].name) == name]
            self._take(name, (exact or found)[0])
            return
        # 't (s)' is no temperature. A column without a unit stays a candidate.
        units = {i: self.headings[i].unit for i in found}
        found = [i for i in found if not units[i] or self._unit(name, units[i])] or found
        found = [i for i in found if not self.headings[i].guessed] or found
        found = [i for i in found if not self.headings[i].gauge] or found
        if name in TWINS and sorted(self.headings[i].quantity or "" for i in found) == ["V", "rho"]:
            found = [i for i in found if self.headings[i].quantity == "rho"]  # one is 1/the other
        if (index := self._single(name, found)) >= 0:
            self._take(self.headings[index].quantity or name, index)

    def _take(self, name: str, index: int) -> None:
        heading, title = self.headings[index], self._title(index)
        if role_of(name) in (None, "text"):
            self.chosen[name] = Column(index, heading)
            return
        text, given = self._unit_text(name, index), name in self.request.units
        example = _EXAMPLES.get(unit_of(name), unit_of(name))
        flag = f'--unit {name}={example} (units={{"{name}": "{example}"}})'
        unit, transform = self._unit(name, text), heading.transform
        restated = given and find_unit(heading.unit) != unit
        if name == "P" and not given and (gauge := self._gauge(index)):
            self._doubt(name, *gauge)
        elif transform and (unclear := transform.objection(name, heading.unit, unit, restated)):
            self._doubt(name, f"{title} {unclear[0]}", unclear[1])
        elif unit is None and not text:
            whole = ", or --unit SI if all are in SI" * (heading.text == name)
            self._doubt(name, f"{title} has no unit", f"State it, for example {flag}{whole}")
        elif unit is None:
            cause, way_out = f"in {title}, {objection(text, name)}", f"State the unit, as in {flag}"
            if find_unit(text) and not (given or self.request.asks_for(name)):
                self.table.notes.append(f"{title} was not read as {name}, given its unit.")
            else:
                self._doubt(name, cause, way_out)
        else:
            if restated and (heading.unit or transform):
                self.table.notes.append(f"{title} was read in {unit.text}, as --unit says.")
            elif transform and transform.linear:
                unit = transform.scaled(unit)
                self.table.notes.append(f"{title} was read as {name} in units of {unit.text}.")
            if transform and not transform.linear:
                self.table.notes.append(f"{name} was calculated back from {title}.")
            if heading.guessed and name not in self.request.columns:
                self.table.notes.append(f"{title} was taken for {name} because of its unit.")
            self.chosen[_YIELDS[unit.si] if name in TWINS else name] = Column(index, heading, unit)

    def _gauge(self, index: int) -> tuple[str, str] | None:
        """The cause and the way out, if the heading or a remark makes this a gauge pressure."""
        heading = replace(self.headings[index], quantity="P")
        line = None if heading.gauge else gauge_line(self.table, heading)
        if not (heading.gauge or line):
            return None
        by = f", by line {line}" * bool(line)
        cause = f"{self._title(index)} is a gauge pressure{by}, and a vapor pressure is absolute"
        way_out = "Add the barometric pressure of the day, and "
        way_out += "remove that remark" if line else "rename the column"
        if find_unit(heading.unit):
            way_out += f'; if it is absolute already, say --unit P="{heading.unit}"'
        return cause, way_out

    def _enthalpies(self, reserved: set[int]) -> None:
        """A liquid and a vapor enthalpy stand in for a heat of vaporization that is not given."""
        free = {i: h for i, h in enumerate(self.headings) if i not in reserved and h.of is None}
        liquid = [i for i, h in free.items() if (h.quantity, h.phase) == ("H", "liquid")]
        if len(liquid) != 1 or "Hvap" in self.chosen:
            return
        # Beside Hl, Hv is the vapor's enthalpy and not the difference.
        partner = {"hl": "hv", "hliq": "hvap"}.get(squash(free[liquid[0]].name))
        vapor = [
            i
            for i, h in free.items()
            if (h.quantity, h.phase) == ("H", "vapor") or squash(h.name) == partner
        ]
        reserved.update(vapor)
        if len(vapor) != 1 or any(h.quantity == "Hvap" and i not in vapor for i, h in free.items()):
            return
        for phase, index in (("liquid", liquid[0]), ("vapor", vapor[0])):
            self._take("Hvap", index)
            if "Hvap" in self.chosen:
                self.chosen[f"H {phase}"] = self.chosen.pop("Hvap")

    def _uncertainty(self, name: str, named: dict[str, int], reserved: set[int]) -> None:
        subject = self.chosen[name]
        keys = [f"u_{name}", f"u_{subject.heading.quantity}"]

        def unit(index: int) -> Unit | None:
            given = next((self.request.units[k] for k in keys if k in self.request.units), "")
            heading = self.headings[index]
            return uncertainty_unit(heading, given or heading.unit, subject.heading, subject.unit)

        def belongs(index: int, heading: Heading) -> bool:
            if heading.of == "":
                # A bare U with an energy's unit is an internal energy.
                energy = heading.name == "U" and "J" in heading.unit and not heading.coverage
                return index == subject.index + 1 and not energy
            return is_of(heading, name, subject.heading)

        index = next((named[key] for key in keys if named.get(key, -1) >= 0), -1)
        if index < 0:
            taken = reserved | {column.index for column in self.chosen.values()}
            found = [i for i in self.numbers if i not in taken and belongs(i, self.headings[i])]
            for i in found:
                if not unit(i) and (self.headings[i].of or self.headings[i].name != "σ"):
                    self.table.notes.append(f"{self._title(i)} was not read, given its unit.")
            found = [i for i in found if unit(i)]
            found = [i for i in found if not self.headings[i].expanded] or found
            index = self._single(f"u_{name}", found)
        elif unit(index) is None:
            raise DataError(
                f"{self.table.place}: the unit of {self._title(index)} does not suit "
                f"{self._title(subject.index)}. State it with --unit u_{name}=…, or % if relative."
            )
        if index >= 0:
            self.chosen[f"u_{name}"] = Column(index, self.headings[index], unit(index))
