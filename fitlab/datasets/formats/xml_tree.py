"""Parses XML without entities or namespaces, keeping each element's line number."""

from typing import Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from fitlab.errors import DataError

MOST_CHARACTERS = 50_000_000


class _Builder(TreeBuilder):
    expat: Any

    def start(self, tag: Any, attrs: Any, /) -> Element:
        return super().start(tag.rpartition("}")[2], {"line": str(self.expat.CurrentLineNumber)})

    def end(self, tag: Any, /) -> Element:
        return super().end(tag.rpartition("}")[2])


def parse_xml(text: str, name: str) -> Element:
    """The root element. Every element has one attribute, `line`."""
    if len(text) > MOST_CHARACTERS:
        raise DataError(
            f"{name} is larger than the limit of {MOST_CHARACTERS // 10**6} MB for XML. "
            "Keep only the blocks to fit."
        )
    builder = _Builder()
    parser = DefusedXMLParser(target=builder)
    builder.expat = parser.parser
    try:
        # Blank lines before the declaration are an error to the parser, but still count as lines.
        start = text.index("<")
        declaration, end, rest = text[start:].partition(">")
        parser.feed(declaration + end + text[:start] + rest)
        return parser.close()
    except DefusedXmlException:
        raise DataError(
            f"{name} declares XML entities, which ThermoML never needs. Remove its DOCTYPE."
        ) from None
    except ParseError as error:
        raise DataError(f"{name} is not well-formed XML: {error}. Download it again.") from None


def text_at(element: Element, path: str) -> str:
    """The text at a path below the element; empty if there is none."""
    return " ".join((element.findtext(path) or "").split())
