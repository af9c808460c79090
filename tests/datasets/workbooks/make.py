"""Writes the workbook that LibreOffice saved as looks.xlsx, looks.xls and looks.ods.

    python make.py DRAFTS/looks.xlsx
    soffice --headless --convert-to xls DRAFTS/looks.xlsx    # and likewise xlsx and ods

small.xls is superscripts.xlsx, saved in the same way.
"""

import sys

import openpyxl
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font


def raised(before, above, after=""):
    parts = [before, TextBlock(InlineFont(vertAlign="superscript"), above), after]
    return CellRichText(*filter(None, parts))


def looks():
    book = openpyxl.Workbook()
    book.remove(book.active)

    def sheet(title, *rows):
        new = book.create_sheet(title)
        for row in rows:
            new.append(row)
        return new

    # Enough text ahead of the superscripts to fill several of an xls file's records.
    sheet("notes", *([f"{'äα'[i % 2]} note {i} " * 30] for i in range(60)))
    plain = sheet("plain", [], [None, "t (°C)", "P (kPa)", "u(P) (%)"])
    for row in ([-10.5, 0.745, 0.02], [0, 1.6, 0.01], [20, 5.875, 0.01]):
        plain.append([None, *row])
        plain.cell(plain.max_row, 4).number_format = "0.0%"
    plain["C2"].comment = Comment("New gauge, 2 ranges", "A. Chemist")
    sheet(
        "superscripts",
        [raised("t/", "o", "C"), raised("p/10", "3", " Pa"), raised("ρ/kg m", "−3")],
        [-34, raised("10", "-1"), 835],
        [-7, raised("1.02×10", "0"), 812],
        [20, raised("5.9", "1"), 789],
        [25, raised("7.9", "a"), 785],
        [78, raised("10", "2"), 737],
    )
    hidden = sheet(
        "hidden",
        ["t (°C)", "T (K)", "P (kPa)", "u(P)"],
        *([t + 1, t + 273.15, P, 0.1] for t, P in [(20, 5.9), (30, 105), (40, 17.9)]),
    )
    hidden.row_dimensions[3].hidden = True
    hidden.column_dimensions["A"].hidden = hidden.column_dimensions["D"].hidden = True
    merged = sheet(
        "merged",
        ["compound", "T", "P", "rho"],
        [None, "K", "kPa", "kg/m3"],
        ["ethanol", 300, 8.8, 783],
        [None, None, 8.9, 784],
        [None, 310, 15.2, 775],
        [None, None, None, 776],
    )
    for area in ("A1:A2", "A3:A6", "B3:B4", "B5:B6", "C5:C6"):
        merged.merge_cells(area)
    across = sheet("across", ["T (K)", 300, None, 310, 320], ["P (kPa)", 8.8, 8.9, 152, 25.3])
    across.merge_cells("B1:C1")
    across.column_dimensions["D"].hidden = True
    for title, rows, cells in (
        ("struck", [["T (K)", "P (kPa)", "old"], [300, 8.8, 1], [310, 152, 2]], ["C2", "B3"]),
        ("struck across", [["T (K)", 300, 310], ["P (kPa)", 8.8, 152]], ["C2"]),
    ):
        struck = sheet(title, *rows)
        struck.sheet_state = "hidden"
        for cell in cells:
            struck[cell].font = Font(strike=True)
    sheet("formulas", ["t (°C)", "P (kPa)"], ["=5-5", 1.6], [10, "=1/0"], [20, "=2*2.95"])
    sheet("old", ["T (K)", "P (kPa)"], [300, 1]).sheet_state = "hidden"
    return book


if __name__ == "__main__":
    looks().save(sys.argv[1])
