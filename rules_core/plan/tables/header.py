"""Finds the headings of a table on a sheet, and gives each column its meaning."""

import re
from dataclasses import dataclass

from rules_core.plan.faults import printable
from rules_core.plan.numbers import is_number, plain
from rules_core.plan.sheets import Cell, Rows, TableError
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.sheets.words import phrases, unit_named, units_in
from rules_core.plan.tables.datums import FRAMES
from rules_core.plan.tables.meanings import AXES, END, START, Meaning, meaning_of
from rules_core.text import _, listed

ROWS_SEARCHED, COLUMNS_SEARCHED, DEEPEST_HEADER = 40, 100, 3
UNUSED = "unused"
DIRECTION = re.compile(r"^[舯中向]?[前后](?: ?\(.\))?$")
PARTS = (DIRECTION, START, END, *AXES.values(), re.compile("[lvt]cg"), phrases("lever|arm|moment", "力臂|[力静]矩"))


@dataclass(frozen=True)
class Header:
    above: Rows
    rows: Rows
    below: Rows
    cells: list[Cell]  # For each column, all that its headings say.
    score: int


def find_header(rows: Rows, meanings: list[Meaning]) -> Header | None:
    """The rows whose headings give the most meanings."""
    best = None
    for top, row in enumerate(rows[:ROWS_SEARCHED]):
        if len(row) > COLUMNS_SEARCHED or len({cell.text for cell in row if cell.text}) < 2 or _has_numbers(row):
            continue
        end = top + 1
        while end < min(top + DEEPEST_HEADER, len(rows)) and _continues(rows[end], meanings):
            end += 1
        cells = joined(rows[top:end])
        score = len({found[0].key for cell in cells if (found := _meaning(cell, meanings))})
        if best is None or score > best.score or (score == best.score and _is_preamble(best.rows[0], meanings)):
            best = Header(rows[:top], rows[top:end], rows[end:], cells, score)
    return best


def check_is_first(header: Header, meanings: list[Meaning]) -> None:
    """The rows of an earlier table with fewer columns would pass for titles. Raises TableError."""
    earlier = find_header(header.above, meanings)
    if earlier and earlier.score > 1 and earlier.below and _has_numbers(earlier.below[0]):
        first = next(cell for cell in header.rows[0] if cell.text)
        raise first.refused(_("A second table begins here. Give both the same columns, or each its own sheet."))


def _is_preamble(row: list[Cell], meanings: list[Meaning]) -> bool:
    """Such as "Ship's name: …", which may stand directly above the headings."""
    return any(cell.text.endswith(":") for cell in row) or sum(bool(_meaning(cell, meanings)) for cell in row) < 2


def joined(rows: Rows) -> list[Cell]:
    """A heading that spans columns without being merged stands over the first, with their parts under it."""
    cells = []
    spanning = [""] * len(rows)
    for column in zip(*rows, strict=True):
        texts = [" ".join(cell.typed[:200].split()) for cell in column]
        for level, text in enumerate(texts[:-1]):
            has_parts = _is_part(column[level + 1].text)
            texts[level] = spanning[level] = text or (spanning[level] if has_parts else "")
            if not has_parts:
                spanning[level] = ""
        typed = " ".join(dict.fromkeys(filter(None, texts)))
        first = next((cell for cell in column if cell.text), column[0])
        cells.append(Cell(first.sheet, first.row, first.column, typed, plain(typed)))
    return cells


def assigned(header: Header, meanings: list[Meaning], stated: dict[str, str]) -> dict[int, Meaning]:
    """The meaning of each column that has one. `stated` has the user's own, by the column's letter."""
    by_key = {meaning.key: meaning for meaning in meanings}
    letters = {letters_of(cell.column) for cell in header.cells}
    if wrong := [
        f"{letter}:{key}" for letter, key in stated.items() if key not in (*by_key, UNUSED) or letter not in letters
    ]:
        message = _("The table has no such column or meaning: {wrong}. The meanings are: {keys}.")
        raise TableError(message.format(wrong=printable(wrong[0][:40]), keys=listed([*by_key, UNUSED])), "columns")
    claims: dict[int, tuple[Meaning, int]] = {}
    for cell in header.cells:
        if (key := stated.get(letters_of(cell.column))) in by_key:
            claims[cell.column] = by_key[key], 0
        elif key is None and (found := _meaning(cell, meanings)):
            is_rough = bool(FRAMES.search(cell.text) or re.match(r"(no|序号)(?![a-z])", cell.text))
            claims[cell.column] = found[0], 1 + 2 * found[1] + is_rough
    best = {meaning.key: min(r for m, r in claims.values() if m.key == meaning.key) for meaning, _r in claims.values()}
    return {column: meaning for column, (meaning, rank) in claims.items() if rank == best[meaning.key]}


def _meaning(heading: Cell, meanings: list[Meaning]) -> tuple[Meaning, bool] | None:
    return meaning_of(heading.text, meanings, has_unit=bool(units_in(heading.text))) if heading.text else None


def _has_numbers(row: list[Cell]) -> bool:
    return any(is_number(cell.text) for cell in row)


def _is_part(text: str) -> bool:
    return len(text) < 25 and any(pattern.search(text) for pattern in PARTS)


def _continues(row: list[Cell], meanings: list[Meaning]) -> bool:
    """Whether the row holds more of the headings: units, symbols, or the parts of a heading above."""
    own = [cell for cell in row if cell.text and not cell.is_copy and cell.text != "-"]
    if _has_numbers(row) or any(re.search(r"\d\d|[#:] ?[a-z\d]+_|(?<![a-z^])\d(?!\])", cell.text) for cell in own):
        return False
    if own and all(DIRECTION.fullmatch(cell.text) for cell in own):
        return True
    units = sum(bool(unit_named(cell.text)) for cell in own)
    known = sum(bool(_is_part(cell.text) or _meaning(cell, meanings)) for cell in own if not unit_named(cell.text))
    return (units > 0 or known > 1) and units + known >= len(own) / 2
