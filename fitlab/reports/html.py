"""Renders a view as HTML: a fragment for Jupyter, or a page that needs no other file."""

import base64
import warnings
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

from fitlab.files import slug
from fitlab.reports.blocks import Block, Facts, Heading, Paragraph, Picture, Table
from fitlab.reports.terminal import printable
from fitlab.reports.views import view
from fitlab.version import __version__

# Jupyter would typeset a name with two dollar signs as mathematics.
_CLASSES = "fitlab tex2jax_ignore mathjax_ignore"
_IN_JUPYTER = (
    "<style>.fitlab td,.fitlab th{text-align:left!important}"
    ".fitlab .number{text-align:right!important}.fitlab .note{opacity:.7}"
    ".fitlab .warning{border-left:3px solid #e69f00;padding-left:.6em}</style>"
)
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_FOLDED_ROWS = 40


def to_html(result: Any) -> str:
    """A result's tables, without its figures."""
    parts = (_render(block, False) for block in view(result) if not isinstance(block, Picture))
    return f'<div class="{_CLASSES}">{_IN_JUPYTER}\n' + "\n".join(parts) + "\n</div>"


def page(title: str, blocks: Iterable[Block]) -> str:
    """A whole page, with its figures inside and no script. Level-2 headings make its contents."""
    parts: list[str] = []
    links: list[str] = []
    for block in blocks:
        if isinstance(block, Heading) and block.level == 2:
            anchor = f"{len(links) + 1}-{slug(block.text)}"
            short = block.text.partition(": ")[0] or block.text  # "Ali (2020): vapor pressure"
            links.append(f'<a href="#{anchor}">{_text(short)}</a>')
            parts.append(f'<h2 id="{anchor}">{_text(block.text)}</h2>')
        else:
            parts.append(_render(block, True))
    style = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
    lines = [
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        f"<title>{_text(title)}</title>\n<style>\n{style}</style>\n</head>\n<body>",
        f"<h1>{_text(title)}</h1>",
        *([f"<nav>{' '.join(links)}</nav>"] if len(links) > 1 else []),
        *parts,
        f"<footer>Made with fitlab {__version__}.</footer>\n</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _text(text: str) -> str:
    return escape(printable(text))


def _render(block: Block, on_page: bool) -> str:
    if isinstance(block, Heading):
        level = block.level if on_page else block.level + 2
        return f"<h{level}>{_text(block.text)}</h{level}>"
    if isinstance(block, Paragraph):
        return f'<p class="{block.tone}">{_text(block.text)}</p>'
    if isinstance(block, Facts):
        rows = (f"<tr><th>{_text(k)}</th><td>{_text(v)}</td></tr>" for k, v in block.lines.items())
        return '<table class="facts">\n' + "\n".join(rows) + "\n</table>"
    if isinstance(block, Picture):
        return _picture(block)
    table = _table(block)
    if on_page and len(block.rows) > _FOLDED_ROWS:
        # Some browsers show no scroll bar, and the first rows would pass for all.
        hint = '<p class="note hint">Scroll the table for more rows.</p>'
        return f'<div class="scrolled long" tabindex="0">{table}</div>{hint}'
    return f'<div class="scrolled">{table}</div>' if on_page else table


def _table(block: Table) -> str:
    classes = [' class="number"' if numeric else "" for numeric in block.numeric]

    def row(tag: str, cells: Sequence[str]) -> str:
        pairs = zip(classes, cells, strict=True)
        return "<tr>" + "".join(f"<{tag}{c}>{_text(cell)}</{tag}>" for c, cell in pairs) + "</tr>"

    body = "\n".join(row("td", cells) for cells in block.rows)
    if not any(block.columns):
        return f'<table class="headless">\n{body}\n</table>'
    return f"<table>\n<thead>{row('th', block.columns)}</thead>\n<tbody>\n{body}\n</tbody></table>"


def _picture(block: Picture) -> str:
    from matplotlib.figure import Figure

    from fitlab.reports.figures import plot
    from fitlab.reports.figures.canvas import encoded

    # The browser sets the text, which is quicker than outlines and knows every script.
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        drawn = isinstance(block.result, Figure)
        figure = block.result if drawn else plot(block.result, block.kind, **block.options)
        svg = encoded(figure, "svg", 150, fonts="none")
    caption = _text(block.caption)
    return (
        f'<figure><img alt="{caption}" src="data:image/svg+xml;base64,'
        f'{base64.b64encode(svg).decode()}"><figcaption>{caption}</figcaption></figure>'
    )
