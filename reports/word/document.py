"""The Word file as a whole: cover, contents, chapters and figures."""

import re
from collections.abc import Iterator
from datetime import UTC, datetime
from io import BytesIO
from typing import Any

import resvg_py
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm

from reports.blocks import Figure
from reports.book import compose
from reports.office_text import for_xml
from reports.papers.parts import Accepted, Cover, Part
from reports.pdf import FACES
from reports.report import Report
from reports.word.blocks import fact_entries, written
from reports.word.styles import TONES, WIDTH_MM, empty_document
from reports.word.text import FIELD_END, field, field_start, paragraph, table, words
from reports.words import _
from rules_core.plan import AnyPlan
from rules_core.working.result import Result

FIGURE_DPI = 250


def render_docx(plan: AnyPlan, result: Result, language: str, reference: str = "", book: str = "lashing") -> bytes:
    """It takes no approval, so no Word file can bear one."""
    report: Report[Any] = Report(plan, result, language)
    paper, document = compose(report, reference, book), empty_document(language)
    _describe(document, paper.cover, language)
    _add(document, *_cover(paper.cover, language), *_contents(paper.parts, language))
    for bookmark, (level, part) in enumerate(_outline(paper.parts)):
        _add(document, _heading(part, level, bookmark))
        for block in part.blocks:
            assert not isinstance(block, Accepted)
            if isinstance(block, Figure):
                _add_figure(document, block)
            else:
                _add(document, *written(block, language))
    document.save(file := BytesIO())
    return file.getvalue()


def _elements(*xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w')}>{''.join(xml)}</w:body>"))


def _add(document: Document, *xml: str) -> None:
    page_setup = document.element.body[-1]
    for element in _elements(*xml):
        page_setup.addprevious(element)


def _describe(document: Document, cover: Cover, language: str) -> None:
    """The file's properties, and what heads and ends each page."""
    properties, page = document.core_properties, document.sections[0]
    properties.title, properties.subject = cover.title, for_xml(cover.subject)
    properties.author = properties.last_modified_by = "Keelblock"
    properties.created = properties.modified = datetime.now(UTC)
    properties.comments = ""
    numbers = {"{page}": field("PAGE"), "{pages}": field("NUMPAGES")}
    pieces = re.split(r"({\w+})", _("Page {page} of {pages}")[language])
    header = words(f"{cover.title}\t") + words(cover.standing, colour=TONES["fail"])
    footer = words(f"{cover.subject}\t") + "".join(numbers.get(piece) or words(piece) for piece in pieces)
    for margin, xml in (page.header, paragraph(header, "Header")), (page.footer, paragraph(footer, "Footer")):
        empty = margin.paragraphs[0]._p
        empty.getparent().replace(empty, *_elements(xml))


def _cover(cover: Cover, language: str) -> Iterator[str]:
    yield paragraph(words(cover.kind), "Subtitle", '<w:spacing w:before="2000"/>')
    yield paragraph(words(cover.title), "Title")
    yield paragraph(words(cover.subject), "Subtitle", '<w:spacing w:after="700"/>')
    yield from written(cover.banner, language)
    yield table([22, 78], [], [fact_entries(label, content) for label, content in cover.facts])
    editable = _("This is an editable copy. It bears no seal, and changing a formula recalculates nothing.")
    yield paragraph(words(editable[language], bold=True), properties='<w:spacing w:before="700"/>')
    yield paragraph(words(cover.note), "Note")


def _outline(parts: list[Part]) -> list[tuple[int, Part]]:
    return [entry for part in parts for entry in ((1, part), *((2, section) for section in part.sections))]


def _contents(parts: list[Part], language: str) -> Iterator[str]:
    """A field with its entries filled in. Only a word processor knows the pages: updating the field adds them."""
    yield paragraph(words(_("Contents")[language]), "ContentsTitle")
    outline = _outline(parts)
    for bookmark, (level, part) in enumerate(outline):
        link = f'<w:hyperlink w:anchor="_Toc{bookmark:06}">{words(part.heading)}</w:hyperlink>'
        start = field_start(r'TOC \o "1-2" \h \z') if bookmark == 0 else ""
        yield paragraph(start + link + FIELD_END * (bookmark == len(outline) - 1), f"toc{level}")


def _heading(part: Part, level: int, bookmark: int) -> str:
    start = f'<w:bookmarkStart w:id="{bookmark}" w:name="_Toc{bookmark:06}"/>'
    marked = f'{start}{words(part.heading, bold=True)}<w:bookmarkEnd w:id="{bookmark}"/>'
    return paragraph(marked, f"Heading{level}", "<w:pageBreakBefore/>" * part.starts_page)


def _add_figure(document: Document, figure: Figure) -> None:
    """Each view keeps its size on paper, and so its stated scale."""
    for title, svg in figure.views:
        width = re.search(r'width="([\d.]+)mm"', svg)
        png = resvg_py.svg_to_bytes(
            svg_string=for_xml(svg),
            dpi=FIGURE_DPI,
            background="#fff",
            skip_system_fonts=True,
            font_files=[str(file) for *_face, file in FACES],
            sans_serif_family="Source Sans Pro",
        )
        run = document.add_paragraph(style="Figure").add_run()
        picture = run.add_picture(BytesIO(png), width=Mm(float(width[1]) if width else WIDTH_MM))
        picture._inline.docPr.set("descr", for_xml(title))
        _add(document, paragraph(words(title), "Caption"))
    if figure.note:
        _add(document, paragraph(words(figure.note), "Note"))
