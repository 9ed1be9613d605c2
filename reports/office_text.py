"""Users' text on its way into Word and Excel files."""

import re

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def for_xml(text: str) -> str:
    """XML cannot hold every character that a plan can."""
    return NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text)
