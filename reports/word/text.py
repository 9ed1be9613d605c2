"""Text and tables as Word's XML. A book has thousands of cells, which python-docx would take seconds to fill."""

from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from docx.shared import Mm

from reports.word.markup import parsed, runs
from reports.word.styles import WIDTH_MM

SCRIPTS = {"sub": "subscript", "sup": "superscript"}
SEPARATORS = {"\n": "<w:br/>", "\t": "<w:tab/>"}


def words(text: str, bold: bool = False, colour: str = "") -> str:
    """Runs. Symbols that the product set keep their italics and subscripts."""
    written = []
    for piece, kinds in runs(parsed(text)):
        style = "<w:b/>" * (bold or "b" in kinds) + "<w:i/>" * ("i" in kinds)
        style += f'<w:color w:val="{colour}"/>' if colour else ""
        style += next((f'<w:vertAlign w:val="{name}"/>' for kind, name in SCRIPTS.items() if kind in kinds), "")
        content = escape(piece)
        for character, tag in SEPARATORS.items():
            content = content.replace(character, f'</w:t>{tag}<w:t xml:space="preserve">')
        written.append(f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{content}</w:t></w:r>')
    return "".join(written)


def paragraph(content: str, style: str = "Normal", properties: str = "") -> str:
    """`content` is XML, as `words` gives it. `style` is a style's id: its name without spaces."""
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field(instruction: str, shown: str = "") -> str:
    """A value that Word keeps up to date, such as a page's number."""
    return f"{field_start(instruction)}{words(shown)}{FIELD_END}"


def field_start(instruction: str) -> str:
    begin, separate = (f'<w:r><w:fldChar w:fldCharType="{mark}"/></w:r>' for mark in ("begin", "separate"))
    return f'{begin}<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>{separate}'


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


@dataclass(frozen=True)
class Entry:
    """A table's cell. `content` is XML."""

    content: str
    is_number: bool = False
    span: int = 1


def table(widths: Sequence[float], headings: Sequence[Entry], rows: Sequence[Sequence[Entry]]) -> str:
    """`widths` are relative. The headings repeat on each page, and a short table stays on one."""
    grid = [round(Mm(WIDTH_MM).twips * width / sum(widths)) for width in widths]
    properties = (
        f'<w:tblPr><w:tblStyle w:val="BookTable"/><w:tblW w:w="{sum(grid)}" w:type="dxa"/>'
        '<w:tblLayout w:type="fixed"/></w:tblPr>'
    )
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in grid)
    body = [_row(grid, headings, is_heading=True, keeps_next=True)] if headings else []
    body += [_row(grid, row, False, len(rows) < 16 and row is not rows[-1]) for row in rows]
    return f"<w:tbl>{properties}<w:tblGrid>{columns}</w:tblGrid>{''.join(body)}</w:tbl>"


def _row(grid: list[int], entries: Sequence[Entry], is_heading: bool, keeps_next: bool) -> str:
    cells, column = [], 0
    for entry in entries:
        properties = f'<w:tcW w:w="{sum(grid[column : column + entry.span])}" w:type="dxa"/>'
        properties += f'<w:gridSpan w:val="{entry.span}"/>' * (entry.span > 1)
        properties += '<w:shd w:val="clear" w:color="auto" w:fill="E8EDF2"/><w:vAlign w:val="bottom"/>' * is_heading
        text = paragraph(entry.content, "TableNumber" if entry.is_number else "TableText", "<w:keepNext/>" * keeps_next)
        cells.append(f"<w:tc><w:tcPr>{properties}</w:tcPr>{text}</w:tc>")
        column += entry.span
    return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_heading}</w:trPr>{''.join(cells)}</w:tr>"
