"""Finds a factor, logarithm or reciprocal in a heading, so that none is taken for the quantity."""

import re
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from fitlab.datasets.table.ambiguities import Ambiguity
from fitlab.datasets.units import Unit, everyday_unit

_POWER = r"10(?:\^|\*\*)(?:\([+-]?\d{1,2}\)|[+-]?\d{1,2})|1[eE][+-]?\d{1,2}"  # 10^-3, 1e3
# A power of ten, also as 10-3, 1000 or 0.001
_NUMBER = rf"(?:(?P<power>{_POWER})|10-\d{{1,2}}|10{{1,9}}|0\.0{{0,9}}1)(?![\d.]| ?%)"
_TIMES = r"(?:[·⋅∙•*×]|(?<![a-zA-Z]{2})[xX])"  # an x that ends no word, as in Px1000
# What shows that ln or log is a function: ln(p), ln P, lnP
_OF = r"(?=[ _(\[]|(?:[ptvd]|rho|ρ)(?:sat|vap|s|v)?(?![a-z]))"
_LOGARITHM = re.compile(rf"(?i)(?:(ln|log_?e)|log_?10|lg){_OF}[ _]*(.+)")  # log10(p/bar)
# 1000 K/T, 1/T (1/K), 10^3 T^-1
_INVERSE_T = re.compile(
    rf"\(?(?:(?P<number>{_NUMBER}|1) ?{_TIMES}? ?)?(?:K? ?/ ?\(?T(?:/K)?\)?|T\^?-1)\)?"
    r"(?:[/,(\[ ]+(?:1/K|K\^?-1|K)[)\]]?)?"
)
# Any other function: log(p), T ln p, sqrt(p), 1/p
_FUNCTION = re.compile(
    rf"(?i)(?<![^\W\d_])(?:ln|log_?(?:\d*|e)){_OF}|^\W*lg{_OF}|sqrt|√|reciprocal|inverse"
    rf"|^\(?(?:{_NUMBER}|1) ?K? ?/|^\w+\^-1"
    r"|^(?:p ?- ?p|t ?- ?t)_?(?:0|atm|amb|baro|ref)|^t ?- ?273"  # p - p0, P-Patm, T - 273.15
    r"|[)\]] ?[x×*]? ?E[+-]?\d"  # p (Pa) E-3
    r"|^10[1-9][ ·*×]"  # 10³ that lost its superscript
    r"|10\^(?!\(?[+-]?\d{1,2}(?![\d.]))"  # a power that cannot be read
)


@dataclass(frozen=True)
class Transform:
    """What was done to a quantity. With `factor`, the column holds factor × quantity / unit.

    An 'unclear factor' may belong to the quantity or to the unit; 'unclear' is any other function.
    """

    kind: Literal["factor", "ln", "log10", "reciprocal", "unclear factor", "unclear"]
    factor: float = 1.0

    @property
    def linear(self) -> bool:
        return self.kind.endswith("factor")

    def objection(self, title: str, name: str, unit: Unit | None) -> Ambiguity | None:
        """Why the quantity cannot be had back from the column `title`, if it cannot."""
        if self.kind == "unclear" or (self.kind == "reciprocal" and unit and unit.offset):
            return Ambiguity(
                f"{title} holds a function of {name} that the heading does not state in full",
                f"Add a column of {name} itself, or give this one a heading such as ln(p/kPa), "
                "log10(p/bar) or 1000 K/T",
            )
        return None

    def readings(self, unit: str) -> tuple[str, ...]:
        """The two units that the numbers under an unclear factor could be in."""
        power = round(np.log10(self.factor))
        return f"1e{power} {unit}", f"1e{-power} {unit}"

    def scaled(self, unit: Unit) -> Unit:
        """The unit that the numbers under a factor are in."""
        text = f"1e{-round(np.log10(self.factor))} {unit.text}".strip()
        return replace(unit, text=text, factor=unit.factor / self.factor)

    def undo(self, values: np.ndarray, spread: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The quantity and its ± part from those of its logarithm or reciprocal."""
        if self.kind == "reciprocal":
            return self.factor / values, self.factor * spread / values**2
        base = np.log(10) if self.kind == "log10" else 1.0
        return np.exp(base * values), np.exp(base * values) * base * spread


def split_transform(text: str) -> tuple[Transform | None, str]:
    """The transform that a heading states, and the heading without it."""
    if match := _LOGARITHM.fullmatch(text):
        inner = re.sub(r"^[(\[]((?:[^()\[\]]|[(\[][^()\[\]]*[)\]])*)[)\]]", r"\1", match[2])
        if split_transform(inner)[0] or re.search(r"\+| - ", inner):
            return Transform("unclear"), inner
        return Transform("ln" if match[1] else "log10"), re.sub(r"/ ?1 (?=\w)", "/", inner)
    if match := _INVERSE_T.fullmatch(text):
        inner = "T (K)" if "K" in text else "T"
        return Transform("reciprocal", _value(match["number"] or "1")), inner
    if match := re.fullmatch(r"1 ?/ ?(?:ρ|rho|d)[ /]*(.+)", text):
        unit = everyday_unit(match[1].strip("[]"))
        if unit and unit.si == "m3/kg":  # a specific volume, which its unit tells
            return None, text
    if _FUNCTION.search(text):
        return Transform("unclear"), text
    return _factor(text)


def _factor(text: str) -> tuple[Transform | None, str]:
    for match in re.finditer(rf"(?<![\d.]){_NUMBER}", text):
        left, right = text[: match.start()], text[match.end() :]
        sign = re.search(rf" ?(?:{_TIMES}|/) ?$", left)
        opens = not left.strip("(")
        if not (match["power"] or sign or opens or re.fullmatch(r".*\( ?\)", left + right[:1])):
            continue  # as in Pt100
        after_name = re.search(rf"(?:[/(\[,:] ?{_TIMES}? ?|_)$", left) or not (sign or opens)
        ends = (right.rstrip("]"), re.split(r"[)\],;]", right)[0])
        if after_name and any(everyday_unit(match[0] + end) for end in ends):
            continue  # part of the unit, as in p/10^5 Pa
        if opens:
            right = re.sub(r"^ ?(?:[·⋅∙•*×]|x )? ?", "", right)
        inner = (left[: sign.start()] if sign else left) + right
        inner = re.sub(r"^\((.+?)\)(?= ?/)", r"\1", inner).strip()
        if not inner:
            break
        divides = sign and "/" in sign[0]
        kind: Literal["factor", "unclear factor"] = "unclear factor" if divides else "factor"
        return Transform(kind, _value(match[0])), inner
    return None, text


def _value(number: str) -> float:
    return float(re.sub(r"^10(?:\^|\*\*|(?=-))", "1e", re.sub("[()]", "", number)))
