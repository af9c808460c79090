"""A set as a workbook: named cells, the equation as a live formula, check values and rows."""

import math
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from openpyxl.utils import get_column_letter

from fitlab.errors import DomainError, FitlabWarning
from fitlab.quantities import role_of
from fitlab.reports.blocks import percent, titled
from fitlab.reports.exports import about
from fitlab.reports.exports.printed.rounding import to_error
from fitlab.reports.exports.workbook.cells import Book, Given, Live, Page
from fitlab.reports.exports.workbook.equation import Equation
from fitlab.reports.points import Points, points_of
from fitlab.reports.wording import unit_in
from fitlab.sets.evaluation.arguments import held_values
from fitlab.sets.evaluation.inputs import REDUCED_BY
from fitlab.sets.evaluation.spread import spread_of
from fitlab.sets.parameter_set import ParameterSet, mapping_of
from fitlab.sets.round_trip import SAME, Point, check_points, value_at

_MOST_FORMULAS = 100_000  # on the sheet of rows; beyond this a workbook is slow to open
_TABLE_STEPS = 25  # at most
_WIDTH = 19  # characters


def to_xlsx(one: ParameterSet) -> bytes:
    equation, book = Equation(one), Book()
    _describe(book.page("Set", [_WIDTH] * 7), equation)
    _tabulate(book, equation)
    _check(book, equation)
    _list_all_rows(book, equation)
    return book.to_bytes()


def _describe(page: Page, equation: Equation) -> None:
    one, names, spread = equation.one, equation.names, spread_of(equation.one)
    page.add_paragraph(f"{about.subject_of(one)}: {one.name}, version {one.version}", bold=True)
    page.add_paragraph(one.equation)
    page.add()
    level = percent(spread.level) if spread else ""
    errors = ["Standard error", f"{level} low", f"{level} high", "Remark"] if spread else []
    page.add_head("Coefficient", "Value", "Cell name", *errors)
    for name in about.fitted_names(one):
        entry = one.parameters[name]
        remark = "fixed" if entry.get("fixed") else None
        if "open" in entry:
            remark = f"open: {', '.join(entry['open'])}"
        limits = (entry.get(key) for key in ("stderr", "low", "high"))
        spreads = [*(x and float(to_error(x, entry["stderr"])) for x in limits), remark]
        title = _titled(one, name) if name in one.constants else name
        page.add(title, Given(entry["value"], names[name]), names[name], *spreads[: len(errors)])
    if held := about.held_names(one):
        page.add()
        page.add_head("Constant", "Value", "Cell name", "Source")
        for name in held:
            value, source = one.constants[name]["value"], one.constants[name]["source"]
            shown = Given(value, names[name]) if name in names else value
            page.add(_titled(one, name), shown, names.get(name), source)
    if one.range:
        page.add()
        page.add_head("Range", "From", "To")
        for name, span in one.range.items():
            page.add(_titled(one, name), *span)
    page.add()
    for remark in (*about.remarks(one), *(f"Warning, {finding}" for finding in one.warnings)):
        page.add_paragraph(remark)
    page.add_paragraph(
        "Formulas read the shaded cells. On the sheet Table, change an input or copy a whole row. "
        "Keep every digit of the coefficients: the sheet Checks shows whether they are intact."
    )


class _Row(NamedTuple):
    """The cells that every table has: the inputs on the left, and any steps on the right."""

    inputs: list[Any]
    value: Live
    steps: list[Live]
    cells: dict[str, str]


def _table(book: Book, title: str, equation: Equation, between: Sequence[str]) -> Page:
    titles = [*(_titled(equation.one, n) for n in equation.one.inputs), *between]
    titles += equation.value.steps
    page = book.page(title, [max(_WIDTH, min(len(text) + 3, 40)) for text in titles])
    page.add_head(*titles, stays=True)
    return page


def _rows(equation: Equation, points: Sequence[Point], between: int) -> Iterator[_Row]:
    """From a table's second row on, with so many columns between the inputs and the steps."""
    inputs = equation.one.inputs
    columns = equation.given({name: [point[name] for point in points] for name in inputs})
    values = [np.broadcast_to(column, len(points)) for column in equation.value.values(columns)]
    for n, point in enumerate(points):
        cells = equation.cells(n + 2, first_step=len(inputs) + between + 1)
        texts = equation.value.texts(cells)
        *steps, value = (Live(text, column[n]) for text, column in zip(texts, values, strict=True))
        yield _Row([point[name] for name in inputs], value, steps, cells)


def _after_inputs(equation: Equation, position: int, row: int) -> str:
    return f"{get_column_letter(len(equation.one.inputs) + position)}{row}"


def _tabulate(book: Book, equation: Equation) -> None:
    one, points = equation.one, _table_points(equation.one)
    page = _table(book, "Table", equation, [_titled(one, one.model.predicts), "Note"])
    for point, row in zip(points, _rows(equation, points, between=2), strict=True):
        note = Live(
            equation.note.texts(row.cells)[-1], equation.note.values(equation.given(point))[-1]
        )
        page.add(*map(Given, row.inputs), row.value, note, *row.steps)


def _check(book: Book, equation: Equation) -> None:
    one, points = equation.one, check_points(equation.one)
    result = _titled(one, one.model.predicts)
    page = _table(book, "Checks", equation, [f"{result}, formula", f"{result}, set", "Agree"])
    expected = [value_at(one, point) for point in points]
    slack = SAME * 1e-4 * max(map(abs, expected))  # for a value of zero
    for value, row in zip(expected, _rows(equation, points, between=3), strict=True):
        live, saved = (_after_inputs(equation, n, page.next_row) for n in (1, 2))
        test = f"ABS({live}-{saved})<={SAME:.0E}*ABS({saved})+{slack:.0E}"
        agree = Live(f'=IF({test},"yes","NO")', "yes")
        page.add(*row.inputs, row.value, value, agree, *row.steps)


def _list_all_rows(book: Book, equation: Equation) -> None:
    one, mapping = equation.one, mapping_of(equation.one)
    if one.path and "data" in mapping and not one.path.with_name(mapping["data"]["file"]).exists():
        message = f"The CSV file of {one.name} is missing, so the workbook lacks its data points."
        warnings.warn(message, FitlabWarning, stacklevel=4)
    elif points := points_of(one):
        _list_rows(book, "Rows", equation, points)
        for quantity, joint in points.joint.items():
            _list_joint_rows(book, f"Rows of {quantity}", one, joint)
        if points.left_out:
            _list_rows(book, "Left out", equation, points.left_out)


def _list_rows(book: Book, title: str, equation: Equation, points: Points) -> None:
    beside = _beside(equation.one, points)
    between = [_titled(equation.one, points.quantity), "Calculated", "Deviation (%)", *beside]
    page = _table(book, title, equation, between)
    inputs: list[Any] = pd.DataFrame(points.inputs, range(len(points.data))).to_dict("records")
    is_live = len(inputs) * (2 + len(equation.value.steps)) <= _MOST_FORMULAS
    for n, row in enumerate(_rows(equation, inputs, len(between))):
        value, deviation = float(points.measured[n]), None
        if value:
            measured, calculated = (_after_inputs(equation, k, page.next_row) for k in (1, 2))
            per_cent = 100 * (row.value.value - value) / value
            deviation = Live(f"=100*({calculated}-{measured})/{measured}", per_cent, "0.000")
        cells = [row.value, deviation, *(column[n] for column in beside.values()), *row.steps]
        if not is_live:
            cells = [float(cell.value) if isinstance(cell, Live) else cell for cell in cells]
        page.add(*row.inputs, value, *cells)


def _list_joint_rows(book: Book, title: str, one: ParameterSet, points: Points) -> None:
    """What follows from the curve needs its slopes and the vapor's state, so it is no formula."""
    columns = {
        _titled(one, "T"): points.inputs["T"],
        _titled(one, points.quantity): points.measured,
        "Calculated by fitlab": np.ravel(points.calculated),
        **_beside(one, points),
    }
    page = book.page(title, [_WIDTH] * len(columns))
    page.add_head(*columns, stays=True)
    for row in zip(*columns.values(), strict=True):
        page.add(*row)


def _beside(one: ParameterSet, points: Points) -> dict[str, list[Any]]:
    """The rows' uncertainties, labels and lines, by title."""
    frame = points.data.frame.assign(line=points.data.line_numbers).dropna(axis=1, how="all")
    others = [str(name) for name in frame if name not in (*points.inputs, points.quantity)]
    return {
        _titled(one, name): frame[name].astype(object).where(frame[name].notna(), None).tolist()
        for name in others
    }


def _titled(one: ParameterSet, name: str) -> str:
    return titled(name, unit_in(one, name))


def _table_points(one: ParameterSet) -> list[Point]:
    """Round values of T, or of the first input, with the other inputs of a check value."""
    checked = check_points(one)
    numeric = [name for name in one.inputs if role_of(name) != "text"]
    if not numeric:
        return checked
    along, middle = "T" if "T" in numeric else numeric[0], checked[len(checked) // 2]
    points = []
    for value in _round_values(*_span(one, along, middle, checked)):
        with suppress(DomainError):
            value_at(one, middle | {along: value})
            points.append(middle | {along: value})
    return points or checked


def _span(
    one: ParameterSet, along: str, at: Mapping[str, Any], checked: Sequence[Point]
) -> tuple[float, float]:
    for reduced, by in REDUCED_BY.items():
        if along == "T" and reduced in one.range:
            low, high = (end * {**held_values(one), **at}[by] for end in one.range[reduced])
            return low, high
    ends = one.range.get(along) or [point[along] for point in checked]
    return min(ends), max(ends)


def _round_values(low: float, high: float) -> list[float]:
    """Both ends, and the multiples of 1, 2, 5, 10… between them."""
    if low == high:
        return [low]
    decade = 10.0 ** math.floor(math.log10((high - low) / _TABLE_STEPS))
    step = next(
        n * decade for n in (1, 2, 5, 10, 20) if (high - low) / (n * decade) <= _TABLE_STEPS
    )
    inner = np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step
    return sorted({float(f"{value:.12g}") for value in (low, *inner, high)})
