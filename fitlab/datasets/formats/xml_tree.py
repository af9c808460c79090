"""Parses XML without entities or namespaces, and finds the lines of chosen elements."""

import gc
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from xml.etree.ElementTree import XML, Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from fitlab.errors import DataError

MOST_CHARACTERS = 50_000_000
# Text in which "<" begins no element: comments, CDATA and processing instructions
_NO_ELEMENTS = r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>"


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """A tree has no cycles, and searching it for them takes as long as parsing it."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@no_garbage_collection()
def parse_xml(text: str, name: str, numbered: Collection[str] = ()) -> Element:
    """The root element. Those with a tag in `numbered` get the attribute `line`."""
    if len(text) > MOST_CHARACTERS:
        raise DataError(
            f"{name} is larger than the limit of {MOST_CHARACTERS // 10**6} MB for XML. "
            "Keep only the blocks to fit."
        )
    # Blank lines before the declaration are an error to the parser, but still count as lines.
    start = max(text.find("<"), 0)
    declaration, end, rest = text[start:].partition(">")
    text = declaration + end + text[:start] + rest
    try:
        # Only a DOCTYPE can declare entities. Without one the far quicker C parser is as safe.
        root: Element = fromstring(text) if "<!DOCTYPE" in text else XML(text)
    except DefusedXmlException:
        raise DataError(
            f"{name} declares XML entities, which ThermoML never needs. Remove its DOCTYPE."
        ) from None
    except ParseError as error:
        raise DataError(f"{name} is not well-formed XML: {error}. Download it again.") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if numbered:
        _number_lines(root, text, numbered)
    return root


def _number_lines(root: Element, text: str, tags: Collection[str]) -> None:
    # "<NumValues>", "<tml:NumValues >"
    start_tag = re.compile(rf"{_NO_ELEMENTS}|<(?:[\w.-]+:)?({'|'.join(tags)})[\s/>]", re.DOTALL)
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    starts = (match.start() for match in start_tag.finditer(text) if match[1])
    line, counted_to = 1, 0
    for element, start in zip((e for e in root.iter() if e.tag in tags), starts, strict=False):
        line += text.count("\n", counted_to, start)
        counted_to = start
        element.set("line", str(line))


def text_at(element: Element, path: str) -> str:
    """The text at a path below the element; empty if there is none."""
    return " ".join((element.findtext(path) or "").split())
