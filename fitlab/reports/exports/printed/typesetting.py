"""Text, symbols and equations in LaTeX that plain pdflatex compiles."""

import ast
import re
import unicodedata
from collections.abc import Collection

from fitlab.quantities import QUANTITIES

_GREEK = {
    *("alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa"),
    *("lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi"),
    *("omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Phi", "Psi", "Omega"),
}
_SIGNS = {sign: f"\\{sign}" for sign in "&%$#_{}"} | {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': "''", "`": r"\`{}",
    "[": "{[}", "]": "{]}", "*": "{*}", "°": r"$^\circ$", "–": "--", "—": "---", "−": "$-$",
    "±": r"$\pm$", "×": r"$\times$", "·": r"$\cdot$", "′": "$'$", "’": "'", "‘": "`", "“": "``",
    "”": "''", "ß": r"\ss{}", "ø": r"\o{}", "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}",
    "æ": r"\ae{}", "ı": r"\i{}", "²": "$^2$", "³": "$^3$", "≤": r"$\le$", "≥": r"$\ge$",
}  # fmt: skip
_MARKS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327"
_ACCENTS = dict(zip(_MARKS, "`'^~=u.\"rHvc", strict=True))
_FUNCTIONS = {"ln": r"\ln", "exp": r"\exp", "log10": r"\log_{10}", "log": r"\log"}
# kPa, kJ, mmHg, degC: names in an equation that are set upright
_UNIT = re.compile(r"[kMmhc]?(Pa|bar|J|cal|mol|g|m3|L)|K|atm|Torr|(mm|cm|in)Hg|psia|deg[CFR]")
_ONE_LINE = 80  # characters of an equation as text, which about fill a line when typeset
_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly a piece binds


def text(plain: str) -> str:
    """One paragraph in which nothing is a command. What the fonts lack shows as [U+4E59]."""
    line = unicodedata.normalize("NFC", re.sub(r"\s+", " ", plain))
    # Character by character; "--" is kept from becoming a dash.
    escaped = re.sub(r"(?s)-(?=-)|(.)", lambda m: _character(m[1]) if m[1] else "-{}", line)
    return escaped.replace(r" \%", r"\,\%")


def _character(sign: str) -> str:
    if sign in _SIGNS or (sign.isascii() and sign.isprintable()):
        return _SIGNS.get(sign, sign)
    plain = unicodedata.normalize("NFKD", sign)
    letter, marks = plain[0], plain[1:]
    if plain != sign and plain.isascii():
        return "".join(map(_character, plain))
    if letter.isascii() and letter.isalpha() and marks in _ACCENTS:
        return f"{{\\{_ACCENTS[marks]}{{{letter}}}}}"
    if greek := re.fullmatch(r"GREEK (\w+) LETTER (\w+)", unicodedata.name(letter, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        if (name := name.lower() if greek[1] == "SMALL" else name.title()) in _GREEK:
            return f"$\\{name}$"
    return f"{{[}}U+{ord(sign):04X}{{]}}"


def symbol(name: str) -> str:
    """Tc as T with an upright c below, omega as its letter; in math mode."""
    if name in _GREEK:
        return f"\\{name}"
    if re.fullmatch("[A-Za-z]", name):
        return name
    split = re.fullmatch(r"([A-Za-z]+)_([A-Za-z0-9]+)|([A-Za-z])([0-9]+)", name)  # Z_RA, a0
    if not split and (name in QUANTITIES or len(name) == 2):
        split = re.fullmatch("([A-Z])([a-z]+)", name)
    if not split:
        return rf"\textit{{{text(name)}}}"
    head, below = filter(None, split.groups())
    return rf"{{{symbol(head)}}}_\mathrm{{{below}}}"


def number(digits: str) -> str:
    """In math mode."""
    # 1.5e-07 becomes 1.5\times10^{-7}
    power = re.sub(r"[eE]\+?(-?)0*(\d+)$", r"\\times10^{\1\2}", digits)
    return power.replace("inf", r"\infty")


def unit(name: str) -> str:
    """In math mode."""
    plain = re.sub("^deg", "°", name)
    if not re.fullmatch("°?[A-Za-z][A-Za-z0-9/]*", plain):
        return rf"\textrm{{{text(plain)}}}"
    powers = re.sub(r"\d", r"^\g<0>", plain).replace("°", r"{}^\circ ")
    return rf"\mathrm{{{powers}}}"


def equation(written: str, names: Collection[str]) -> list[str]:
    """Each clause of a model's equation: as mathematics if it parses, else as text."""
    clauses, depth = [""], 0
    for sign in written:
        depth += (sign == "(") - (sign == ")")
        if sign in ";," and not depth:
            clauses.append("")
        clauses[-1] += sign
    lines: list[str] = []
    in_words = False
    for clause in clauses:
        try:
            formula = rf"\displaystyle {_formula(clause.lstrip(';, '), names)}"
            # Braces keep a formula on one line; without them TeX may break it at a + or -.
            lines.append(f"${formula}$" if len(clause) > _ONE_LINE else f"${{{formula}}}$")
            in_words = False
        except (SyntaxError, ValueError):
            words = text(clause.replace("^2", "²"))
            lines.append(lines.pop() + words if in_words else words.lstrip(";, "))
            in_words = True
    return lines


def _formula(clause: str, names: Collection[str]) -> str:
    source = re.sub(r"\b([\d.]+) (k?Pa|K|bar)\b", r"(\1*\2)", clause)  # 101325 Pa
    sides = [side.strip() for side in source.replace("^", "**").replace("°", "deg").split("=")]
    if len(sides) < 2 or "#" in source:
        raise ValueError(clause)
    return " = ".join(_Formula(side, names).of(ast.parse(side, mode="eval").body) for side in sides)


class _Formula:
    """Parentheses come from the parsed tree, so the typeset form means what the text means."""

    def __init__(self, source: str, names: Collection[str]) -> None:
        self.source, self.names = source, names

    def of(self, node: ast.expr, least: int = _SUM, inline: bool = False) -> str:
        written, binding = self._piece(node, inline)
        return written if binding >= least else rf"\left({written}\right)"

    def _is_unit(self, node: ast.expr) -> bool:
        if isinstance(node, ast.BinOp):
            left = isinstance(node.left, ast.Constant) and isinstance(node.op, ast.Mult)
            return (left or self._is_unit(node.left)) and self._is_unit(node.right)
        own = not isinstance(node, ast.Name) or node.id in self.names
        return not own and bool(_UNIT.fullmatch(ast.unparse(node)))

    def _piece(self, node: ast.expr, inline: bool) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float()):
                digits = str(ast.get_source_segment(self.source, node)).replace("_", "")
                return number(digits), _PRODUCT if "e" in digits.lower() else _ATOM
            case ast.Name(id=name):
                return unit(name) if self._is_unit(node) else symbol(name), _ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return f"-{self.of(operand, _PRODUCT, inline)}", _SUM
            case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]):
                title = _FUNCTIONS.get(name, rf"\textrm{{{text(name)}}}")
                return rf"{title}\left({self.of(argument, _SUM, inline)}\right)", _POWER
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as op, right=right):
                sign = "+" if isinstance(op, ast.Add) else "-"
                return (
                    f"{self.of(left, _SUM, inline)} {sign} {self.of(right, _PRODUCT, inline)}",
                    _SUM,
                )
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                return (
                    f"{{{self.of(left, _ATOM, inline)}}}^{{{self.of(right, _SUM, True)}}}",
                    _POWER,
                )
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                first, second = (self.of(side, _PRODUCT, inline) for side in (left, right))
                between = r" \cdot " if second.lstrip("{")[0] in "0123456789." else r"\,"
                return f"{first}{between}{second}", _PRODUCT
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                if inline or self._is_unit(right):  # as a factor, a/b needs its parentheses
                    return f"{self.of(left, _PRODUCT, inline)}/{self.of(right, _POWER, True)}", _SUM
                return rf"\frac{{{self.of(left)}}}{{{self.of(right)}}}", _POWER
        raise ValueError(ast.unparse(node))
