"""Holds a compound's tabulated constants against each other, and settles their contradictions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import isclose, log

from fitlab.quantities import ATM, R, with_unit

# These compilations fill their gaps with estimates and do not mark them.
PARTLY_ESTIMATED = {"PSRK", "PINAMARTINES", "YAWS"}
# How much a source's word counts. The rest are evaluated compilations.
_REFERENCE_EQUATION, _EVALUATED, _COLLECTED, _ESTIMATED = 10.0, 2.0, 0.5, 1.0
_UNEVALUATED = {"COMMON_CHEMISTRY", "WIKIDATA"}  # they give boiling points at any pressure as Tb
LESSER = PARTLY_ESTIMATED | _UNEVALUATED
_LONE_TB = 0.25  # of its weight is left to a Tb that no table of critical constants bears out

_AGREE = {"Tb": 0.02, "Tc": 0.02, "Ttriple": 0.02}  # relative; sources that differ less are at one
_OTHERS_AGREE = 0.1
_OUTVOTED = 5  # times that difference from a better supported value makes a value a slip
_TB_OVER_TC = (0.15, 0.98)  # from the metals to the heaviest alkanes
_ZC = (0.05, 0.5)  # real fluids lie from 0.12 (HF) to 0.39 (mercury); estimates go lower
_ZC_FACTOR = 1.25  # Vc is seldom known to better than 5 %
_OMEGA = (-0.5, 2.5)  # helium has -0.39
_TB_MISS = 0.08  # relative; a boiling point at 30 kPa is about this far below the normal one


@dataclass(frozen=True)
class Tabulated:
    value: float
    source: str


def settled(
    tables: Mapping[str, Sequence[Tabulated]], organic: bool
) -> tuple[dict[str, Tabulated], dict[str, str]]:
    """Each constant from its first source that the others bear out, and notes on those passed over.

    Of the constants in a contradiction, the one with the least support gives way.
    """
    remaining = {name: list(values) for name, values in tables.items() if values}
    causes = {}
    for name, values in remaining.items():
        while _is_outvoted(name, values[0], tables[name]):
            del values[0]
            causes[name] = "the other sources"

    def found(**changed: list[Tabulated]) -> list[tuple[str, ...]]:
        firsts = {name: rest[0].value for name, rest in (remaining | changed).items() if rest}
        return list(_contradictions(firsts, organic))

    while contradictions := found():
        ways_out = []
        for name in dict.fromkeys(name for names in contradictions for name in names):
            values = remaining[name]
            rests = (values[n:] for n in range(1, len(values) + 1))
            own = {names for names in contradictions if name in names}
            rest = next(rest for rest in rests if own.isdisjoint(found(**{name: rest})))
            ways_out.append((_loss(name, values[0], rest, tables[name]) / len(own), name, rest))
        _, name, remaining[name] = min(ways_out, key=lambda way: way[0])
        others = (n for names in contradictions if name in names for n in names if n != name)
        causes[name] = ", ".join(dict.fromkeys(others)) or "all that is known of fluids"
    chosen = {name: values[0] for name, values in remaining.items() if values}
    for name in causes.keys() & chosen.keys():  # the same value from a better source, if any
        same = (one for one in remaining[name] if _agree(name, one, chosen[name]))
        better = next((one for one in same if one.source not in LESSER), chosen[name])
        chosen[name] = chosen[name] if found(**{name: [better]}) else better
    return chosen, {n: _note(n, tables[n][0], chosen.get(n), cause) for n, cause in causes.items()}


def _contradictions(values: Mapping[str, float], organic: bool) -> Iterator[tuple[str, ...]]:
    """The names of constants that cannot all be right, the likeliest culprit first."""
    Tb, Tc, Pc, Vc, Zc, omega = map(values.get, ("Tb", "Tc", "Pc", "Vc", "Zc", "omega"))
    if Zc is not None and not _within(Zc, _ZC):
        yield ("Zc",)
    if omega is not None and not _within(omega, (0, _OMEGA[1]) if organic else _OMEGA):
        yield ("omega",)
    for triple, critical in (("Ttriple", "Tc"), ("Ptriple", "Pc")):
        if triple in values and critical in values and values[triple] >= values[critical]:
            yield triple, critical
    if Tc and Pc and Vc:
        implied = Pc * Vc / (R * Tc)
        if not _within(implied, _ZC):
            yield "Vc", "Pc", "Tc"
        elif Zc and abs(log(implied / abs(Zc))) > log(_ZC_FACTOR):
            yield "Zc", "Vc", "Pc", "Tc"
    if Tb and Tc and not _within(Tb / Tc, _TB_OVER_TC):
        yield "Tb", "Tc"
    elif Tb and Tc and Pc:
        # The curve of corresponding states must reach 1 atm near Tb.
        lowest, highest = (omega, omega) if omega is not None else _OMEGA
        lowest = max(lowest, 0) if organic else lowest
        too_low = _reduced_ln_P(min(Tb * (1 + _TB_MISS) / Tc, 1), lowest) < log(ATM / Pc)
        too_high = _reduced_ln_P(Tb * (1 - _TB_MISS) / Tc, highest) > log(ATM / Pc)
        if too_low or too_high:
            yield ("Tb", "Tc", "Pc") if omega is None else ("omega", "Tb", "Tc", "Pc")


def _within(value: float, limits: tuple[float, float]) -> bool:
    return limits[0] < value < limits[1]


def _reduced_ln_P(Tr: float, omega: float) -> float:
    """ln(P/Pc) at saturation, by Lee and Kesler."""
    from chemicals.vapor_pressure import Lee_Kesler

    return log(max(Lee_Kesler(Tr, 1.0, 1.0, omega), 1e-300))


def _agree(name: str, one: Tabulated, other: Tabulated, times: float = 1) -> bool:
    return isclose(one.value, other.value, rel_tol=times * _AGREE.get(name, _OTHERS_AGREE))


def _support(name: str, one: Tabulated, every: Sequence[Tabulated]) -> float:
    """The weight of the sources that agree with a value. Those that copy each other count once."""
    sources = {other.source for other in every if _agree(name, one, other)}
    evaluated = sources - LESSER
    return (
        sum(_REFERENCE_EQUATION if source == "HEOS" else _EVALUATED for source in evaluated)
        + _ESTIMATED * bool(sources & PARTLY_ESTIMATED)
        + _COLLECTED * bool(sources & _UNEVALUATED)
    )


def _loss(
    name: str, one: Tabulated, rest: Sequence[Tabulated], every: Sequence[Tabulated]
) -> float:
    """What speaks against passing over a value for the first of the rest."""
    loss = _support(name, one, every) - (_support(name, rest[0], every) / 2 if rest else 0)
    borne_out = any(o.source in PARTLY_ESTIMATED and _agree(name, one, o, times=2) for o in every)
    # A boiling point at reduced pressure is by far the commonest slip, in every source.
    return loss * _LONE_TB if name == "Tb" and not borne_out else loss


def _is_outvoted(name: str, one: Tabulated, every: Sequence[Tabulated]) -> bool:
    best = max(every, key=lambda other: _support(name, other, every))
    own, theirs = _support(name, one, every), _support(name, best, every)
    reduced_pressure = name == "Tb" and own == _COLLECTED and one.value < best.value
    return (theirs > own + _ESTIMATED or reduced_pressure) and not _agree(
        name, one, best, _OUTVOTED
    )


def _note(name: str, first: Tabulated, chosen: Tabulated | None, cause: str) -> str:
    instead = (
        f"{chosen.value:.6g} ({chosen.source}) is used"
        if chosen
        else "no source has a better value"
    )
    return (
        f"The look-up skipped {with_unit(name, first.value)} ({first.source}), which "
        f"disagrees with {cause}; {instead}."
    )
