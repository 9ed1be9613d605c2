"""Reads the HTML that `reports.typeset` writes, so that Word and the PDF share one account of every formula."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from django.utils.safestring import SafeData

from reports.office_text import for_xml


@dataclass
class Node:
    """`kind` is the element's class if it has one, and otherwise its tag."""

    kind: str
    children: list["Node | str"] = field(default_factory=list)


def parsed(text: str) -> Node:
    """Only what the product marked as safe is markup. Anything else is text, as it is in a template."""
    if not isinstance(text, SafeData):
        return Node("", [for_xml(text)])
    parser = _Parser()
    parser.feed(text)
    parser.close()
    return parser.open[0]


def runs(node: Node, within: frozenset[str] = frozenset()) -> Iterator[tuple[str, frozenset[str]]]:
    """Each stretch of text, with the kinds of the elements around it."""
    for child in node.children:
        if isinstance(child, str):
            yield child, within
        else:
            yield from runs(child, within | {child.kind})


class _Parser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Node("")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "br":
            return self.handle_data("\n")
        node = Node(dict(attrs).get("class") or tag)
        self.open[-1].children.append(node)
        return self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        self.open.pop()

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(for_xml(data))
