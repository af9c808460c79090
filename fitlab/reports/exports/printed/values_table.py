"""Recommended values as a LaTeX table, which needs the booktabs package and no other."""

from fitlab.quantities import ROOM
from fitlab.reports.blocks import Figures, number
from fitlab.reports.exports.printed import typesetting as tex
from fitlab.reports.exports.printed.latex import tabular
from fitlab.reports.values.answers import beyond_range
from fitlab.reports.values.printed import (
    OUTSIDE,
    STANDARD,
    caption,
    columns_shown,
    notes,
    temperatures_shown,
    value_and_U,
)
from fitlab.reports.values.recommended import Recommended
from fitlab.sets.evaluation.derived import transition_of


def to_latex(result: Recommended) -> str:

    def titled(name: str, unit: str) -> str:
        if name in STANDARD:
            symbol = rf"\Delta_\mathrm{{{transition_of(result.curve)[:3]}}}{STANDARD[name]}^\circ"
        elif name in ("Hvap", "Hsub"):
            symbol = rf"\Delta_\mathrm{{{name[1:]}}}H"
        else:
            symbol = tex.symbol(name)
        typeset = f"({tex.unit(unit)})" if "/" in unit else tex.unit(unit)
        return f"${symbol}/{typeset}$" if unit else f"${symbol}$"

    def numbers(cells: list[Figures] | None) -> list[str]:
        return ["--" if cell == number(None) else f"${tex.number(cell)}$" for cell in cells or ()]

    marks = [
        rf"\rlap{{$^{OUTSIDE}$}}" if out else "" for out in beyond_range(result.curve, result.T)
    ]
    temperatures = map("".join, zip(numbers(temperatures_shown(result)), marks, strict=True))
    columns = [[titled("T", result.units.of("T")), *temperatures]]
    for column in columns_shown(result, result.values):
        columns.append([titled(column.name, column.unit), *numbers(column.values)])
        if column.U:
            columns.append(["$U$", *numbers(column.U)])
    lines = [
        r"% Needs \usepackage{booktabs}.",
        r"\begin{table}[htbp]",
        r"\centering",
        rf"\caption{{{tex.text(caption(result))}.}}",
        r"\medskip",
        *tabular([list(row) for row in zip(*columns, strict=True)], first="r"),
    ]
    if room := columns_shown(result, result.at_298):
        head = [f"At {ROOM} K", "Value", *(["$U$"] if room[0].U else [])]
        rows = [[titled(c.name, c.unit), *numbers(value_and_U(c, room))] for c in room]
        lines += tabular([head, *rows], first="l")
    lines += [
        r"\begin{minipage}{0.85\linewidth}\footnotesize\raggedright",
        *map(tex.text, (*notes(result), *result.warnings)),
        r"\end{minipage}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"
