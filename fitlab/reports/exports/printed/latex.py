"""A set as a LaTeX table, which needs the booktabs package and no other."""

from collections.abc import Mapping, Sequence

from fitlab.reports.exports.printed import typesetting
from fitlab.reports.exports.printed.sheet import Markup, PrintedSet, Rows
from fitlab.sets.parameter_set import ParameterSet

_MARKUP = Markup(
    text=typesetting.text,
    symbol=lambda name: f"${typesetting.symbol(name)}$",
    number=lambda digits: f"${typesetting.number(digits)}$",
    unit=lambda unit: f"${typesetting.unit(unit)}$",
)


def to_latex(sets: Sequence[ParameterSet], units: Mapping[str, str] | None = None) -> str:
    lines = [r"% Needs \usepackage{booktabs}."]
    for one in sets:
        sheet = PrintedSet(one, _MARKUP, units or {})
        names = {one.model.predicts, *one.model.inputs, *one.model.coefficients}
        lines += [
            *([f"% {sheet.warnings()}"] if one.warnings else []),
            r"\begin{table}[htbp]",
            r"\centering",
            rf"\caption{{{sheet.caption()}}}",
            r"\medskip",
            r"{\lineskip=6pt\lineskiplimit=6pt",
            ",\\quad\n".join(typesetting.equation(one.equation, names)),
            r"\par}\medskip",
            *tabular(sheet.coefficients(), first="l"),
            r"Check values, from the coefficients as printed:\par\smallskip",
            *tabular(sheet.checks(), first="r"),
            r"\begin{minipage}{0.85\linewidth}\footnotesize\raggedright",
            *sheet.notes(),
            r"\end{minipage}",
            r"\end{table}",
        ]
    return "\n".join(lines) + "\n"


def tabular(rows: Rows, first: str) -> list[str]:
    head, *body = (" & ".join(row) + r" \\" for row in rows)
    return [
        rf"\begin{{tabular}}{{{first}{'r' * (len(rows[0]) - 1)}}}",
        r"\toprule",
        head,
        r"\midrule",
        *body,
        r"\bottomrule",
        r"\end{tabular}\par\medskip",
    ]
