"""A line of working as an equation that Word can edit (Office Math, OMML)."""

import re
from dataclasses import dataclass
from html import escape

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


@dataclass(frozen=True)
class Atom:
    """What a subscript or a power attaches to. `text` is set if it is one plain token."""

    xml: str
    text: str = ""


def equation(printed: PrintedLine) -> str:
    """An `m:oMathPara`. A long line is two equations, since only Word itself can break one."""
    line = printed.line
    name, equals = _set(parsed(line.symbol)), _run("=")
    in_symbols = [_set(parsed(line.formula))] if line.formula and not printed.first_use else []
    in_numbers = [_set(parsed(line.numbers))] if line.numbers else []
    value = _words(line.value, bold=True)
    rows = [[*in_symbols, *in_numbers, value]]
    if in_symbols and in_numbers and line.is_long:
        rows = [in_symbols, [*in_numbers, value]]
    equations = [equals.join([name, *row]) for row in rows]
    body = "<w:r><w:br/></w:r></m:oMath><m:oMath>".join(equations)
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {NAMESPACES}>{left}<m:oMath>{body}</m:oMath></m:oMathPara>"


def _set(node: Node) -> str:
    row = _Row()
    row.add_all(node)
    return row.xml()


class _Row:
    """Gathers atoms from left to right. Each open bracket has a list of its own."""

    def __init__(self) -> None:
        self._groups: list[tuple[str, list[Atom]]] = [("", [])]

    @property
    def _atoms(self) -> list[Atom]:
        return self._groups[-1][1]

    def xml(self) -> str:
        return "".join((_run(fence) if fence else "") + _joined(atoms) for fence, atoms in self._groups)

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
                self._atoms.append(Atom(_run(_text(node), italic=True)))
            case "sub", _:
                self._attach("sSub", "sub", _run(_text(node)) if _text(node).isalnum() else _words(_text(node)))
            case "sup", _:
                self._attach("sSup", "sup", _set(node))
            case "fraction", [Node() as over, Node() as under]:
                self._atoms.append(Atom(f"<m:f><m:num>{_set(over)}</m:num><m:den>{_set(under)}</m:den></m:f>"))
            case "radicand", _:
                square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
                self._atoms[-1] = Atom(f"<m:rad>{square}<m:e>{_set(node)}</m:e></m:rad>")  # In place of the sign.
            case _:
                self.add_all(node)

    def _add_token(self, token: str) -> None:
        fence, atoms = self._groups[-1]
        follows_operand = bool(atoms) and atoms[-1].text not in OPERATORS
        if token in EXPONENTS:
            self._attach("sSup", "sup", _run(EXPONENTS[token]))
        elif token == CLOSERS.get(fence) and follows_operand:
            self._groups.pop()
            signs = f'<m:dPr><m:begChr m:val="{fence}"/><m:endChr m:val="{token}"/></m:dPr>'
            self._atoms.append(Atom(f"<m:d>{signs}<m:e>{_joined(atoms)}</m:e></m:d>"))
        elif token in CLOSERS:
            self._groups.append((token, []))
        elif token.isalpha() and (len(token) > 1 or token > "\u2e7f"):
            self._atoms.append(Atom(_words(token), token))
        else:
            self._atoms.append(Atom(_run(token), token))

    def _attach(self, structure: str, place: str, script: str) -> None:
        base = self._atoms.pop().xml if self._atoms else ""
        self._atoms.append(Atom(f"<m:{structure}><m:e>{base}</m:e><m:{place}>{script}</m:{place}></m:{structure}>"))


def _joined(atoms: list[Atom]) -> str:
    """Mathematics ignores spaces, so a word such as `sin` or `KG` is given one where it touches another operand."""
    pieces = []
    for before, atom in zip([None, *atoms], atoms, strict=False):
        touches = before and before.text not in OPERATORS and atom.text not in OPERATORS
        if before and touches and "<m:nor/>" in before.xml + atom.xml and not atom.xml.startswith("<m:d>"):
            pieces.append(_words("\N{THIN SPACE}"))
        pieces.append(atom.xml)
    return "".join(pieces)


def _text(node: Node) -> str:
    return "".join(text for text, _kinds in runs(node))


def _run(text: str, italic: bool = False) -> str:
    upright = "" if italic else '<m:rPr><m:sty m:val="p"/></m:rPr>'
    return f"<m:r>{upright}<w:rPr>{FONT}</w:rPr><m:t>{escape(text)}</m:t></m:r>"


def _words(text: str, bold: bool = False) -> str:
    style = f"<m:rPr><m:nor/></m:rPr><w:rPr>{FONT}{'<w:b/>' if bold else ''}</w:rPr>"
    return f'<m:r>{style}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
