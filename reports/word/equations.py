"""A line of working as an equation that Word can edit (Office Math, OMML)."""

import re
import unicodedata
from dataclasses import dataclass
from html import escape
from itertools import pairwise

from reports.typeset import POWERS
from reports.word.markup import Node, parsed, runs
from reports.working import PrintedLine

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
TOKEN = re.compile(r"\d+(?:\.\d+)?|[^\W\d_²³⁴⁵]+|\S")
EXPONENTS = {sign: f"{power:g}" for power, sign in POWERS.items()}
OPERATORS = ("+", "−", "×", "=", ",", "/", "≤", "(")
CLOSERS = {"(": ")", "|": "|"}
LINE_WIDTH = 78


@dataclass(frozen=True)
class Atom:
    """What a subscript or a power attaches to. `width` is in digits. `text` is set if it is one plain token."""

    xml: str
    width: float
    text: str = ""


def equations(printed: PrintedLine) -> list[str]:
    """An `m:oMathPara` for each row. Word breaks a long equation by itself, but LibreOffice lets it leave the page."""
    line = printed.line
    name = [*_atoms(parsed(line.symbol)), _token("=")]
    sides = [line.formula] if line.formula and not printed.first_use else []
    sides += [line.numbers] if line.numbers else []
    rows = [[*name]]
    for side in [*(_atoms(parsed(side)) for side in sides), [Atom(_words(line.value, bold=True), len(line.value))]]:
        if rows[-1] != name:
            fits = _width(rows[-1]) + _width(side) <= LINE_WIDTH
            rows += [[*rows.pop(), _token("=")] if fits else [*name]]
        first, *rest = _terms(side)
        rows[-1] += first
        for term in rest:
            rows += [[*rows.pop(), *term] if _width(rows[-1]) + _width(term) <= LINE_WIDTH else term]
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return [f"<m:oMathPara {NAMESPACES}>{left}<m:oMath>{_joined(row).xml}</m:oMath></m:oMathPara>" for row in rows]


def _terms(atoms: list[Atom]) -> list[list[Atom]]:
    """A sum's terms, each with its sign."""
    starts = [index for index, atom in enumerate(atoms) if index == 0 or atom.text in ("+", "−")]
    return [atoms[start:end] for start, end in pairwise([*starts, len(atoms)])]


def _width(atoms: list[Atom]) -> float:
    return sum(atom.width for atom in atoms)


def _atoms(node: Node) -> list[Atom]:
    row = _Row()
    row.add_all(node)
    return row.finished()


def _set(node: Node) -> Atom:
    return _joined(_atoms(node))


class _Row:
    """Gathers atoms from left to right. Each open bracket has a list of its own."""

    def __init__(self) -> None:
        self._groups: list[tuple[str, list[Atom]]] = [("", [])]

    @property
    def _open(self) -> list[Atom]:
        return self._groups[-1][1]

    def finished(self) -> list[Atom]:
        """A bracket that was never closed stays a plain character."""
        return [atom for fence, atoms in self._groups for atom in ([_token(fence), *atoms] if fence else atoms)]

    def add_all(self, node: Node) -> None:
        for child in node.children:
            if isinstance(child, Node):
                self._add_element(child)
            else:
                for token in TOKEN.findall(child):
                    self._add_token(token)

    def _add_element(self, node: Node) -> None:
        match node.kind, node.children:
            case "i", _:
                self._open.append(Atom(_run(_text(node), italic=True), 1.4))
            case "sub", _:
                self._attach("sSub", "sub", _token(_text(node)))
            case "sup", _:
                self._attach("sSup", "sup", _set(node))
            case "fraction", [Node() as numerator, Node() as denominator]:
                over, under = _set(numerator), _set(denominator)
                xml = f"<m:f><m:num>{over.xml}</m:num><m:den>{under.xml}</m:den></m:f>"
                self._open.append(Atom(xml, max(over.width, under.width) + 0.5))
            case "radicand", _:
                square, inside = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>', _set(node)
                self._open.pop()  # The sign, which the radical draws.
                self._open.append(Atom(f"<m:rad>{square}<m:e>{inside.xml}</m:e></m:rad>", inside.width + 1.5))
            case _:
                self.add_all(node)

    def _add_token(self, token: str) -> None:
        fence, atoms = self._groups[-1]
        follows_operand = bool(atoms) and atoms[-1].text not in OPERATORS
        if token in EXPONENTS:
            self._attach("sSup", "sup", _token(EXPONENTS[token]))
        elif token == CLOSERS.get(fence) and follows_operand:
            inside = _joined(self._groups.pop()[1])
            signs = f'<m:dPr><m:begChr m:val="{fence}"/><m:endChr m:val="{token}"/></m:dPr>'
            self._open.append(Atom(f"<m:d>{signs}<m:e>{inside.xml}</m:e></m:d>", inside.width + 1.5))
        elif token in CLOSERS:
            self._groups.append((token, []))
        else:
            self._open.append(_token(token))

    def _attach(self, structure: str, place: str, script: Atom) -> None:
        base = self._open.pop() if self._open else Atom("", 0)
        xml = f"<m:{structure}><m:e>{base.xml}</m:e><m:{place}>{script.xml}</m:{place}></m:{structure}>"
        self._open.append(Atom(xml, base.width + 0.7 * script.width))


def _token(text: str) -> Atom:
    """A word is set as text, and a number, a sign or a single letter as mathematics."""
    is_wide = any(unicodedata.east_asian_width(character) in "WF" for character in text)
    is_word = is_wide or (len(text) > 1 and not text.replace(".", "").isdecimal())
    width = 1.6 if text in OPERATORS else len(text) * (2 if is_wide else 1)
    return Atom(_words(text) if is_word else _run(text), width, text)


def _joined(atoms: list[Atom]) -> Atom:
    """Mathematics ignores spaces, so a word such as `sin` or `KG` is given one where it touches another operand."""
    pieces = [atom.xml for atom in atoms[:1]]
    for before, atom in pairwise(atoms):
        touches = before.text not in OPERATORS and atom.text not in OPERATORS and not atom.xml.startswith("<m:d>")
        has_word = "<m:nor/>" in before.xml + atom.xml
        pieces += [_words("\N{THIN SPACE}"), atom.xml] if touches and has_word else [atom.xml]
    return Atom("".join(pieces), _width(atoms))


def _text(node: Node) -> str:
    return "".join(text for text, _kinds in runs(node))


def _run(text: str, italic: bool = False) -> str:
    upright = "" if italic else '<m:rPr><m:sty m:val="p"/></m:rPr>'
    return f"<m:r>{upright}<w:rPr>{FONT}</w:rPr><m:t>{escape(text)}</m:t></m:r>"


def _words(text: str, bold: bool = False) -> str:
    style = f"<m:rPr><m:nor/></m:rPr><w:rPr>{FONT}{'<w:b/>' if bold else ''}</w:rPr>"
    return f'<m:r>{style}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
