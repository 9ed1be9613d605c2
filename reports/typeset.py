"""Sets a step's expression in HTML, once in symbols and once in numbers."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from html import escape
from typing import Any

from django.utils.safestring import SafeString

from reports.figures import exact, figure
from reports.words import _
from rules_core.working.result import Step

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "eta": "η", "theta": "θ", "lambda": "λ", "rho": "ρ",
    "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "Delta": "Δ", "dGM": "δGM", "mu": "μ", "kappa": "κ",
    "omega": "ω", "chi": "χ",
}  # fmt: skip
TIMES = "&nbsp;×&nbsp;"  # Lines break between terms, not inside them.
POWERS = {2.0: "²", 3.0: "³", 4.0: "⁴", 5.0: "⁵"}


class Binding(IntEnum):
    """How tightly a piece holds together, which decides where brackets are needed."""

    SUM = 1
    PRODUCT = 2
    FRACTION = 3
    ATOM = 4


@dataclass(frozen=True)
class Piece:
    html: str
    binding: Binding = Binding.ATOM
    tall: bool = False
    negative: bool = False  # It starts with a minus sign.


def symbol(name: str) -> SafeString:
    """`theta_m` as θ with a subscript m."""
    letters, _bar, subscript = escape(name).partition("_")
    html = GREEK.get(letters) or (f"<i>{letters}</i>" if len(letters) == 1 else letters)
    return SafeString(f"{html}<sub>{GREEK.get(subscript, subscript)}</sub>" if subscript else html)


def prose(text: str) -> SafeString:
    """A sentence of the product's own, with symbols such as N_y set as symbols."""
    return SafeString(re.sub(r"(?<![A-Za-z])[A-Za-z]_[A-Za-z](?![A-Za-z])", lambda m: symbol(m[0]), escape(text)))


def arguments(step: Step, steps: list[Step]) -> list[tuple[str, int]]:
    """Each of the step's inputs, with the symbol that stands for it in the formula."""
    used = [] if _keeps_own_symbols(step, steps) else list(dict.fromkeys(_leaves(step.expression)))
    in_formula = {index for _name, index in used}
    return used + [(steps[index].symbol, index) for index in step.inputs if index not in in_formula]


def _keeps_own_symbols(step: Step, steps: list[Step]) -> bool:
    """A rule's formula is printed in the rule's symbols. One of plain mechanics, or one that takes a list, reads
    better in those of its inputs, as long as they tell the inputs apart."""
    leaves = set(_leaves(step.expression))
    takes_list = len({name for name, _index in leaves}) < len(leaves)
    symbols = {steps[index].symbol for index in step.inputs} - {step.symbol}
    return (step.clause is None or takes_list) and len(symbols) == len(step.inputs) and not _has_sum(step.expression)


def _leaves(expression: Any) -> Iterator[tuple[str, int]]:
    if isinstance(expression, list) and expression[0] == "value":
        yield expression[1], expression[2]
    elif isinstance(expression, list):
        for operand in expression[1:]:
            yield from _leaves(operand)


def _has_sum(expression: Any) -> bool:
    return isinstance(expression, list) and (expression[0] == "sum" or any(map(_has_sum, expression[1:])))


def in_symbols(step: Step, steps: list[Step], language: str) -> SafeString:
    own = _keeps_own_symbols(step, steps)
    setter = _Setter(lambda name, index: Piece(symbol(steps[index].symbol if own else name)), language, numeric=False)
    return SafeString(setter.set(step.expression).html)


def in_numbers(step: Step, steps: list[Step], language: str) -> SafeString:
    setter = _Setter(lambda _name, index: _number(figure(steps[index])), language, numeric=True)
    return SafeString(setter.set(step.expression).html)


@dataclass(frozen=True)
class _Setter:
    argument: Callable[[str, int], Piece]
    language: str
    numeric: bool

    def set(self, expression: Any) -> Piece:
        if not isinstance(expression, list):
            return _number(exact(expression))
        operator, *operands = expression
        if operator == "value":
            return self.argument(*operands)
        if operator == "sum" and not self.numeric:
            first = _bracketed(self.set(operands[0]), below=Binding.PRODUCT)
            return Piece(f"Σ {first.html}", Binding.PRODUCT, first.tall)
        if operator == "^" and operands[1] in list(POWERS):
            base = _bracketed(self.set(operands[0]), below=Binding.ATOM, signed=True)
            return Piece(base.html + POWERS[operands[1]], Binding.FRACTION, base.tall)
        return self._combined(operator, [self.set(operand) for operand in operands])

    def _combined(self, operator: str, pieces: list[Piece]) -> Piece:
        first, last, tall = pieces[0], pieces[-1], any(piece.tall for piece in pieces)
        match operator:
            case "+" | "min" | "max" if len(pieces) == 1:
                return first
            case "sum":
                return self._combined("+", [_repeated(piece, times) for piece, times in Counter(pieces).items()])
            case "+":
                rest = (_bracketed(piece, below=Binding.SUM, signed=True).html for piece in pieces[1:])
                return Piece(" + ".join([first.html, *rest]), Binding.SUM, tall, first.negative)
            case "-":
                right = _bracketed(last, below=Binding.PRODUCT, signed=True)
                return Piece(f"{first.html} − {right.html}", Binding.SUM, tall, first.negative)
            case "*":
                left = _bracketed(first, below=Binding.PRODUCT)
                right = _bracketed(last, below=Binding.PRODUCT, signed=True)
                sign = TIMES if self.numeric or right.html[0].isdigit() else "&nbsp;"
                return Piece(left.html + sign + right.html, Binding.PRODUCT, tall, left.negative)
            case "/":
                return _fraction(first, last)
            case "^":
                base = _bracketed(first, below=Binding.ATOM, signed=True)
                return Piece(f"{base.html}<sup>{last.html}</sup>", Binding.FRACTION, tall)
            case "negative":
                return Piece("−" + _bracketed(first, Binding.PRODUCT, signed=True).html, Binding.PRODUCT, tall, True)
            case "abs":
                return _fenced(first, "|", "|")
            case "sqrt":
                radical = '<span class="tall">√</span>' if tall else "√"
                return Piece(f'{radical}<span class="radicand">{first.html}</span>', Binding.FRACTION, tall)
            case "arctan2":
                return Piece(f"arctan {_fraction(first, last).html}", Binding.PRODUCT, tall=True)
            case "sin" | "cos" | "tan":
                angle = _bracketed(first, below=Binding.ATOM, signed=True)
                return Piece(f"{operator}&nbsp;{angle.html}", Binding.PRODUCT, tall)
            case "degrees" | "radians":
                factor = "180/π" if operator == "degrees" else "π/180"
                return Piece(f"{_bracketed(first, below=Binding.PRODUCT).html} × {factor}", Binding.PRODUCT, tall)
            case "banded":
                x, low, high, inside, outside = (piece.html for piece in pieces)
                wording = _("{inside} if {low} ≤ {x} ≤ {high}, else {outside}")[self.language]
                return Piece(wording.format(x=x, low=low, high=high, inside=inside, outside=outside), Binding.SUM, tall)
        listing = _fenced(Piece(", ".join(piece.html for piece in pieces), tall=tall), "(", ")")
        return Piece(escape(operator) + listing.html, Binding.FRACTION, tall)


def _number(digits: str) -> Piece:
    return Piece(digits, negative=digits.startswith("−"))


def _repeated(addend: Piece, times: int) -> Piece:
    if times == 1:
        return addend
    return Piece(f"{times}{TIMES}{_bracketed(addend, Binding.PRODUCT, signed=True).html}", Binding.PRODUCT, addend.tall)


def _fraction(numerator: Piece, denominator: Piece) -> Piece:
    html = f'<span class="fraction"><span>{numerator.html}</span><span class="under">{denominator.html}</span></span>'
    return Piece(html, Binding.FRACTION, tall=True)


def _bracketed(piece: Piece, below: Binding, signed: bool = False) -> Piece:
    return _fenced(piece, "(", ")") if piece.binding < below or (signed and piece.negative) else piece


def _fenced(piece: Piece, left: str, right: str) -> Piece:
    if piece.tall:
        left, right = (f'<span class="tall">{fence}</span>' for fence in (left, right))
    return Piece(left + piece.html + right, tall=piece.tall)
