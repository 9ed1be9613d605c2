"""An empty A4 document with named styles, so that an office can restyle the whole book or add to it."""

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Mm, Pt, RGBColor
from docx.styles.style import ParagraphStyle

WIDTH_MM = 177
INK, MUTED, ACCENT = "1B2733", "5A6876", "17567F"
TONES = {"pass": "1B7343", "fail": "B3261E", "advisory": "8F5B00", "incomplete": "5B4BA8", "needs_input": "5B4BA8"}
# Both come with Windows, and every other word processor knows a stand-in for them.
LATIN_FONT, CHINESE_FONT = "Calibri", "Microsoft YaHei"

# Size, colour, whether bold, and the space before and after, in points.
PARAGRAPHS = {
    "Normal": (10, INK, False, 0, 4),
    "Title": (26, INK, True, 4, 10),
    "Subtitle": (14, ACCENT, False, 0, 4),
    "Heading 1": (15, ACCENT, True, 20, 6),
    "Heading 2": (12, ACCENT, True, 14, 4),
    "Heading 3": (10, INK, True, 10, 3),
    "Caption": (9, INK, True, 0, 6),
    "Header": (8, MUTED, False, 0, 0),
    "Footer": (8, MUTED, False, 0, 0),
    "toc 1": (10.5, INK, True, 6, 0),
    "toc 2": (10, INK, False, 2, 0),
    "Contents Title": (15, ACCENT, True, 0, 6),
    "Verdict": (17, INK, True, 10, 2),
    "Note": (8, MUTED, False, 3, 5),
    "Table Text": (8.5, INK, False, 1, 1),
    "Table Number": (8.5, INK, False, 1, 1),
    "Figure": (10, INK, False, 4, 0),
    "Step": (8, MUTED, False, 5, 1),
    "Equation": (10, INK, False, 0, 2),
}
RULE = 'w:val="single" w:sz="4" w:space="0" w:color="CCD4DC"'
TABLE_STYLE = f"""<w:style {nsdecls("w")} w:type="table" w:customStyle="1" w:styleId="BookTable">
  <w:name w:val="Book Table"/>
  <w:tblPr>
    <w:tblBorders><w:bottom {RULE}/><w:insideH {RULE}/></w:tblBorders>
    <w:tblCellMar><w:left w:w="68" w:type="dxa"/><w:right w:w="68" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>"""


def empty_document(language: str) -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(18), Mm(15), Mm(21), Mm(20)
    page.header_distance = page.footer_distance = Mm(10)
    styles = {name: _style(document, name, language) for name in PARAGRAPHS}
    for name in ("Header", "Footer", "toc 1", "toc 2"):
        tabs = styles[name].paragraph_format.tab_stops
        tabs.clear_all()
        leader = WD_TAB_LEADER.DOTS if name.startswith("toc") else WD_TAB_LEADER.SPACES
        tabs.add_tab_stop(Mm(WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT, leader)
    for name in ("Figure", "Caption"):
        styles[name].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for name in ("Figure", "Step", "Verdict"):
        styles[name].paragraph_format.keep_with_next = True
    styles["Table Number"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    styles["toc 2"].paragraph_format.left_indent = styles["Equation"].paragraph_format.left_indent = Mm(6)
    styles["Contents Title"].paragraph_format.page_break_before = True
    document.styles.element.append(parse_xml(TABLE_STYLE))
    _leave_compatibility_mode(document)
    return document


def _style(document: Document, name: str, language: str) -> ParagraphStyle:
    size, colour, bold, before, after = PARAGRAPHS[name]
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH, name.startswith("toc"))
    assert isinstance(style, ParagraphStyle)
    style.element._remove_rPr()  # The template's theme fonts would override ours.
    style.font.name, style.font.size, style.font.bold = LATIN_FONT, Pt(size), bold
    style.font.color.rgb = RGBColor.from_string(colour)
    style.element.rPr.rFonts.set(qn("w:eastAsia"), CHINESE_FONT)
    style.element.rPr.append(element("w:lang", val="zh-CN" if language == "zh" else "en-GB", eastAsia="zh-CN"))
    style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(after)
    style.paragraph_format.line_spacing = 1
    return style


def _leave_compatibility_mode(document: Document) -> None:
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")


def element(tag: str, **attributes: str) -> BaseOxmlElement:
    made = parse_xml(f"<{tag} {nsdecls('w')}/>")
    for name, value in attributes.items():
        made.set(qn(f"w:{name}"), value)
    return made
